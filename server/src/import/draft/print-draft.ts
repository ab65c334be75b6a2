/** Prints drafted classes as an FGD that conversion can then rewrite for the target. */
import { asSentences } from '../../base/english';
import { distinctBy } from '../../base/lists';
import { hasUnfitDefault } from '../../checks/rules/members/default-type';
import { LINK_TYPES } from '../../checks/rules/members/link-type';
import type { Dialect } from '../../dialects/dialect';
import { source2 } from '../../dialects/editors/source2';
import { nearestType, valueShapeOf } from '../../dialects/types';
import { numbersIn, parseNumber } from '../../syntax/literals';
import { SourceFile } from '../../syntax/source-file';
import { membersOf } from '../../syntax/tree';
import type {
  ClassDescription,
  FlagDescription,
  MemberDescription,
} from '../../game/classes/description';
import { plainLine, plainLines, plainValue } from './plain-text';

/** It inherits as a draft means it: flags merge bit by bit, and a key may share its name with an input. */
export const DRAFT_DIALECT = source2;

const KEYWORDS = { base: '@BaseClass', point: '@PointClass', solid: '@SolidClass' } as const;
const MAX_INTEGER = 2 ** 31 - 1;

const takes = ({ constructs }: Dialect, construct: keyof Dialect['constructs']): boolean =>
  constructs[construct] === undefined;

/** Conversion turns a boolean into a list of No and Yes where that is needed. */
export function typeOfKey({ name, type, choices, default: value = '' }: MemberDescription): string {
  if (choices?.length) return 'choices';
  if (valueShapeOf(type) === 'integer' && !Number.isInteger(parseNumber(value) ?? 0))
    return 'float';
  const isList = type === 'choices' || type === 'flags';
  return LINK_TYPES.get(name) ?? (isList ? 'string' : type);
}

function suitsKey(value: string, key: MemberDescription, type: string, to: Dialect): boolean {
  if (type === 'choices') return (key.choices ?? []).some((one) => plainValue(one.value) === value);
  const shape = valueShapeOf(type);
  if (shape === 'target' && !takes(to, 'target-default')) return false;
  if (shape === 'integer' && Math.abs(Number(value)) > MAX_INTEGER) return false;
  const sample = `@BaseClass = sample [ ${key.name}(${type}) : "Label" : "${value}" ]`;
  const members = SourceFile.parse(sample).items.flatMap(membersOf);
  return !members.some((member) => hasUnfitDefault(member, DRAFT_DIALECT));
}

/** A default that the key cannot hold is named in its description. */
function keyLines(key: MemberDescription, to: Dialect): string[] {
  const best = typeOfKey(key);
  const type = valueShapeOf(best) === 'boolean' ? best : nearestType(best, to.keyTypes.known);
  const value = plainValue(key.default ?? '');
  const isKept = value !== '' && suitsKey(value, key, type, to);
  const isUntold = value !== '' && !isKept && !key.description?.includes(value);
  const description = plainLines(asSentences(key.description, isUntold && `Default: ${value}`));
  const label = plainLine(key.label ?? '');
  const fields = [
    `"${label === '' || numbersIn(label) ? key.name : label}"`,
    isKept ? `"${value}"` : '',
    description && `"${description}"`,
  ];
  while (fields.at(-1) === '') fields.pop();
  const head = [`${key.name}(${type})`, ...fields].join(' : ');
  if (type !== 'choices') return [head];
  const choices = distinctBy(key.choices ?? [], (choice) => plainValue(choice.value)).map(
    (choice) => `"${plainValue(choice.value)}" : "${plainLine(choice.caption)}"`,
  );
  return [`${head} =`, '[', ...choices, ']'];
}

function connectionLines(
  { kind, name, type, description }: MemberDescription,
  to: Dialect,
): string[] {
  const text = plainLines(description ?? '');
  return [`${kind} ${name}(${nearestType(type, to.ioTypes.known)})${text && ` : "${text}"`}`];
}

function flagLines(flags: readonly FlagDescription[], to: Dialect): string[] {
  if (flags.length === 0) return [];
  const lines = distinctBy(flags, ({ bit }) => bit).map(({ bit, caption, description = '' }) => {
    const help = takes(to, 'flag-help') ? plainLines(description) : '';
    return `${bit} : "${plainLine(caption)}" : 0${help && ` : "${help}"`}`;
  });
  return ['spawnflags(flags) =', '[', ...lines, ']'];
}

/** Where a flag cannot have help text, the class's description takes it. */
function descriptionOf({ description, flags }: ClassDescription, to: Dialect): string {
  const described = takes(to, 'flag-help') ? [] : flags.filter((flag) => flag.description);
  const help = described.map((flag) => `${flag.caption}: ${flag.description ?? ''}`);
  return plainLines(asSentences(description, ...help));
}

function modelHelpers({ model = '', modelExpression }: ClassDescription): string[] {
  if (modelExpression !== undefined) return [`model(${modelExpression})`];
  const path = plainValue(model);
  if (path === '') return [];
  return [`${/\.(?:spr|vmt)$/i.test(path) ? 'iconsprite' : 'studio'}("${path}")`];
}

function boxHelpers({ box }: ClassDescription, to: Dialect): string[] {
  if (!box) return [];
  const corner = (pick: (a: number, b: number) => number): string =>
    box.min
      .map((start, axis) => pick(start, box.max[axis] ?? start))
      .map((number) => Number(number.toFixed(takes(to, 'decimal-box') ? 3 : 0)))
      .join(' ');
  return [`size(${corner(Math.min)}, ${corner(Math.max)})`];
}

export function printDraft(draft: ClassDescription, to: Dialect): string {
  const { role, name, bases = [], color, flags } = draft;
  const description = descriptionOf(draft, to);
  const header = [
    KEYWORDS[role],
    ...(bases.length > 0 ? [`base(${bases.join(', ')})`] : []),
    ...(color ? [`color(${color.map(Math.round).join(' ')})`] : []),
    ...(role === 'solid' ? [] : [...boxHelpers(draft, to), ...modelHelpers(draft)]),
    `= ${name}${description && ` : "${description}"`}`,
  ];
  const members = distinctBy(draft.members, (one) => `${one.kind} ${one.name.toLowerCase()}`)
    .filter((member) => member.kind !== 'key' || member.name.toLowerCase() !== 'spawnflags')
    .flatMap((member) => (member.kind === 'key' ? keyLines : connectionLines)(member, to));
  return [header.join(' '), '[', ...members, ...flagLines(flags, to), ']', ''].join('\n');
}
