/** A default that does not fit its key. */
import { quoted } from '../../../base/excerpts';
import type { Dialect } from '../../../dialects/dialect';
import { typeName, TYPES, valueShapeOf, type ValueShape } from '../../../dialects/types';
import { isInteger, numbersIn, parseNumber } from '../../../syntax/literals';
import { membersOf, type Member, type Token } from '../../../syntax/tree';
import { confirmedIn } from '../../engine/last-word';
import { checkChoice } from '../shared/choice-default';
import { defaultMismatch, isAllZeros } from '../shared/default-mismatch';
import { isSentence, lacksLabel, misplacedText, takesName } from '../shared/misplaced-text';
import { propose, proposeAll, type Finding, type Fixer, type Rule } from '../../rule';
import { rate } from '../../engine/severity';

const STRICT_BOOLEAN = /^(?:[01]|yes|no)$/i;
const BOOLEAN = /^(?:[01]|yes|no|true|false)$/i;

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

/** A Quake entity's `angle` is its yaw alone. So is any one angle, where the editor lacks the type. */
function isYaw({ name, type }: Member, value: Token, dialect: Dialect): boolean {
  if (typeName(type?.text) !== 'angle' || !hasParts(value.text, 1)) return false;
  if (name.text.toLowerCase() === 'angle') return true;
  return !dialect.keyTypes.known.has('angle') && !/angles$|^mangle$/i.test(name.text);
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
  return proposeAll(`Change the type to '${type}'`, edits);
}

/** Hammer 4 insists on a default for a boolean, and on one of four words. */
function checkBoolean(key: Member): Finding | undefined {
  const { default: value, label, name } = key;
  if (typeName(key.type?.text) !== 'boolean' || STRICT_BOOLEAN.test(value?.text ?? ''))
    return undefined;
  const reaction: Finding['reaction'] = ({ mistakes }) => mistakes.booleanDefault;
  if (value) {
    const meant = /^(?:|false|off|0+(?:\.0*)?)$/i.test(value.text.trim()) ? '0' : '1';
    return {
      at: value,
      severity: expectation('boolean', value.text) && isGiven(value) ? 'warning' : undefined,
      message: `The default of the boolean ${quoted(name.text)} must be 0 or 1.`,
      reaction,
      fixes: [propose(`Change to ${meant}`, value, meant)],
      ...misplacedText(key, value),
    };
  }
  const fields = { start: label?.end ?? key.end, end: key.description?.start ?? key.end };
  const text = `${label ? '' : ` : "${name.text}"`} : 0${key.description ? ' : ' : ''}`;
  return {
    at: name,
    message: `The boolean ${quoted(name.text)} has no default.`,
    advice: 'Give it 0 or 1.',
    reaction,
    fixes: [(label ?? !key.description) && propose('Add the default 0', fields, text)],
  };
}

function checkWholeDecimal(key: Member, value: Token, dialect: Dialect): Finding | undefined {
  if (!dialect.mistakes.wholeDecimal || isInteger(value.text.trim())) return undefined;
  const whole = String(parseNumber(value.text));
  return {
    at: value,
    message: `The integer default of ${quoted(key.name.text)} is written as a decimal.`,
    reaction: ({ mistakes }) => mistakes.wholeDecimal,
    fixes: [propose(`Write ${whole}`, value, whole)],
  };
}

/** Where any text fits the type, only a sentence gives the mistake away. */
function checkText(key: Member, value: Token): Finding | undefined {
  const isSuspect = (takesName(key) && isSentence(value.text)) || lacksLabel(key);
  const wording = isSuspect ? misplacedText(key, value) : undefined;
  return wording && { at: value, severity: 'warning', ...wording };
}

/** Shaders and some games take a vector's fourth part, and a game reads each missing part as 0. */
function isHarmless(shape: ValueShape, text: string): boolean {
  return (shape === 'vector' && hasParts(text, 4)) || isAllZeros(text);
}

function checkDefault(key: Member, value: Token, dialect: Dialect): Finding | undefined {
  const type = key.type?.text ?? '';
  const shape = valueShapeOf(type);
  if (isYaw(key, value, dialect)) return undefined;
  const expected = expectation(shape, value.text);
  if (shape === 'integer' && expected === undefined) return checkWholeDecimal(key, value, dialect);
  if (shape === 'text' || shape === 'target') return checkText(key, value);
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
      severity: isHarmless(shape, value.text) ? 'hint' : 'warning',
      ...misplacedText(key, value),
    });
  }
  // Lights write -1 for "same as the other colour".
  const parts = numbersIn(value.text)?.slice(0, 3);
  if (!parts?.some((part) => part > 255 || part < -1)) return undefined;
  return defaultMismatch(key, value, { message: `${subject} has a colour part outside 0 to 255.` });
}

const isGiven = (value: Token | undefined): value is Token =>
  value !== undefined && value.kind !== 'snippet' && value.text.trim() !== '';

/** Level editors tick a flag for any number but 0, which is what its author means by one. */
function oddFlagState(state: Token): Finding {
  const meant = /^(?:0+|no|false|off)$/i.test(state.text) ? '0' : '1';
  return {
    at: state,
    severity: isInteger(state.text) ? 'hint' : 'warning',
    message: `A flag's default is 0 or 1, not ${quoted(state.text)}.`,
    reaction: ({ mistakes }) => (meant === '1' ? mistakes.oddFlagState : undefined),
    fixes: [propose(`Change to ${meant}`, state, meant)],
  };
}

function defaultFinding(key: Member, dialect: Dialect): Finding | undefined {
  return (
    checkBoolean(key) ??
    (isGiven(key.default) ? checkDefault(key, key.default, dialect) : undefined)
  );
}

/** Whether a key's default gives a warning or an error with the type that the key has. */
export function hasUnfitDefault(key: Member, dialect: Dialect): boolean {
  const finding = defaultFinding(key, dialect);
  return finding !== undefined && (rate(finding, dialect, 'set')?.severity ?? 'hint') !== 'hint';
}

export const defaultType: Rule = {
  code: 'default-type',
  severity: 'error',
  summary:
    'A default does not fit the type of its key, is not one of its choices, or is really a description in the wrong place. This is a warning unless the editor refuses the value. An empty default is allowed, except for a boolean in Hammer 4, and the key `angle` may hold a yaw alone. What has no effect is a hint: a default of 0 or -1 that is not in the list, a caption that the game reads as its own value, such as `"No"` for 0, a value outside a list of presets or of special values such as `-1`, a vector of four numbers, and a flag that is ticked with a number other than 1.',
  example: {
    wrong: '@PointClass = lamp\n[\n    range(float) : "Range" : "How far it shines."\n]',
    right: '@PointClass = lamp\n[\n    range(float) : "Range" : : "How far it shines."\n]',
  },
  checkItem(item, dialect, report) {
    for (const key of membersOf(item)) {
      if (key.broken || key.kind !== 'key') continue;
      const finding = defaultFinding(key, dialect);
      if (finding) report(finding);
      if (!key.list || valueShapeOf(key.type?.text) !== 'flags') continue;
      for (const { state } of key.list.options) {
        if (isGiven(state) && state.text !== '0' && state.text !== '1') report(oddFlagState(state));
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
      if (finding) report(confirmedIn(resolved.item, finding));
    }
  },
};
