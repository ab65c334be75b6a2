/** One key, input or output, as the target writes it. */
import { quoted } from '../../base/excerpts';
import { reservedName } from '../../detection/constructs';
import { cutsChoice, hasCheckbox, isFatal, type Dialect } from '../../dialects/dialect';
import { nearestType, typeName, valueShapeOf } from '../../dialects/types';
import {
  flagBit,
  flagStartsOn,
  nameId,
  tagsId,
  type ResolvedMember,
  type ResolvedOption,
} from '../../model/classes/members';
import { utf8Length } from '../../syntax/lines';
import { looksLikePath, parseNumber } from '../../syntax/literals';
import { printTags, type Item, type Option, type Span, type Tags } from '../../syntax/tree';
import { defaultOf, keyTypeFor } from '../../bundle/key-type';
import type { Lose } from '../losses';
import type { Route } from '../route';

interface OptionLine {
  readonly text: string;
  readonly from?: ResolvedOption;
}

export interface MemberLines {
  /** Its identity in the target. */
  readonly id: string;
  readonly head: string;
  readonly options: readonly OptionLine[] | undefined;
  readonly from: ResolvedMember;
}

const BARE_INTEGER = /^-?\d+$/;
const YES_NO: readonly OptionLine[] = [{ text: '0 : "No"' }, { text: '1 : "Yes"' }];

const raw = (item: Item, { start, end }: Span): string => item.text.slice(start, end);
const tagList = (route: Route, tags: Tags | undefined): string =>
  route.keepsTags ? printTags(tags) : '';

function choiceValue(route: Route, text: string): string {
  return BARE_INTEGER.test(text) ? text : `"${route.value(text)}"`;
}

/** Why a mapper cannot pick an entry that the editor loads. It completes a sentence about the editor. */
function pickingLimit(option: Option, isFlag: boolean, to: Dialect): string | undefined {
  if (isFlag) return hasCheckbox(flagBit(option), to) ? undefined : 'has no checkbox for it';
  return cutsChoice(option.value.text, to)
    ? 'cuts it at its colon when a mapper picks it'
    : undefined;
}

function convertOption(route: Route, option: ResolvedOption, type: string): OptionLine | undefined {
  const flags = type === 'flags';
  const { node } = option;
  const { to } = route;
  const lose = route.losses.in(option.origin);
  const bit = flagBit(node);
  const badFlag =
    !Number.isSafeInteger(bit) ||
    (isFatal(to.mistakes.oddFlag) && !Number.isInteger(Math.log2(bit)));
  if (flags ? badFlag : utf8Length(node.value.text) > (to.limits?.value ?? Infinity)) {
    lose(
      node.value,
      `The entry ${quoted(node.value.text)} is dropped: ${to.name} cannot read its value.`,
    );
    return undefined;
  }
  const limit = route.from === to ? undefined : pickingLimit(node, flags, to);
  if (limit !== undefined)
    lose(node.value, `The entry ${quoted(node.value.text)} is kept, but ${to.name} ${limit}.`);
  const fields = [
    flags ? String(bit) : choiceValue(route, node.value.text),
    route.text(node.caption?.text ?? '', 'value', node, lose),
  ];
  if (flags || (node.state && type === 'tag_list'))
    fields.push(flagStartsOn(node, route.from) ? '1' : '0');
  if (node.help && route.takes(flags ? 'flag-help' : 'choice-help'))
    fields.push(route.text(node.help.text, 'description', node.help, lose));
  else if (node.help?.text)
    lose(
      node.help,
      `The help text of ${quoted(node.value.text)} is dropped: ${to.name} has no place for it.`,
    );
  return { text: `${fields.join(' : ')} ${tagList(route, node.tags)}`.trimEnd(), from: option };
}

function keyType(route: Route, member: ResolvedMember, lose: Lose): string {
  const { type: token, name } = member.node;
  const { type, reason } = keyTypeFor(member, route.from, route.to);
  const written = token?.text.replace(/^\*/, '') ?? 'string';
  if (reason === 'default')
    lose(
      token ?? name,
      `The type of ${quoted(name.text)} becomes '${type}', so that it can keep its default.`,
    );
  if (reason === 'unknown')
    lose(token ?? name, `The type ${quoted(written)} of ${quoted(name.text)} becomes '${type}'.`);
  return type;
}

function defaultField(
  route: Route,
  member: ResolvedMember,
  value: string | undefined,
  type: string,
  lose: Lose,
): string {
  const { default: token, name } = member.node;
  const { to } = route;
  const shape = valueShapeOf(type);
  if (!token || value === undefined || shape === 'flags') return '';
  if (shape === 'integer')
    return value.trim() === '' ? '' : BARE_INTEGER.test(value) ? value : String(parseNumber(value));
  // With the field left out, the key has no default there either.
  if (type === 'float' && value.trim() === '' && to.mistakes.emptyFloat) return '';
  // In a message, \n is a line break for the game. In a path it is a folder that starts with n.
  const message =
    type === 'string' &&
    typeName(member.node.type?.text) === 'string' &&
    !/\\(?!n)/.test(value) &&
    !looksLikePath(value);
  const text = message
    ? value
        .split('\\n')
        .map((line) => route.value(line))
        .join('\\n')
    : route.value(value);
  if (utf8Length(text) > (to.limits?.value ?? Infinity)) {
    lose(token, `The default of ${quoted(name.text)} is dropped: it is too long for ${to.name}.`);
    return '';
  }
  if (text !== value) lose(token, `The default of ${quoted(name.text)} becomes ${quoted(text)}.`);
  if (shape === 'target' && text !== '' && !route.takes('target-default'))
    lose(token, `${to.name} discards the default of ${quoted(name.text)}.`);
  return shape === 'choices' || shape === 'boolean' ? choiceValue(route, value) : `"${text}"`;
}

function extras(
  route: Route,
  { node, origin }: ResolvedMember,
  flags: boolean,
  lose: Lose,
): string {
  const { to } = route;
  const written = new Set([
    ...node.modifiers.map(({ text }) => text.toLowerCase()),
    ...(node.type?.text.startsWith('*') ? ['report'] : []),
  ]);
  const kept = [...to.modifiers.known].filter(
    (word) =>
      written.has(word) &&
      node.kind === 'key' &&
      !(flags && word === 'readonly' && !route.takes('readonly-flags')),
  );
  for (const word of written)
    if (!kept.includes(word))
      lose(node.name, `${quoted(word)} on ${quoted(node.name.text)} is dropped.`);
  const [metadata] = node.metadata;
  if (metadata && !route.takes('dictionary'))
    lose(metadata, `The metadata of ${quoted(node.name.text)} is dropped.`);
  else kept.push(...node.metadata.map((dictionary) => raw(origin.item, dictionary)));
  return kept.map((word) => ` ${word}`).join('');
}

function convertKey(
  route: Route,
  member: ResolvedMember,
  lead: string,
  lose: Lose,
): Pick<MemberLines, 'head' | 'options'> {
  const { node, description } = member;
  const value = defaultOf(member, route.from);
  const type = keyType(route, member, lose);
  const flags = type === 'flags';
  const fields = [
    node.label ? route.text(node.label.text, 'label', node.label, lose) : '',
    defaultField(route, member, value, type, lose),
    node.description ? route.text(description, 'description', node.description, lose) : '',
  ];
  if (flags && !route.takes('flags-label') && fields.splice(0).some(Boolean))
    lose(node.name, `The label and description of ${quoted(node.name.text)} are dropped.`);
  while (fields.at(-1) === '') fields.pop();
  if (fields[0] === '' && !route.takes('empty-label')) fields[0] = `"${node.name.text}"`;
  if (fields.length === 0 && type === 'choices' && route.to.choicesNeedLabel)
    fields.push(`"${node.name.text}"`);
  const head = `${lead}(${type})${extras(route, member, flags, lose)}${fields.map((field) => ` : ${field}`.trimEnd()).join('')}`;
  if (type === 'choices' && !node.list && valueShapeOf(node.type?.text) === 'boolean')
    return { head, options: YES_NO };
  if (!flags && type !== 'choices' && !(node.list && route.takes('unexpected-list'))) {
    if (node.list) lose(node.list, `The list of ${quoted(node.name.text)} is dropped.`);
    return { head, options: undefined };
  }
  const options = route.keepsTags ? member.options : route.bundle.optionsOf(member);
  return { head, options: options.flatMap((option) => convertOption(route, option, type) ?? []) };
}

function convertConnection(route: Route, member: ResolvedMember, lead: string, lose: Lose): string {
  const { node, description } = member;
  const written = node.type?.text ?? 'void';
  const type = nearestType(
    written,
    new Set([...route.to.ioTypes.known].filter((name) => name !== 'choices' && name !== 'flags')),
  );
  if (type !== typeName(written) && valueShapeOf(written) !== 'boolean')
    lose(
      node.type ?? node.name,
      `The type ${quoted(written)} of ${quoted(node.name.text)} becomes '${type}'.`,
    );
  const text = node.description
    ? ` : ${route.text(description, 'description', node.description, lose)}`
    : '';
  return `${node.kind} ${lead}(${type})${extras(route, member, false, lose)}${text}`;
}

/**
 * A key with no fields would take the name of the next one as its modifier, if that is `report` or
 * `readonly`. It gets its own name as a label, which is what Hammer shows for it anyway.
 */
export function withSeparatingLabels(route: Route, members: readonly MemberLines[]): MemberLines[] {
  return members.map((member, index) => {
    const { head, options, from } = member;
    const next = members[index + 1]?.from.node;
    const isBare = from.node.kind === 'key' && !options && !head.includes(' :');
    const looksLikeModifier =
      next?.kind === 'key' && route.to.modifiers.known.has(next.name.text.toLowerCase());
    return isBare && looksLikeModifier
      ? { ...member, head: `${head} : "${from.node.name.text}"` }
      : member;
  });
}

/** Nothing, if the target cannot hold the member. */
export function convertMember(route: Route, member: ResolvedMember): MemberLines | undefined {
  const { kind, name, tags } = member.node;
  const { to } = route;
  const lose = route.losses.in(member.origin);
  const construct = kind === 'key' ? reservedName(name.text) : undefined;
  const reserved = construct !== undefined && !route.takes(construct);
  if (kind !== 'key' && !route.takes('input-output')) {
    lose(name, `The ${kind} ${quoted(name.text)} is dropped: ${to.name} has no inputs or outputs.`);
    return undefined;
  }
  if (!route.takesName(name.text, kind) || (reserved && !route.takes('key-prefix'))) {
    lose(name, `The ${kind} ${quoted(name.text)} is dropped: ${to.name} cannot read its name.`);
    return undefined;
  }
  const id = nameId(kind, name.text, to) + (route.keepsTags ? tagsId(tags) : '');
  const lead = `${reserved ? 'key ' : ''}${name.text}${tagList(route, tags)}`;
  const lines =
    kind === 'key'
      ? convertKey(route, member, lead, lose)
      : { head: convertConnection(route, member, lead, lose), options: undefined };
  return { id, from: member, ...lines };
}
