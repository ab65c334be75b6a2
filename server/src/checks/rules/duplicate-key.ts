/** A member that one class declares twice. */
import { memberId, nameId, tagsId, type ResolvedMember } from '../../model/members';
import { dropsRetyped } from '../../model/merge';
import { quoted, type Rule } from '../rule';
import { memberAt, soundMembers } from '../written-members';

export const duplicateKey: Rule = {
  code: 'duplicate-key',
  severity: 'error',
  summary:
    'A key, input or output that one class declares twice. Hammer keeps the last and TrenchBroom the first. Variants with other tags are no duplicates.',
  example: {
    wrong: '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    width(integer) : "Height"\n]',
    right:
      '@SolidClass = hedge\n[\n    width(integer) : "Width"\n    height(integer) : "Height"\n]',
  },
  checkClass(resolved, report) {
    const { dialect } = resolved;
    const { sharedNamespace, winningKey } = dialect.inheritance;
    if (resolved.written.length < 2) return;
    const seen = new Map<string, ResolvedMember>();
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
      const retyped = dropsRetyped(earlier, member, dialect);
      const winner = retyped || winningKey === 'first' ? 'That' : 'This';
      report({
        at: node.name,
        severity: 'warning',
        message: (where) =>
          `The ${earlier.node.kind} ${quoted(earlier.node.name.text)} is already declared ${where}${retyped ? ', with another type' : ''}. ${winner} one wins.`,
        reaction: retyped ? ({ mistakes }) => mistakes.retypedKey : undefined,
        related: [memberAt(earlier, 'The earlier declaration is here.')],
      });
    }
  },
};
