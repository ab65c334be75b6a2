/** The analysis of a game's code as a whole: its names, its entities, and what each of them can reach. */
import { NONE } from '../../base/lists';
import type { UnreadFile } from '../unread';
import { profileOf, type Profile } from './classes/profile';
import { factsAlong, spawnFunctionsOf } from './classes/reach';
import { Routines } from './classes/routines';
import type { Engine, Evidence } from './engines/engine';
import { Slot, type CodeClass, type Located, type Name } from './facts';
import { GameNames } from './game-names';

/** A C++ class or a function with more entities than this is a general one, such as the base of all. */
const MAX_ENTITIES_OF_PARTICULAR = 20;

export class Analysis extends GameNames {
  readonly unread: UnreadFile[] = [];
  readonly routines = new Routines();
  /** The classes that a mapper could place. */
  entities: readonly Located<CodeClass>[] = NONE;
  /** The bits that the code tests on an entity of any class, by the constant. */
  readonly flagsOfUnknownEntities = new Map<string, number>();
  /** The variables that the code may read of an entity of any class. */
  private readonly variablesOfUnknownEntities = new Set<string>();
  private readonly profiles = new Map<string, Profile>();
  private readonly entityCounts = new Map<string, number>();

  constructor(
    engine: Engine,
    /** The files that the code lists but that are not there. */
    readonly absentFiles: readonly string[],
  ) {
    super(engine);
  }

  private findEntities(): Located<CodeClass>[] {
    const { isEntity } = this.engine.reader;
    if (!isEntity) return this.firstLinks();
    const named = new Map<string, Evidence['isNamed']>();
    for (const { name, when } of this.routines.all.flatMap(({ calls }) => calls))
      if (named.get(name) !== 'assigned') named.set(name, when === 'later' ? 'assigned' : 'called');
    return this.firstLinks().filter((link) =>
      isEntity(link, {
        spawning: () =>
          this.routines
            .follow(
              this.routines
                .named(link.owner)
                .map((routine) => ({ routine, slot: Slot.Self, when: 'now' })),
            )
            .flatMap(({ routine, when }) => (when === 'later' ? [] : routine)),
        isNamed: named.get(link.owner) ?? 'never',
        isQuoted: this.mentionOf(link.name) !== undefined,
        hasRadiantComment: this.radiantComments.has(link.name),
      }),
    );
  }

  private surveyUnknownEntities(): void {
    const visits = this.routines.visitsOfUnknownEntities();
    for (const { how, text, path } of factsAlong(visits, ({ flags }) => flags)) {
      const bit = how === 'tested' ? this.constants.valueOf(text, path) : undefined;
      if (typeof bit === 'number') this.flagsOfUnknownEntities.set(text, bit);
    }
    for (const { field, read } of factsAlong(visits, ({ fields }) => fields))
      if (read) this.variablesOfUnknownEntities.add(this.variableOf(field));
    // QuakeC passes a field by its bare name, as to `find`.
    for (const { calls } of this.routines.all)
      for (const { name, when } of calls)
        if (when === 'later' && this.keyFor(name))
          this.variablesOfUnknownEntities.add(this.variableOf(name));
  }

  /** Works out what needs all the files. It yields often, so that it can be paused. */
  *survey(): Generator<void, void> {
    this.entities = this.findEntities();
    yield;
    this.surveyUnknownEntities();
    for (const { name } of this.entities) {
      const owners =
        this.engine.spawning.by === 'function' ? this.profileOf(name).owners : this.chainOf(name);
      for (const owner of owners) this.entityCounts.set(owner, this.entityCountOf(owner) + 1);
      yield;
    }
  }

  /** How many entities have a C++ class as a base, or run a function. */
  entityCountOf(owner: string): number {
    return this.entityCounts.get(owner) ?? 0;
  }

  profileOf(className: string): Profile {
    const profile = this.profiles.get(className) ?? profileOf(this, this.routines, className);
    // Each name that is typed on the way to a real one would otherwise stay.
    if (this.linksOf(className).length > 0) this.profiles.set(className, profile);
    return profile;
  }

  /** False only where all the code was read, and neither it nor any other code can read the variable of it. */
  mayRead(className: string, variable: string): boolean {
    const { engine } = this;
    const spawns = spawnFunctionsOf(this, this.routines, className);
    if (
      engine.spawning.by !== 'function' ||
      spawns.length === 0 ||
      engine.names.engineFields.test(variable)
    )
      return true;
    if (this.unread.length + this.absentFiles.length > 0) return true;
    const { variables } = this.profileOf(className);
    // The code may take a whole structure, and read the member from its own copy.
    return [variable, variable.replace(/\..*/, '')].some(
      (name) => this.variablesOfUnknownEntities.has(name) || variables.has(name),
    );
  }

  /** Whether very many entities derive from a C++ class, or run a function. */
  isShared(owner: string): boolean {
    return this.entityCountOf(owner) > MAX_ENTITIES_OF_PARTICULAR;
  }

  /** Whether a class has something only because it derives from a general base, or runs a general function. */
  isGeneral(owner: string | undefined, className: string): boolean {
    if (owner === undefined || !this.isShared(owner)) return false;
    return this.linksOf(className).every((link) => link.owner !== owner);
  }

  /** Where a class's code is: its spawn function if it has one, or else its link. */
  placesOf(name: string): readonly Located<Name>[] {
    return this.linksOf(name).map((link) => {
      const [spawn] = this.routines.named(link.owner, link.path);
      return spawn && link.model === undefined ? spawn : link;
    });
  }

  /** Whether a class may be in a list that is not among the files. */
  mayBeListedElsewhere(name: string): boolean {
    return this.engine.names.separateLists.some(
      (list) => list.names.test(name) && !this.entities.some(({ owner }) => owner === list.owner),
    );
  }

  /** The compiler handles it, or the code knows the name: as an alias, or to search for it. */
  hasOtherUseFor(name: string): boolean {
    const literal = this.mentionOf(name);
    const isQuoted =
      literal !== undefined &&
      (this.engine.names.ignoresCaseOf.classes || this.linksOf(literal.name).length === 0);
    return (
      this.engine.names.otherClasses.test(name) ||
      isQuoted ||
      this.macroArguments.has(name) ||
      this.mayBeListedElsewhere(name)
    );
  }
}
