/** Which helpers of its bases a class gets from a tool that copies them, as HammerAddons does. */
import type { Dialect } from '../../dialects/dialect';
import { printTags, type Helper } from '../../syntax/tree';

interface Owned {
  readonly node: Helper;
  readonly owner: object;
}

/**
 * `helpers` are those of the class and of all its bases, nearest first. Until tags are chosen, a
 * tagged helper replaces none, since it may not be in the build.
 */
export function copiedHelpers<Candidate extends Owned>(
  helpers: readonly Candidate[],
  isOwn: (helper: Candidate) => boolean,
  { inheritance }: Dialect,
  hasChosenTags: boolean,
): Candidate[] {
  const { never, replaces } = inheritance.copiedHelpers ?? {};
  const seen = new Set<string>();
  const replacedBy = new Map<string, Owned['owner']>();
  return helpers.filter((helper) => {
    const { node, owner } = helper;
    const name = node.name.text.toLowerCase();
    const tags = hasChosenTags ? '' : printTags(node.tags);
    const id = JSON.stringify([name, tags, ...node.arguments.map(({ text }) => text)]);
    const isReplaced = (replacedBy.get(name) ?? owner) !== owner;
    if (!isOwn(helper) && (never?.has(name) === true || isReplaced || seen.has(id))) return false;
    seen.add(id);
    const replaced = replaces?.get(node.arguments.length > 0 ? name : `${name}()`);
    for (const other of tags === '' ? (replaced ?? []) : [])
      if (!replacedBy.has(other)) replacedBy.set(other, owner);
    return true;
  });
}
