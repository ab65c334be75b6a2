/** The Markdown for each thing that hover and completion explain. */
import { defaultValue } from '../../appearance/defaults';
import { listOf } from '../../base/english';
import { append } from '../../base/lists';
import type { Dialect, Vocabulary } from '../../dialects/dialect';
import { DIRECTIVES, MODIFIERS } from '../../dialects/directives';
import { BARE_HELPERS, HELPERS } from '../../dialects/helpers';
import { DIALECTS } from '../../dialects/index';
import { typeName, TYPES, valueShapeOf } from '../../dialects/types';
import { flagStartsOn, type ResolvedMember } from '../../model/classes/members';
import type { ResolvedClass } from '../../model/classes/resolved-class';
import { findOption, shownText } from '../../model/classes/values';
import { printTags, type Member, type Option } from '../../syntax/tree';
import { code, codeBlock, paragraphs, plain } from './markdown';

const MAX_OPTIONS = 40;
const MAX_MEMBERS = 500;

export const MEMBER_KINDS = [
  ['key', 'Keys'],
  ['input', 'Inputs'],
  ['output', 'Outputs'],
] as const;

function signatureOf({ kind, name, tags, type }: Member): string {
  return `${kind === 'key' ? '' : `${kind} `}${name.text}${printTags(tags)}(${type?.text ?? ''})`;
}

function optionList({ node, options }: ResolvedMember, dialect: Dialect): string {
  const flags = valueShapeOf(node.type?.text) === 'flags';
  const lines = options.slice(0, MAX_OPTIONS).map(({ node: option }) => {
    const state = flags && flagStartsOn(option, dialect) ? ' (ticked)' : '';
    return `- ${code(option.value.text)} ${plain(option.caption?.text.replace(/\s+/g, ' ') ?? '')}${state}`;
  });
  if (options.length > MAX_OPTIONS) lines.push(`- and ${options.length - MAX_OPTIONS} more`);
  return lines.join('\n');
}

/** `from` is the name of the class that it is seen from. */
export function describeMember(member: ResolvedMember, dialect: Dialect, from: string): string {
  const { node, options, overrides, owner } = member;
  const value = defaultValue(member, dialect);
  const caption = node.default && findOption(options, value)?.node.caption?.text;
  const label = node.label?.text.trim();
  return paragraphs(
    codeBlock(signatureOf(node)),
    label && `**${plain(label.replace(/\s+/g, ' '))}**`,
    plain(shownText(member.description, dialect)),
    value !== '' && `Default: ${code(value)}${caption ? ` (${plain(caption)})` : ''}`,
    optionList(member, dialect),
    owner !== from && `Inherited from ${code(owner)}.`,
    overrides && `Overrides the ${node.kind} of ${code(overrides.owner)}.`,
  );
}

export function describeOption(option: Option, key: ResolvedMember, dialect: Dialect): string {
  const flag = valueShapeOf(key.node.type?.text) === 'flags';
  const isDefault =
    key.node.default && findOption(key.options, key.node.default.text)?.node === option;
  const state = flag
    ? flagStartsOn(option, dialect)
      ? ' Ticked by default.'
      : ' Not ticked by default.'
    : isDefault
      ? ' It is the default.'
      : '';
  const overridden =
    key.overrides && findOption(key.overrides.options, option.value.text)?.origin.item.node;
  return paragraphs(
    `**${plain(option.caption?.text.replace(/\s+/g, ' ') ?? '') || 'No caption'}**`,
    plain(shownText(option.help?.text ?? '', dialect)),
    `${flag ? 'Flag' : 'Choice'} ${code(option.value.text)} of ${code(signatureOf(key.node))}.${state}`,
    overridden?.kind === 'class' &&
      `Overrides the ${flag ? 'flag' : 'choice'} of ${code(overridden.name?.text ?? '')}.`,
  );
}

function memberList(
  members: readonly ResolvedMember[],
  title: string,
  from: string,
): string | undefined {
  if (members.length === 0) return undefined;
  const byOwner = new Map<string, string[]>([[from, []]]);
  for (const { node, owner } of members.slice(0, MAX_MEMBERS)) {
    append(byOwner, owner, code(signatureOf({ ...node, kind: 'key' })));
  }
  const lines = [...byOwner].flatMap(([owner, names]) =>
    names.length === 0
      ? []
      : `- ${owner === from ? '' : `From ${plain(owner)}: `}${names.join(', ')}`,
  );
  if (members.length > MAX_MEMBERS) lines.push(`- and ${members.length - MAX_MEMBERS} more`);
  return `**${title}**\n${lines.join('\n')}`;
}

export function describeClass(resolved: ResolvedClass): string {
  const { name, dialect } = resolved;
  const bases = resolved.item.node.bases.map(({ text }) => text).join(', ');
  const members = [...resolved.mergeMembers().values()];
  return paragraphs(
    codeBlock(`${resolved.keyword} ${bases && `base(${bases}) `}= ${name}`),
    plain(shownText(resolved.description, dialect)),
    ...MEMBER_KINDS.map(([kind, title]) =>
      memberList(
        members.filter(({ node }) => node.kind === kind),
        title,
        name,
      ),
    ),
  );
}

function support(
  name: string,
  vocabulary: (dialect: Dialect) => Vocabulary,
  targets: readonly Dialect[],
): string {
  const has = (dialect: Dialect): boolean => vocabulary(dialect).known.has(name);
  const names = (dialects: readonly Dialect[]): string =>
    listOf(dialects.map((dialect) => dialect.name));
  const [having, lacking] = [DIALECTS.filter(has), targets.filter((dialect) => !has(dialect))];
  return paragraphs(
    having.length > 0 && `Editors: ${names(having)}`,
    lacking.length > 0 && `**Not known to ${names(lacking)}**`,
  );
}

export function describeType(
  written: string,
  kind: Member['kind'],
  targets: readonly Dialect[],
): string | undefined {
  const name = typeName(written);
  const facts = TYPES.get(name);
  if (!facts) return undefined;
  const type = name.endsWith(':') ? `${name}name` : name;
  const fields =
    name === 'flags'
      ? '= [ 1 : "Start off" : 0 ]'
      : `: "Label"${facts.example && ` : ${facts.example}`}`;
  return paragraphs(
    `${kind === 'key' ? 'Key' : 'I/O'} type ${code(name)}: ${facts.summary}`,
    codeBlock(kind === 'key' ? `name(${type}) ${fields}` : `${kind} Name(${type}) : "Description"`),
    support(name, (dialect) => (kind === 'key' ? dialect.keyTypes : dialect.ioTypes), targets),
  );
}

export function describeHelper(written: string, targets: readonly Dialect[]): string | undefined {
  const name = written.toLowerCase();
  const facts = HELPERS.get(name);
  const example = BARE_HELPERS.has(name) ? name : `${name}(${facts?.example ?? ''})`;
  return (
    facts &&
    paragraphs(
      `Helper ${code(name)}: ${facts.summary}`,
      codeBlock(`@PointClass ${example} = name []`),
      support(name, ({ helpers }) => helpers, targets),
    )
  );
}

export function describeDirective(
  written: string,
  targets: readonly Dialect[],
): string | undefined {
  const name = written.toLowerCase();
  const facts = DIRECTIVES.get(name);
  return (
    facts &&
    paragraphs(
      `${code(facts.spelling)}: ${facts.summary}`,
      codeBlock(facts.example),
      support(name, ({ directives }) => directives, targets),
    )
  );
}

export function describeModifier(written: string, targets: readonly Dialect[]): string | undefined {
  const name = written.toLowerCase();
  const summary = MODIFIERS.get(name);
  return (
    summary &&
    paragraphs(
      `${code(name)}: ${summary}`,
      codeBlock(`name(string) ${name} : "Label"`),
      support(name, ({ modifiers }) => modifiers, targets),
    )
  );
}
