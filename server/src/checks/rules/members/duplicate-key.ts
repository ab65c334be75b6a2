/** A member that one class declares twice. */
import { quoted } from '../../../base/excerpts';
import { loses } from '../../../dialects/dialect';
import {
  flagBit,
  memberId,
  nameId,
  tagsId,
  type ResolvedMember,
} from '../../../model/classes/members';
import {
  addsToEarlier,
  dropsRetyped,
  holdersOfNames,
  keepsEarlier,
} from '../../../model/classes/merge';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import { removeText } from '../../fixes/remove-text';
import type { Finding, Report, Rule } from '../../rule';
import { repeatsMember } from '../shared/exact-repeats';
import { memberAt, soundMembers } from '../shared/written-members';

/** What the editor does with the later of two declarations. It completes "The editor ...". */
function outcomeOf(
  resolved: ResolvedClass,
  earlier: ResolvedMember,
  later: ResolvedMember,
): string {
  const { dialect } = resolved;
  if (addsToEarlier(earlier, later, dialect)) {
    const kept = new Set(resolved.merge(later).options.map(({ node }) => flagBit(node)));
    const lost = earlier.options.find(({ node }) => !kept.has(flagBit(node)));
    return lost
      ? `merges the two lists, but loses the flag ${quoted(lost.node.value.text)}`
      : 'merges the two lists';
  }
  const isIgnored =
    dropsRetyped(earlier, later, dialect) ||
    dialect.inheritance.winningKey === 'first' ||
    keepsEarlier(later, dialect);
  return `${isIgnored ? 'ignores' : 'uses'} this declaration`;
}

/** An inherited key that an input or output of the same name takes the place of. */
function checkHiddenKeys(resolved: ResolvedClass, report: Report): void {
  const candidates = resolved.candidates();
  const holders = holdersOfNames(candidates);
  const inherited = candidates.slice(resolved.written.length);
  for (const [name, key] of holdersOfNames(inherited.filter(({ node }) => node.kind === 'key'))) {
    const holder = holders.get(name);
    if (!holder || holder.node.kind === 'key' || holder.node.broken) continue;
    const isOwn = holder.origin.item === resolved.item;
    const at = isOwn ? holder.node.name : resolved.item.node.name;
    if (!at) continue;
    report({
      at,
      message: `The ${holder.node.kind} ${quoted(name)}${isOwn ? '' : ` of ${quoted(holder.owner)}`} has the name of a key that ${quoted(resolved.name)} inherits from ${quoted(key.owner)}.`,
      reaction: ({ inheritance }) =>
        inheritance.sharedNamespace
          ? loses('keeps one member for each name, so the key is lost')
          : undefined,
      advice: `Rename the ${holder.node.kind}.`,
      related: [memberAt(key, 'The key is declared here.')],
    });
  }
}

type Wording = Omit<Finding, 'at' | 'related'>;

const alreadyDeclared = ({ node }: ResolvedMember, where: string): string =>
  `The ${node.kind} ${quoted(node.name.text)} is already declared ${where}`;

function clash(resolved: ResolvedClass, earlier: ResolvedMember, later: ResolvedMember): Wording {
  const retyped = dropsRetyped(earlier, later, resolved.dialect);
  const outcome = outcomeOf(resolved, earlier, later);
  return {
    severity: 'warning',
    message: (where) =>
      `${alreadyDeclared(earlier, where)}${retyped ? ', with another type' : ''}. The editor ${outcome}.`,
    reaction: retyped ? ({ mistakes }) => mistakes.retypedKey : undefined,
  };
}

function exactRepeat(earlier: ResolvedMember, { origin, node }: ResolvedMember): Wording {
  return {
    severity: 'hint',
    message: (where) => `${alreadyDeclared(earlier, where)}, in just the same way.`,
    fixes: [removeText('Remove the repeat', origin.item, node)],
  };
}

export const duplicateKey: Rule = {
  code: 'duplicate-key',
  severity: 'error',
  summary:
    'A class declares the same key, input or output twice. Hammer uses the last key, but the first input or output, and merges two lists of flags. TrenchBroom always uses the first, and there an input or output also hides an inherited key of its name. An exact repeat is a hint, and variants with different tags are not duplicates.',
  example: {
    wrong: '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    width(integer) : "Height"\n]',
    right:
      '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    height(integer) : "Height"\n]',
  },
  checkClass(resolved, report) {
    const { dialect } = resolved;
    const { sharedNamespace } = dialect.inheritance;
    if (resolved.mayHideMembers) checkHiddenKeys(resolved, report);
    if (resolved.written.length < 2) return;
    const seen = new Map<string, ResolvedMember>();
    // After a different declaration, a repeat of the first one may be the one that counts.
    const clashing = new Set<string>();
    for (const member of soundMembers(resolved)) {
      const { node } = member;
      const id = sharedNamespace
        ? nameId('key', node.name.text, dialect) + tagsId(node.tags)
        : memberId(node, dialect);
      const earlier = seen.get(id);
      if (!earlier) {
        seen.set(id, member);
        continue;
      }
      if (!repeatsMember(earlier.node, node, resolved.item)) clashing.add(id);
      report({
        at: node.name,
        ...(clashing.has(id) ? clash(resolved, earlier, member) : exactRepeat(earlier, member)),
        related: [memberAt(earlier, 'The earlier declaration is here.')],
      });
    }
  },
};
