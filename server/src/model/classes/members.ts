/** A member and its options as a class has them, and what makes two members the same one. */
import type { Dialect } from '../../dialects/dialect';
import type { Member, Option, Tags } from '../../syntax/tree';
import type { ItemInFile } from '../item-in-file';

export interface ResolvedOption {
  readonly node: Option;
  readonly origin: ItemInFile;
}

export interface ResolvedMember {
  readonly node: Member;
  /** The class or snippet whose text holds it. */
  readonly origin: ItemInFile;
  /** The name of the class that declares it. */
  readonly owner: string;
  readonly description: string;
  readonly options: readonly ResolvedOption[];
  readonly overrides: ResolvedMember | undefined;
}

export function tagsId(tags: Tags | undefined): string {
  return tags
    ? `[${tags.names
        .map(({ text }) => text.toLowerCase())
        .sort()
        .join()}]`
    : '';
}

export function nameId(kind: Member['kind'], name: string, dialect: Dialect): string {
  const text = dialect.caseSensitive.keys ? name : name.toLowerCase();
  return kind === 'key' ? text : `${kind} ${text}`;
}

/** Members with the same id are one member. Variants with other tags are not. */
export function memberId(member: Member, dialect: Dialect): string {
  const id = nameId(member.kind, member.name.text, dialect);
  return member.tags ? id + tagsId(member.tags) : id;
}

/** What a flag adds to the key's value, or NaN. */
export function flagBit(option: Option): number {
  if (option.value.kind === 'number') return Number(option.value.text);
  // A number that is copied from a calculator comes between invisible direction marks.
  const text = option.value.text.replace(/\p{Cf}/gu, '');
  const exponent = /^2?\^(\d+)$/.exec(text)?.[1];
  return exponent === undefined ? Number(text || NaN) : 2 ** Number(exponent);
}

export function flagStartsOn(option: Option, dialect: Dialect): boolean {
  return option.state
    ? Number(option.state.text) !== 0 && option.state.text !== ''
    : dialect.flagsStartOn === true;
}
