/** The lists of named values in a game's code: its enumerations, and its runs of constants. */
import { append } from '../../../base/lists';
import type { Enumeration, Located } from '../facts';
import type { Constants } from './constants';
import { tokenize } from './tokenize';

export interface NamedValue {
  readonly name: string;
  readonly value: number;
}

export type ValueList = readonly NamedValue[];

/** The one of this file, or else the only one. */
function visibleIn<One extends { readonly path: string }>(
  all: readonly One[],
  path: string,
): One | undefined {
  return all.find((one) => one.path === path) ?? (all.length === 1 ? all[0] : undefined);
}

export class ValueLists {
  private readonly all: Located<Enumeration>[] = [];
  private byMember: Map<string, Located<Enumeration>[]> | undefined;

  constructor(private readonly constants: Constants) {}

  add(path: string, enumerations: readonly Enumeration[]): void {
    for (const { names, text } of enumerations) this.all.push({ names, text, path });
  }

  /** It ends before a member whose value is not known. */
  private membersOf({ text, path }: Located<Enumeration>): ValueList {
    const tokens = tokenize(text);
    const members: NamedValue[] = [];
    for (const [from, to] of tokens.entries(0)) {
      const value = tokens.is(from + 1, '=')
        ? this.constants.valueOf(tokens.joined([from + 2, to]), path)
        : (members.at(-1)?.value ?? -1) + 1;
      if (typeof value !== 'number') break;
      members.push({ name: tokens.text(from), value });
    }
    return members;
  }

  enumerationNamed(name: string, path: string): ValueList | undefined {
    const found = visibleIn(
      this.all.filter(({ names }) => names.includes(name)),
      path,
    );
    return found && this.membersOf(found);
  }

  private enumerationWith(member: string, path: string): ValueList | undefined {
    if (!this.byMember) {
      this.byMember = new Map();
      for (const enumeration of this.all) {
        const tokens = tokenize(enumeration.text);
        for (const [name] of tokens.entries(0))
          append(this.byMember, tokens.text(name), enumeration);
      }
    }
    const found = visibleIn(this.byMember.get(member) ?? [], path);
    return found && this.membersOf(found);
  }

  /** `FUEL_OIL = 1; FUEL_GAS = 2;` are neighbours that start with one word, and count up. */
  private runWith(name: string, from: string): ValueList | undefined {
    const prefix = /^[^_]+_/.exec(name)?.[0];
    const path = this.constants.definitionsOf(name, from)[0]?.path;
    if (prefix === undefined || path === undefined) return undefined;
    const runs: NamedValue[][] = [[]];
    for (const constant of this.constants.definedIn(path)) {
      const value = constant.name.startsWith(prefix)
        ? this.constants.valueOf(constant.value, path)
        : undefined;
      const last = runs.at(-1)?.at(-1);
      if (last && value !== last.value + 1) runs.push([]);
      if (typeof value === 'number') runs.at(-1)?.push({ name: constant.name, value });
    }
    return runs.find((run) => run.some((one) => one.name === name));
  }

  /** The list that a constant is part of, as a file sees it. */
  listWith(name: string, path: string): ValueList | undefined {
    return this.enumerationWith(name, path) ?? this.runWith(name, path);
  }
}
