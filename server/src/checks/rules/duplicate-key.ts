/** A member that one class declares twice. */
import { memberId, nameId, tagsId, type ResolvedMember } from '../../model/members';
import { dropsRetyped, keepsEarlier } from '../../model/merge';
import { quoted, type Rule } from '../rule';
import { memberAt, soundMembers } from '../written-members';

export const duplicateKey: Rule = {
  code: 'duplicate-key',
  severity: 'error',
  summary:
    'A class declares the same key, input or output twice. Hammer uses the last key, but the first input or output. TrenchBroom always uses the first. Variants with different tags are not duplicates.',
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
      const outcome =
        retyped || winningKey === 'first' || keepsEarlier(member, dialect) ? 'ignores' : 'uses';
      report({
        at: node.name,
        severity: 'warning',
        message: (where) =>
          `The ${earlier.node.kind} ${quoted(earlier.node.name.text)} is already declared ${where}${retyped ? ', with another type' : ''}. The editor ${outcome} this declaration.`,
        reaction: retyped ? ({ mistakes }) => mistakes.retypedKey : undefined,
        related: [memberAt(earlier, 'The earlier declaration is here.')],
      });
    }
  },
};
