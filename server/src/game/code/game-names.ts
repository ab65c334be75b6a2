/** The names in all of a game's files, joined so that each can be looked up as the game would. */
import { append, NONE } from '../../base/lists';
import type { Engine } from './engines/engine';
import type {
  CodeClass,
  CodeMember,
  CommonFacts,
  Facts,
  Located,
  Name,
  Owner,
  Variable,
} from './facts';
import { Constants } from './tokens/constants';
import { ValueLists } from './tokens/value-lists';

const NUMBERED = /^(.{3,}?)%\d*[diu](\w*)$/;

const lower = (name: string): string => name.toLowerCase();
const variableKey = (owner: string, name: string): string => `${owner}::${name}`;
const memberKey = (kind: CodeMember['kind'], name: string): string => `${kind} ${lower(name)}`;

/** The files that have the most folders in common with one. */
function nearestTo(path: string, files: readonly string[]): string[] {
  const folders = path.split('/').slice(0, -1);
  const shared = files.map((file) => {
    const other = file.split('/');
    const first = folders.findIndex((folder, index) => folder !== other[index]);
    return first < 0 ? folders.length : first;
  });
  const most = shared.reduce((a, b) => Math.max(a, b));
  return files.filter((_, index) => shared[index] === most);
}

export class GameNames {
  readonly constants = new Constants();
  readonly valueLists = new ValueLists(this.constants);
  /** The class names that the code makes entities of. */
  readonly created = new Set<string>();
  /** By the name of the class that each defines. */
  readonly radiantComments = new Map<string, string>();
  readonly macroArguments = new Set<string>();
  /** What a key of any class may start with, in lower case. */
  readonly prefixes = new Set<string>();
  private readonly links = new Map<string, Located<CodeClass>[]>();
  private readonly owners = new Map<string, Owner[]>();
  private readonly membersByName = new Map<string, Located<CodeMember>[]>();
  private readonly membersByOwner = new Map<string, Located<CodeMember>[]>();
  /** The keys that every entity has, by the field that the code knows each as. */
  private readonly keysByField = new Map<string, Located<CodeMember>>();
  private readonly literals = new Map<string, Located<Name>>();
  /** Names such as `Case%d`, with `#` for the number. */
  private readonly numbered = new Set<string>();
  private readonly variables = new Map<string, Variable>();
  /** The files that define each C++ class. */
  private readonly definitions = new Map<string, string[]>();
  private readonly chains = new Map<string, readonly string[]>();

  constructor(readonly engine: Engine) {}

  /** The declaration of the variable that a member is kept in. */
  declarationOf({ name, owner, variable }: CodeMember): Variable | undefined {
    return this.variables.get(variable === undefined ? name : variableKey(owner ?? '', variable));
  }

  private addMember(written: Located<CodeMember>): void {
    const name = written.isConstant
      ? this.constants.valueOf(written.name, written.path)
      : written.name;
    if (typeof name !== 'string') return;
    const declared =
      written.type === 'any' ? this.declarationOf({ ...written, name })?.type : undefined;
    const member =
      name === written.name && !declared
        ? written
        : { ...written, name, type: declared ?? written.type };
    append(this.membersByName, memberKey(member.kind, name), member);
    if (member.owner !== undefined) append(this.membersByOwner, member.owner, member);
    else
      for (const field of [name, member.variable ?? name])
        if (!this.keysByField.has(field)) this.keysByField.set(field, member);
  }

  /** What the names of other files may depend on. */
  addDefinitions(
    path: string,
    { constants, enumerations }: CommonFacts,
    { variables = NONE }: Facts,
  ): void {
    this.constants.add(path, constants);
    this.valueLists.add(path, enumerations);
    for (const variable of variables) {
      const { name, owner } = variable;
      this.variables.set(owner === undefined ? name : variableKey(owner, name), variable);
    }
  }

  /** The definitions of all files must have been added before. */
  add(path: string, { inheritance, literals, radiantComments }: CommonFacts, facts: Facts): void {
    for (const link of facts.classes ?? NONE) {
      const name =
        this.engine.spawning.by === 'function' ? link.name : this.constants.expand(link.name, path);
      append(this.links, lower(name), { ...link, name, path });
    }
    for (const owner of [...inheritance, ...(facts.owners ?? NONE)]) {
      append(this.owners, owner.name, owner);
      for (const prefix of owner.prefixes ?? NONE) this.prefixes.add(lower(prefix));
    }
    for (const { name } of inheritance) append(this.definitions, name, path);
    for (const name of facts.created ?? NONE) this.created.add(name);
    for (const member of facts.members ?? NONE) this.addMember({ ...member, path });
    for (const name of facts.macroArguments ?? NONE) this.macroArguments.add(name);
    for (const comment of radiantComments)
      this.radiantComments.set(/^\S+\s+(\w*)/.exec(comment)?.[1] ?? '', comment);
    for (const literal of literals) {
      const name = lower(literal.name);
      if (name.includes('%')) this.numbered.add(name.replace(NUMBERED, '$1#$2'));
      else if (!this.literals.has(name))
        this.literals.set(name, {
          name: literal.name,
          line: literal.line,
          character: literal.character,
          path,
        });
    }
  }

  /** Where a class is linked. One tree may link a name once for each of several games. */
  linksOf(name: string): readonly Located<CodeClass>[] {
    const links = this.links.get(lower(name)) ?? NONE;
    return this.engine.names.ignoresCaseOf.classes
      ? links
      : links.filter((link) => link.name === name);
  }

  /** One link of each name that can be spawned. */
  firstLinks(): Located<CodeClass>[] {
    return [...this.links.values()].flatMap((links) => links.slice(0, 1));
  }

  /** The C++ classes behind a class name, nearest first. */
  chainOf(name: string): readonly string[] {
    let chain = this.chains.get(name);
    if (!chain) {
      const reached = new Set(this.linksOf(name).map(({ owner }) => owner));
      for (const owner of reached) {
        for (const { bases = NONE } of this.owners.get(owner) ?? NONE)
          for (const base of bases)
            reached.add(this.owners.has(base) ? base : this.constants.expand(base, ''));
      }
      this.chains.set(name, (chain = [...reached]));
    }
    return chain;
  }

  /**
   * Whether a method or a member is of the C++ class behind a class name. Two folders may each have a
   * class of one name. A link, a method and a member then belong to the definition that is nearest.
   */
  isOfClass(
    className: string,
    { owner = '', path }: { readonly owner?: string | undefined; readonly path: string },
  ): boolean {
    const definitions = this.definitions.get(owner) ?? NONE;
    if (definitions.length < 2) return true;
    const own = this.linksOf(className).flatMap((link) => nearestTo(link.path, definitions));
    return nearestTo(path, definitions).some((definition) => own.includes(definition));
  }

  /** All that is known of those C++ classes. */
  ownersOf(className: string): Owner[] {
    return this.chainOf(className).flatMap((owner) => this.owners.get(owner) ?? []);
  }

  declaredBy(owner: string): readonly Located<CodeMember>[] {
    return this.membersByOwner.get(owner) ?? NONE;
  }

  /** Whether the game has a table or declarations of the keys that every entity has. */
  get hasSharedKeys(): boolean {
    return this.keysByField.size > 0;
  }

  /** The shared key that is kept in a field. A part of a vector stands for the whole. */
  keyFor(field: string): Located<CodeMember> | undefined {
    return this.keysByField.get(field.replace(/[._][xyz]$/, '')) ?? this.keysByField.get(field);
  }

  /** One name for all the names of a field. */
  variableOf(field: string): string {
    const key = this.keyFor(field);
    return key ? (key.variable ?? key.name) : field.replace(/\.[xyz]$/, '');
  }

  /** Every declaration that the game would match with this name, in any class. */
  named(kind: CodeMember['kind'], name: string): readonly Located<CodeMember>[] {
    const found = this.membersByName.get(memberKey(kind, name)) ?? NONE;
    return found.filter((member) => member.name === name || this.ignoresCaseOf(member));
  }

  /** For a member as it is declared. */
  ignoresCaseOf({ ignoresCase, owner }: CodeMember): boolean {
    const { ownKeys, sharedKeys } = this.engine.names.ignoresCaseOf;
    return ignoresCase === true || (owner === undefined ? sharedKeys : ownKeys);
  }

  /** The declarations that a class has under this name, nearest first. */
  find(className: string, kind: CodeMember['kind'], name: string): Located<CodeMember>[] {
    const chain = this.chainOf(className);
    const distance = ({ owner }: CodeMember): number =>
      owner === undefined ? chain.length : chain.indexOf(owner);
    return this.named(kind, name)
      .filter((member) => distance(member) >= 0)
      .sort((a, b) => distance(a) - distance(b));
  }

  /** The first string in the code that is this name. */
  mentionOf(name: string): Located<Name> | undefined {
    return this.literals.get(lower(name));
  }

  /** Whether the code makes this name from a pattern with a number in it. */
  isNumbered(name: string): boolean {
    return this.numbered.has(lower(name).replace(/\d+/, '#'));
  }

  /** One declaration of each name of a kind, from any class. */
  all(kind: CodeMember['kind']): Located<CodeMember>[] {
    return [...this.membersByName.values()].flatMap(([first]) =>
      first?.kind === kind ? first : [],
    );
  }

  /** The files that declare classes or members. */
  declaringFiles(): Set<string> {
    return new Set(
      [...this.links.values(), ...this.membersByName.values()].flat().map(({ path }) => path),
    );
  }
}
