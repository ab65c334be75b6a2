/** A default that does not fit its key. */
import { defaultConstruct } from '../../detection/constructs';
import type { Dialect } from '../../dialects/dialect';
import { typeName, TYPES, valueShapeOf, type ValueShape } from '../../dialects/types';
import type { ResolvedMember } from '../../model/members';
import { findOption } from '../../model/values';
import { isInteger, numbersIn, parseNumber } from '../../syntax/literals';
import { closest } from '../../syntax/suggest';
import { membersOf, type Member, type Token } from '../../syntax/tree';
import { propose, quoted, type Finding, type Fixer, type Rule } from '../rule';

const BOOLEAN = /^(?:[01]|yes|no|true|false)$/i;
const PROSE = /^[^\d-].*\s[A-Za-z]{2,}|[A-Za-z]{2,}\s+[A-Za-z]{2,}\s+\S/s;

function hasParts(text: string, ...counts: number[]): boolean {
  return counts.includes(numbersIn(text)?.length ?? 0);
}

/** What the type expects, if the text is something else. */
function expectation(shape: ValueShape, text: string): string | undefined {
  switch (shape) {
    case 'integer':
      return Number.isInteger(parseNumber(text)) ? undefined : 'a whole number';
    case 'float':
      return parseNumber(text) === undefined ? 'a number' : undefined;
    case 'boolean':
      return BOOLEAN.test(text.trim()) ? undefined : '0 or 1';
    case 'color255':
    case 'color1':
      // A light adds its brightness, and may then repeat all four parts for HDR.
      return hasParts(text, 3, 4, 8) ? undefined : 'three numbers: red, green and blue';
    case 'vector':
      return hasParts(text, 3) ? undefined : 'three numbers';
    default:
      return undefined;
  }
}

function changeType(key: Member, value: Token, dialect: Dialect): Fixer | undefined {
  if (!key.type) return undefined;
  const fits = (type: string): boolean =>
    dialect.keyTypes.known.has(type) && !expectation(valueShapeOf(type), value.text);
  const type = ['float', 'vector'].find(fits) ?? 'string';
  const edits = [
    { ...key.type, text: type },
    ...(value.kind === 'string' ? [] : [{ ...value, text: `"${value.text}"` }]),
  ];
  return ({ offset }) => ({
    title: `Change the type to '${type}'`,
    edits: edits.map(({ start, end, text }) => ({
      start: offset + start,
      end: offset + end,
      text,
    })),
    safe: false,
  });
}

function misplacedDescription(
  key: Member,
  value: Token,
): Pick<Finding, 'message' | 'advice' | 'fixes'> | undefined {
  if (key.description || value.kind !== 'string' || !PROSE.test(value.text.slice(0, 200)))
    return undefined;
  return {
    message: `The default of ${quoted(key.name.text)} looks like a description.`,
    advice: 'The default comes first: put another colon before the text.',
    fixes: [propose('Make it the description', { start: value.start, end: value.start }, ': ')],
  };
}

function defaultMismatch(
  key: Member,
  value: Token,
  wording: Pick<Finding, 'message' | 'advice' | 'fixes'>,
): Finding {
  const construct = defaultConstruct(key);
  const reaction: Finding['reaction'] = ({ constructs }) => construct && constructs[construct];
  return {
    at: value,
    severity: 'warning',
    reaction,
    ...(misplacedDescription(key, value) ?? wording),
  };
}

function checkDefault(key: Member, value: Token, dialect: Dialect): Finding | undefined {
  const type = key.type?.text ?? '';
  const shape = valueShapeOf(type);
  const expected = expectation(shape, value.text);
  if (expected === undefined && shape !== 'color255') return undefined;
  const subject = `The default ${quoted(value.text)} of ${quoted(key.name.text)}`;
  if (expected !== undefined) {
    return defaultMismatch(key, value, {
      message: `${subject} does not fit the type ${quoted(type)}, which takes ${expected}.`,
      advice:
        shape === 'vector'
          ? `An example is ${TYPES.get(typeName(type))?.example ?? ''}.`
          : undefined,
      fixes: [changeType(key, value, dialect)],
    });
  }
  // Lights write -1 for "same as the other colour".
  const parts = numbersIn(value.text)?.slice(0, 3);
  if (!parts?.some((part) => part > 255 || part < -1)) return undefined;
  return defaultMismatch(key, value, { message: `${subject} has a colour part outside 0 to 255.` });
}

function checkChoice({ node: key, options }: ResolvedMember, value: Token): Finding | undefined {
  if (options.length === 0 || findOption(options, value.text)) return undefined;
  const lower = value.text.toLowerCase();
  const match = isInteger(lower)
    ? undefined
    : closest(
        lower,
        options.map(({ node }) => node.value.text),
      );
  const meant = options.find(
    ({ node }) => node.value.text === match || node.caption?.text.toLowerCase() === lower,
  )?.node.value;
  const written = meant && (meant.kind === 'string' ? `"${meant.text}"` : meant.text);
  return defaultMismatch(key, value, {
    message: `The default ${quoted(value.text)} of ${quoted(key.name.text)} is not one of its choices.`,
    advice:
      written === undefined
        ? 'Add it to the list, or use a value that is there.'
        : `Did you mean ${written}?`,
    fixes: [written !== undefined && propose(`Change to ${written}`, value, written)],
  });
}

const isGiven = (value: Token | undefined): value is Token =>
  value !== undefined && value.kind !== 'snippet' && value.text.trim() !== '';

export const defaultType: Rule = {
  code: 'default-type',
  severity: 'error',
  summary:
    'A default does not fit the type of its key, is not one of its choices, or is really a description in the wrong place. This is a warning unless the editor refuses the value. An empty default is always allowed.',
  example: {
    wrong: '@PointClass = lamp\n[\n    range(float) : "Range" : "How far it shines."\n]',
    right: '@PointClass = lamp\n[\n    range(float) : "Range" : : "How far it shines."\n]',
  },
  checkItem(item, dialect, report) {
    for (const key of membersOf(item)) {
      if (key.broken || key.kind !== 'key') continue;
      const finding = isGiven(key.default) ? checkDefault(key, key.default, dialect) : undefined;
      if (finding) report(finding);
      if (!key.list || valueShapeOf(key.type?.text) !== 'flags') continue;
      for (const { state } of key.list.options) {
        if (!isGiven(state) || state.text === '0' || state.text === '1') continue;
        const message = `A flag's default is 0 or 1, not ${quoted(state.text)}.`;
        const meant = /^(?:0+|no|false|off)$/i.test(state.text) ? '0' : '1';
        report({
          at: state,
          severity: 'warning',
          message,
          fixes: [propose(`Change to ${meant}`, state, meant)],
        });
      }
    }
  },
  checkClass(resolved, report) {
    const appends = resolved.dialect.inheritance.choices === 'append';
    if (appends && !resolved.complete) return;
    for (const member of resolved.written) {
      const { node } = member;
      if (!node.list || node.broken || member.origin.item !== resolved.item) continue;
      if (!isGiven(node.default) || valueShapeOf(node.type?.text) !== 'choices') continue;
      const finding = checkChoice(appends ? resolved.merge(member) : member, node.default);
      if (finding) report(finding);
    }
  },
};
