/** An output that a class gets twice, and that Hammer then lists twice. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { memberId } from '../../../model/classes/members';
import type { ResolvedClass } from '../../../model/classes/resolved-class';
import type { Report, Rule } from '../../rule';
import { memberAt, soundMembers } from '../shared/written-members';

const outputsByClass = new WeakMap<ResolvedClass, readonly string[]>();

/** The ids of a base's outputs. */
function outputsOf(base: ResolvedClass): readonly string[] {
  let ids = outputsByClass.get(base);
  if (!ids) {
    ids = [...base.members].filter(([, { node }]) => node.kind === 'output').map(([id]) => id);
    outputsByClass.set(base, ids);
  }
  return ids;
}

function checkBases({ bases, item }: ResolvedClass, report: Report): void {
  bases.forEach((base, index) => {
    const earlier = bases.slice(0, index);
    const repeated =
      index === 0
        ? NONE
        : outputsOf(base).filter((id) => earlier.some(({ members }) => members.has(id)));
    const [id = ''] = repeated;
    const output = base.members.get(id);
    const at = output && item.node.bases.findLast(({ text }) => text === base.name);
    if (!output || !at) return;
    const other = earlier.find(({ members }) => members.has(id))?.name ?? '';
    const more = repeated.length > 1 ? ` and ${repeated.length - 1} more` : '';
    report({
      at,
      severity: 'hint',
      message: `The output ${quoted(output.node.name.text)}${more} ${more ? 'are' : 'is'} inherited twice: from ${quoted(other)} and from ${quoted(base.name)}.`,
      related: [memberAt(output, 'The output is declared here.')],
    });
  });
}

export const repeatedOutput: Rule = {
  code: 'repeated-output',
  severity: 'hint',
  summary:
    'A class inherits an output through two bases, or declares an inherited output again. Hammer 4 lists it twice, and uses the first.',
  example: {
    target: 'hammer4',
    wrong:
      '@BaseClass = Lit [ output OnLit(void) ]\n@BaseClass base(Lit) = Burning []\n@PointClass base(Burning, Lit) = torch []',
    right:
      '@BaseClass = Lit [ output OnLit(void) ]\n@BaseClass base(Lit) = Burning []\n@PointClass base(Burning) = torch []',
  },
  checkClass(resolved, report) {
    const { dialect, bases } = resolved;
    if (dialect.inheritance.winningConnection !== 'first' || bases.length === 0) return;
    if (bases.length > 1) checkBases(resolved, report);
    for (const { node } of resolved.patched ? NONE : soundMembers(resolved)) {
      const inherited =
        node.kind === 'output' ? resolved.inherited(memberId(node, dialect)) : undefined;
      if (!inherited) continue;
      report({
        at: node.name,
        severity: 'hint',
        message: `The output ${quoted(node.name.text)} is already inherited from ${quoted(inherited.owner)}, and that one is used.`,
        related: [memberAt(inherited, 'The inherited output is here.')],
      });
    }
  },
};
