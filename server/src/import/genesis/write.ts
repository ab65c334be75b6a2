/** Genesis3D entities as FGD classes, in a form that Hammer 4 and TrenchBroom both load. */
import { quoted } from '../../base/excerpts';
import { reservedName } from '../../detection/constructs';
import type { Entity, Key } from './check';
import type { Contents } from './parse';
import type { HeaderProblem } from './tokens';
import { inQuotes } from './types';

const ROLE_TYPES = new Map([
  ['GE_Origin', 'origin'],
  ['GE_Angles', 'angle'],
]);

function keyLines(
  { name: { text: name }, type, default: value, documentation }: Key,
  { roles }: Entity,
): string[] {
  if (!type) return [];
  const role =
    type.keyType === 'vector' ? [...roles].find(([, field]) => field === name)?.[0] : undefined;
  const help = [documentation?.trim().replace(/(?<=\w)$/, type.help ? '.' : ''), type.help]
    .filter(Boolean)
    .join(' ');
  const fields = [`"${name}"`, value ?? '', help && inQuotes(help)];
  while (fields.at(-1) === '') fields.pop();
  const head = `\t${name}(${ROLE_TYPES.get(role ?? '') ?? type.keyType})${fields.map((field) => ` : ${field}`.trimEnd()).join('')}`;
  return type.keyType === 'choices'
    ? [`${head} =`, '\t[', '\t\t0 : "False"', '\t\t1 : "True"', '\t]']
    : [head];
}

/** The game needs each field under its own name, so these are kept and pointed out. */
export function awkwardNames({ keys }: Entity): HeaderProblem[] {
  const seen = new Set<string>();
  return [...keys.values()].flatMap(({ name: { start, end, text }, type }) => {
    if (!type) return [];
    const lower = text.toLowerCase();
    const why = reservedName(text)
      ? 'reads it as a keyword'
      : seen.has(lower) && 'ignores letter case, and another member has the same name';
    seen.add(lower);
    if (!why) return [];
    return {
      start,
      end,
      severity: 'warning',
      loses: false,
      message: `The key ${quoted(text)} needs another name for Hammer 4, which ${why}.`,
    };
  });
}

export function writeEntity(entity: Entity): string {
  const { type, keys, roles } = entity;
  const helper = (name: string, pragma: string): string[] => {
    const field = roles.get(pragma) ?? '';
    return keys.get(field)?.type && field !== name ? [`${name}(${field})`] : [];
  };
  const icon = type.icon ? [`iconsprite(${inQuotes(type.icon)})`] : [];
  const header = [
    '@PointClass',
    ...icon,
    ...helper('origin', 'GE_Origin'),
    ...helper('sphere', 'GE_Radius'),
    '=',
    type.name.text,
  ].join(' ');
  return [
    `${header} : "${type.name.text}"`,
    '[',
    ...[...keys.values()].flatMap((key) => keyLines(key, entity)),
    ']',
    '',
  ].join('\n');
}

/** Brush contents belong to no entity, so they become a base class for solid classes to use. */
export function writeContents({ name, values }: Contents): string {
  const flags = values.map((flag) => `\t\t${Number(flag.value?.text)} : "${flag.name.text}" : 0`);
  return [
    `@BaseClass = ${name.text}`,
    '[',
    '\tcontents(flags) =',
    '\t[',
    ...flags,
    '\t]',
    ']',
    '',
  ].join('\n');
}
