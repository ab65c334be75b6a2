/** The fixes for a base that is not found. */
import { quoted } from '../../base/excerpts';
import { folderOf, isInside, relative } from '../../project/paths';
import { innerSpan, isClass, type ClassItem, type Token } from '../../syntax/tree';
import { propose, rewriteIf, type Fix, type Fixer } from '../rule';
import { insertBefore, lineEndingOf } from './move-items';

export function createBase(name: string): Fixer {
  return ({ file, offset }) => ({
    title: `Create the base class ${quoted(name)}`,
    edits: [
      insertBefore(file, file.indexAt(offset), [`@BaseClass = ${name} []${lineEndingOf(file)}`]),
    ],
    safe: false,
    isShared: true,
  });
}

/** Offers the files at or under the file's own folder that declare the class. */
export function addInclude(name: string): Fixer {
  return ({ workspace, load, entry, file }): Fix[] => {
    const { files, includers, configs } = workspace;
    const folder = folderOf(entry.path);
    if (
      folder === undefined ||
      load.includeOrder.database ||
      !load.dialect.directives.known.has('@include')
    )
      return [];
    const above = includers.rootsOf(entry.path).concat(includers.of(entry.path));
    const declaring = [
      ...new Set([...files.disk.fgdFilesIn(folder), ...workspace.index.paths]),
    ].filter(
      (path) =>
        isInside(path, folder) &&
        !load.byPath.has(path) &&
        !above.includes(path) &&
        configs.nearest(path) === configs.nearest(entry.path) &&
        (files.isOpen(path) || files.savedText(path)?.includes(name)) &&
        files.get(path)?.items.some((item) => isClass(item) && item.node.name?.text === name),
    );
    const before = file.items.findIndex(isClass);
    return declaring.slice(0, 3).map((path) => {
      const line = `@include "${relative(folder, path)}"`;
      return {
        title: `Add ${line}`,
        edits: [insertBefore(file, before, [line + lineEndingOf(file)])],
        safe: false,
        isShared: true,
      };
    });
  };
}

export const setPreload: Fixer = () => ({
  title: "Choose an FGD for 'preload'",
  edits: [],
  safe: false,
  command: ['chooseSetting', 'preload'],
});

/** Takes a base out of its `base()`, with its comma. A `base()` that holds nothing else goes too. */
function removeBase({ node, text }: ClassItem, base: Token): Fixer | undefined {
  const helper = node.helpers.find((one) => one.arguments.includes(base));
  if (!helper) return undefined;
  const index = helper.arguments.indexOf(base);
  const [before, after] = [helper.arguments[index - 1], helper.arguments[index + 1]];
  let span = { start: helper.start, end: helper.end };
  if (before) span = { start: before.end, end: base.end };
  else if (after) span = { start: base.start, end: after.start };
  if (text.slice(span.start, span.end).includes('//')) return undefined;
  return propose(`Remove ${quoted(base.text)}`, span, '');
}

/** Whether another base has this name, or is an earlier one that gets it from the same fix. */
export function isListedAlready({ node }: ClassItem, base: Token, name: string): boolean {
  return node.bases.some(
    ({ text, start }) =>
      text === name || (start < base.start && text.toLowerCase() === name.toLowerCase()),
  );
}

/** Gives a base the name that was meant, or removes it if the class would then list that name twice. */
export function respellBase(
  item: ClassItem,
  base: Token,
  name: string,
  isSafe: boolean,
): Fixer | undefined {
  return isListedAlready(item, base, name)
    ? removeBase(item, base)
    : rewriteIf(isSafe, `Change to ${quoted(name)}`, innerSpan(base), name);
}
