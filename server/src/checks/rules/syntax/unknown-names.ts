/** Directives, types, modifiers and helpers that the target does not know, or that nobody does. */
import { quoted } from '../../../base/excerpts';
import { NONE } from '../../../base/lists';
import { reactionTo, type Dialect, type Vocabulary } from '../../../dialects/dialect';
import { DIRECTIVES, MODIFIERS, roleOf } from '../../../dialects/directives';
import { HELPERS } from '../../../dialects/helpers';
import { nearestType, valueShapeOf, TYPES, typeName } from '../../../dialects/types';
import { closest } from '../../../base/near-spellings';
import { numbersIn } from '../../../syntax/literals';
import { isClass, membersOf, type Member, type Token } from '../../../syntax/tree';
import { withSeparator } from '../shared/construct-rule';
import { correction, propose, type Finding, type Rule } from '../../rule';

interface Sort {
  readonly noun: string;
  readonly vocabulary: (dialect: Dialect) => Vocabulary | undefined;
  /** The names of this sort that any editor has. */
  readonly everywhere: ReadonlyMap<string, unknown>;
  /** How severe a typo is, whatever the editor. */
  readonly typo: Finding['severity'];
  /** Games add their own, so only this editor's names are offered for a typo. */
  readonly openEnded?: boolean;
  readonly spell?: (name: string) => string;
}

function unknown(
  sort: Sort,
  token: Token,
  name: string,
  dialect: Dialect,
): (Finding & { readonly match?: string }) | undefined {
  const vocabulary = sort.vocabulary(dialect);
  if (!vocabulary || vocabulary.known.has(name)) return undefined;
  const reaction: Finding['reaction'] = (editor) => {
    const words = sort.vocabulary(editor);
    return words && reactionTo(words, name);
  };
  if (sort.everywhere.has(name)) {
    return {
      at: token,
      message: `The ${sort.noun} ${quoted(token.text)} belongs to another editor.`,
      reaction,
    };
  }
  const match = closest(
    name,
    [...vocabulary.known, ...(sort.openEnded ? [] : sort.everywhere.keys())].filter(
      (word) => !word.endsWith(':'),
    ),
  );
  return {
    at: token,
    message: `${quoted(token.text)} is not a known ${sort.noun}.`,
    severity: match === undefined ? undefined : sort.typo,
    reaction,
    match,
    ...correction(token, match && (sort.spell?.(match) ?? match)),
  };
}

const DIRECTIVE: Sort = {
  noun: 'directive',
  vocabulary: ({ directives }) => directives,
  everywhere: DIRECTIVES,
  typo: 'error',
  spell: (name) => DIRECTIVES.get(name)?.spelling ?? name,
};

export const unknownDirective: Rule = {
  code: 'unknown-directive',
  severity: 'error',
  summary: 'A class kind or directive is misspelled, or the editor does not have it.',
  example: { wrong: '@PiontClass = lamp []', right: '@PointClass = lamp []' },
  checkItem({ node }, dialect, report) {
    if (node.kind === 'text') return;
    const { keyword } = node;
    const name = keyword.text.toLowerCase();
    const finding = unknown(DIRECTIVE, keyword, name, dialect);
    if (!finding) return;
    if (!DIRECTIVES.has(name))
      report({ ...finding, severity: finding.severity ?? 'warning', habit: name });
    else if (node.kind !== 'class' || roleOf(name) !== 'point') report(finding);
    else
      report({
        ...finding,
        advice: 'Use @PointClass.',
        fixes: [propose("Change to '@PointClass'", keyword, '@PointClass')],
      });
  },
};

const KEY_TYPE: Sort = {
  noun: 'key type',
  vocabulary: ({ keyTypes }) => keyTypes,
  everywhere: TYPES,
  typo: 'warning',
};
const IO_TYPE: Sort = {
  ...KEY_TYPE,
  noun: 'I/O type',
  vocabulary: ({ ioTypes }) => (ioTypes.known.size > 0 ? ioTypes : undefined),
};
const RESOURCE: Sort = {
  noun: 'kind of resource',
  vocabulary: ({ resourceTypes }) => resourceTypes,
  everywhere: new Map(),
  typo: 'error',
};

/** Whether the editor shows a key of an unknown type just as it would with the type that was meant. */
function makesNoDifference({ kind, name }: Member, meant: string, dialect: Dialect): boolean {
  const { known, other } = dialect.keyTypes;
  if (kind !== 'key' || other?.kind !== 'notes') return false;
  if (meant.startsWith('color')) return dialect.colorKeys?.test(name.text) === true;
  return meant === 'string' || !known.has(meant);
}

/** The nearest spelling of `color` is `color1`, but a default may show that its parts go up to 255. */
function meantType({ default: value }: Member, nearest: string): string {
  const hasLargePart = numbersIn(value?.text ?? '')?.some((part) => part > 1);
  return nearest === 'color1' && hasLargePart ? 'color255' : nearest;
}

function unknownMemberType(member: Member, type: Token, dialect: Dialect): Finding | undefined {
  const sort = member.kind === 'key' ? KEY_TYPE : IO_TYPE;
  const finding = unknown(sort, type, typeName(type.text), dialect);
  if (!finding) return undefined;
  if (finding.match !== undefined) {
    const meant = meantType(member, finding.match);
    const severity = makesNoDifference(member, meant, dialect) ? undefined : finding.severity;
    return { ...finding, ...correction(type, meant), severity };
  }
  const known = new Set(sort.vocabulary(dialect)?.known);
  if (!member.list) known.delete('choices');
  const nearest = nearestType(type.text, known);
  const keepsDefault = member.default?.kind !== 'string' || valueShapeOf(nearest) !== 'integer';
  return {
    ...finding,
    advice: `Use '${nearest}' in its place.`,
    fixes: [keepsDefault && propose(`Change the type to '${nearest}'`, type, nearest)],
  };
}

export const unknownType: Rule = {
  code: 'unknown-type',
  severity: 'error',
  summary:
    'The type of a key, input, output or resource is misspelled, or the editor does not have it. One unknown input or output type makes TrenchBroom refuse the whole file.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass = mast\n[\n    input Aim(vector) : "Turns it."\n]',
    right: '@PointClass = mast\n[\n    input Aim(string) : "Turns it."\n]',
  },
  checkItem(item, dialect, report) {
    for (const member of membersOf(item)) {
      const finding =
        member.type && !member.broken ? unknownMemberType(member, member.type, dialect) : undefined;
      if (finding) report(finding);
    }
    for (const { entries } of isClass(item) ? (item.node.body?.resources ?? NONE) : NONE) {
      for (const { type } of entries) {
        const finding = unknown(RESOURCE, type, type.text.toLowerCase(), dialect);
        if (finding) report(finding);
      }
    }
  },
};

const MODIFIER: Sort = {
  noun: 'modifier',
  vocabulary: ({ modifiers }) => modifiers,
  everywhere: MODIFIERS,
  typo: 'error',
};

export const unknownModifier: Rule = {
  code: 'unknown-modifier',
  severity: 'error',
  summary:
    'A word after the type of a key, such as `readonly`, is misspelled, or the editor does not have it.',
  example: {
    target: 'trenchbroom',
    wrong: '@PointClass = lamp\n[\n    id(string) report : "Id"\n]',
    right: '@PointClass = lamp\n[\n    id(string) : "Id"\n]',
  },
  checkItem(item, dialect, report) {
    for (const { modifiers, broken } of membersOf(item)) {
      for (const word of broken ? NONE : modifiers) {
        const finding = unknown(MODIFIER, word, word.text.toLowerCase(), dialect);
        if (finding)
          report({
            fixes: [propose(`Remove ${quoted(word.text)}`, withSeparator(item, word), '')],
            ...finding,
          });
      }
    }
  },
};

const HELPER: Sort = {
  noun: 'helper',
  vocabulary: ({ helpers }) => helpers,
  everywhere: HELPERS,
  typo: 'warning',
  openEnded: true,
};

export const unknownHelper: Rule = {
  code: 'unknown-helper',
  severity: 'warning',
  summary:
    'A helper is misspelled, or the editor skips it. Many games add their own helpers, so a name that is not close to a known one is allowed.',
  example: {
    wrong: '@PointClass colour(255 0 0) = lamp []',
    right: '@PointClass color(255 0 0) = lamp []',
  },
  checkItem(item, dialect, report) {
    if (!isClass(item) || item.node.brokenHeader) return;
    for (const { name } of item.node.helpers) {
      const finding = unknown(HELPER, name, name.text.toLowerCase(), dialect);
      if (finding) report(finding);
    }
  },
};
