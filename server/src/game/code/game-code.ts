/** The facts of all of a game's files, joined so that a name can be looked up as the game would. */
import { append } from '../../base/lists';
import { NONE } from '../../syntax/tree';
import { BadFile } from '../bytes';
import { quotedName, type UnreadFile } from '../unread';
import type { CodeClass, CodeMember, Engine, Facts, Name, Owner } from './facts';
import { ENGINES, type CodeFile } from './read-code';

export type Located<Fact> = Fact & { readonly path: string };

/**
 * What the game does with a member of a class. `unknown` is a name that something else may read,
 * such as the compiler. `elsewhere` is one that only other classes read, and `quoted` one that is
 * only in a string of the code, such as a constant. `reversed` is an input that the class has as an
 * output, or an output that it has as an input.
 */
export type Reading = 'read' | 'unknown' | 'elsewhere' | 'quoted' | 'reversed' | 'never';

export const OPPOSITE = { input: 'output', output: 'input' } as const;

const NUMBERED = /^(.{3,}?)%\d*[diu](\w*)$/;
const lower = (name: string): string => name.toLowerCase();
const memberKey = (kind: CodeMember['kind'], name: string): string => `${kind} ${lower(name)}`;

export class GameCode {
  readonly unread: UnreadFile[] = [];
  private readonly classes = new Map<string, Located<CodeClass>[]>();
  private readonly owners = new Map<string, Located<Owner>[]>();
  private readonly membersByName = new Map<string, Located<CodeMember>[]>();
  private readonly membersByOwner = new Map<string, Located<CodeMember>[]>();
  private readonly literals = new Map<string, Located<Name>>();
  private readonly used = new Set<string>();
  private readonly prefixes = new Set<string>();
  /** Names such as `Case%d`, with `#` for the number. */
  private readonly numbered = new Set<string>();
  private readonly chains = new Map<string, readonly string[]>();
  private heirCounts: Map<string, number> | undefined;

  constructor(
    readonly engine: Engine,
    /** The files that the code lists but that are not there. */
    readonly absentFiles: readonly string[],
  ) {}

  add(path: string, { inheritance, literals }: CodeFile, facts: Facts | undefined): void {
    for (const found of facts?.classes ?? NONE)
      append(this.classes, lower(found.name), { ...found, path });
    for (const owner of [...inheritance, ...(facts?.owners ?? NONE)]) {
      append(this.owners, owner.name, { ...owner, path });
      for (const prefix of owner.prefixes ?? NONE) this.prefixes.add(lower(prefix));
    }
    for (const member of facts?.members ?? NONE) {
      const located = { ...member, path };
      append(this.membersByName, memberKey(member.kind, member.name), located);
      if (member.owner !== undefined) append(this.membersByOwner, member.owner, located);
    }
    for (const name of facts?.used ?? NONE) this.used.add(name);
    for (const literal of literals) {
      const name = lower(literal.name);
      if (name.includes('%')) this.numbered.add(name.replace(NUMBERED, '$1#$2'));
      else if (!this.literals.has(name)) this.literals.set(name, { ...literal, path });
    }
  }

  /** Where a class is linked. One tree may link a name once for each of several games. */
  linksOf(name: string): readonly Located<CodeClass>[] {
    const links = this.classes.get(lower(name)) ?? NONE;
    return this.engine.ignoresCaseOf.classes ? links : links.filter((link) => link.name === name);
  }

  /** Where a class's code is: its spawn function if it has one, or else its link. */
  placesOf(name: string): readonly Located<Name>[] {
    return this.linksOf(name).map(
      (link) => this.owners.get(link.owner)?.find(({ reads }) => reads) ?? link,
    );
  }

  /** The compiler handles it, or the code knows the name: as an alias, or to search for it. */
  hasOtherUseFor(name: string): boolean {
    const literal = this.literals.get(lower(name));
    const isQuoted =
      literal !== undefined &&
      (this.engine.ignoresCaseOf.classes || this.linksOf(literal.name).length === 0);
    const isInMacro = this.engine.hasIndirectMembers === true && this.used.has(name);
    return this.engine.otherClasses.has(lower(name)) || isQuoted || isInMacro;
  }

  /** The classes that a mapper could place. */
  entities(): Located<CodeClass>[] {
    const { isEntity } = this.engine;
    return [...this.classes.values()]
      .flatMap((links) => links.slice(0, 1))
      .filter(({ name }) => !isEntity || (isEntity(name) && !this.used.has(name)));
  }

  /** The C++ classes behind a class name, nearest first. */
  private chainOf(name: string): readonly string[] {
    let chain = this.chains.get(name);
    if (!chain) {
      const reached = new Set(this.linksOf(name).map(({ owner }) => owner));
      for (const owner of reached) {
        for (const { bases = NONE } of this.owners.get(owner) ?? NONE)
          for (const base of bases) reached.add(base);
      }
      this.chains.set(name, (chain = [...reached]));
    }
    return chain;
  }

  /** How many linked classes have a member through this owner. */
  heirsOf(owner: string): number {
    if (!this.heirCounts) {
      const counts = new Map<string, number>();
      for (const { name } of this.entities()) {
        for (const base of this.chainOf(name)) counts.set(base, (counts.get(base) ?? 0) + 1);
      }
      this.heirCounts = counts;
    }
    return this.heirCounts.get(owner) ?? 0;
  }

  /** Every declaration that the game would match with this name, in any class. */
  named(kind: CodeMember['kind'], name: string): readonly Located<CodeMember>[] {
    const { ownKeys, sharedKeys } = this.engine.ignoresCaseOf;
    const found = this.membersByName.get(memberKey(kind, name)) ?? NONE;
    return found.filter(
      (member) =>
        member.name === name ||
        member.ignoresCase === true ||
        (member.owner === undefined ? sharedKeys : ownKeys),
    );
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

  /** The members that are particular to a class or its bases, nearest first. */
  membersOf(className: string): Located<CodeMember>[] {
    const all = this.chainOf(className).flatMap((owner) => [
      ...(this.membersByOwner.get(owner) ?? NONE),
      ...(this.owners.get(owner) ?? NONE)
        .flatMap(({ reads = NONE }) => reads)
        .flatMap((name) => this.named('key', name).slice(0, 1)),
    ]);
    const nearest = new Map<string, Located<CodeMember>>();
    for (const member of all) {
      const key = memberKey(member.kind, member.name);
      if (!nearest.has(key)) nearest.set(key, member);
    }
    return [...nearest.values()];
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
      [...this.classes.values(), ...this.membersByName.values()].flat().map(({ path }) => path),
    );
  }

  private takesFamily(className: string, name: string): boolean {
    const owners = this.chainOf(className).flatMap((owner) => this.owners.get(owner) ?? []);
    // A proxy may pass a key on to the class that has the prefix.
    const prefixes = this.engine.hasIndirectMembers
      ? [...this.prefixes]
      : owners.flatMap((owner) => owner.prefixes ?? NONE);
    return (
      owners.some(({ isOpen }) => isOpen) ||
      prefixes.some((prefix) => lower(name).startsWith(lower(prefix))) ||
      this.numbered.has(lower(name).replace(/\d+/, '#'))
    );
  }

  /** Whether some of a class's bases are in files that were not read. Interfaces do not count. */
  private hasUnseenBase(className: string): boolean {
    const chain = this.chainOf(className);
    return chain.length > 0 && this.heirsOf('CBaseEntity') > 0 && !chain.includes('CBaseEntity');
  }

  reading(className: string, kind: CodeMember['kind'], written: string): Reading {
    const { engine } = this;
    // Hammer lets a key be repeated as `name#2`.
    const [name = ''] = written.split('#');
    if (this.find(className, kind, name).length > 0) return 'read';
    if (kind === 'key' ? engine.otherKeys.test(name) : !engine.hasConnections) return 'unknown';
    if (this.takesFamily(className, name)) return 'unknown';
    if (kind !== 'key' && this.find(className, OPPOSITE[kind], name).length > 0) return 'reversed';
    const others = this.named(kind, name);
    // An owner that no entity inherits from is a part or a helper, which any class may use.
    if (others.some(({ owner = '' }) => this.heirsOf(owner) === 0)) return 'unknown';
    if (others.length > 0) return this.hasUnseenBase(className) ? 'unknown' : 'elsewhere';
    const mention = this.mentionOf(name);
    if (mention && engine.hasIndirectMembers) return 'unknown';
    return mention?.name === name && engine.comparesKeysByHand ? 'quoted' : 'never';
  }
}

function factsOf(file: CodeFile | BadFile, engineIndex: number): Facts {
  return file instanceof BadFile ? {} : (file.facts[engineIndex] ?? {});
}

function chooseEngine(files: ReadonlyMap<string, CodeFile | BadFile>): Engine | undefined {
  const weights = ENGINES.map((engine, index) =>
    [...files.values()].reduce((sum, file) => sum + engine.weigh(factsOf(file, index)), 0),
  );
  const most = Math.max(...weights);
  return most > 0 ? ENGINES[weights.indexOf(most)] : undefined;
}

/** Nothing, if the files are not a game's. It yields after each file, so that it can be paused. */
export function* joinCode(
  files: ReadonlyMap<string, CodeFile | BadFile>,
): Generator<void, GameCode | undefined> {
  const engine = chooseEngine(files);
  if (!engine) return undefined;
  const index = ENGINES.indexOf(engine);
  const own = [...files]
    .filter(([path]) => engine.files.test(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const selected = engine.select?.(
    new Map(own.map(([path, file]) => [path, factsOf(file, index)])),
  );
  const code = new GameCode(engine, selected?.absent ?? NONE);
  for (const [path, file] of own) {
    if (selected?.paths.has(path) === false) continue;
    if (file instanceof BadFile)
      code.unread.push({ path, message: `${quotedName(path)} ${file.message}.` });
    else code.add(path, file, factsOf(file, index));
    yield;
  }
  return code;
}
