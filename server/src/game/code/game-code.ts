/**
 * A game's C-like code as a source of classes. Besides the descriptions, it answers what only code
 * can tell: whether a name is surely never read, and where a name is used.
 */
import { distinctBy } from '../../base/lists';
import type { ClassSource, Conventions, LeftOutClass } from '../classes/class-source';
import type { ClassDescription, MemberKind, NamedPlace } from '../classes/description';
import { captionNames, isAbout, isOfOneFamily } from '../classes/flag-names';
import { Analysis } from './analysis';
import { sortClasses, type SortedClasses } from './classes/placeable';
import { describeClass } from './describe/describe-class';
import {
  filesOfClass,
  kindNeededBy,
  modelsOfClass,
  onlyChangesOnOthers,
  type KindNeed,
} from './own-code';
import { readingOf, type Reading } from './reading';

const MAX_PLACES = 20;

const distinct = (places: readonly NamedPlace[]): NamedPlace[] =>
  distinctBy(places, ({ line, path }) => `${line} ${path}`).slice(0, MAX_PLACES);

export class GameCode extends Analysis implements ClassSource {
  readonly name = this.engine.name;
  readonly conventions: Conventions = {
    ...this.engine.conventions,
    sharing: this.engine.spawning.by === 'function' ? 'runs' : 'derives from',
    ignoresCaseOfClasses: this.engine.names.ignoresCaseOf.classes,
  };
  private readonly descriptions = new Map<string, ClassDescription>();
  private sorted: SortedClasses | undefined;

  get classes(): readonly NamedPlace[] {
    return (this.sorted ??= sortClasses(this)).placeable;
  }

  get leftOut(): readonly LeftOutClass[] {
    return (this.sorted ??= sortClasses(this)).leftOut;
  }

  has(className: string): boolean {
    return this.linksOf(className).length > 0;
  }

  canJudge(className: string): boolean {
    return !this.isForCompiler(className) && !this.mayBeListedElsewhere(className);
  }

  describe(className: string): ClassDescription | undefined {
    const [link] = this.linksOf(className);
    if (!link) return undefined;
    const description = this.descriptions.get(link.name) ?? describeClass(link, this);
    this.descriptions.set(link.name, description);
    return description;
  }

  /** The compiler reads its keys, also where the game has a class of that name. */
  isForCompiler(className: string): boolean {
    return this.engine.names.otherClasses.test(className);
  }

  readingOf(className: string, kind: MemberKind, name: string): Reading {
    return readingOf(this, className, kind, name);
  }

  /** False only where neither the class's code nor that of another class is seen to test the bit. */
  mayTestFlag(className: string, bit: number, caption: string): boolean {
    const { possible, tested } = this.profileOf(className).flags;
    if ((possible & bit) !== 0) return true;
    const isOfClass = (constant: string): boolean =>
      captionNames(caption, constant) ||
      isAbout(constant, className) ||
      tested.some((own) => isOfOneFamily(constant, own.constant));
    return [...this.flagsOfUnknownEntities].some(
      ([constant, other]) => other === bit && isOfClass(constant),
    );
  }

  kindNeededBy(className: string): KindNeed | undefined {
    return kindNeededBy(this, className);
  }

  modelsOf(className: string): string[] {
    return modelsOfClass(this, className);
  }

  /** The class changes this field of other entities, and has no use for its own. */
  onlyChangesOnOthers(className: string, key: string): boolean {
    return onlyChangesOnOthers(this, className, key);
  }

  /** Where these classes test a flag. Each place is named by its constant, or else by the bit. */
  placesOfFlag(classNames: readonly string[], bit: number): NamedPlace[] {
    const tests = classNames.flatMap((name) =>
      this.profileOf(name).flags.tested.filter((flag) => flag.bit === bit),
    );
    return distinct(tests.map((flag) => ({ ...flag, name: flag.constant ?? String(bit) })));
  }

  /** The line that reads a field helps more than its declaration. */
  private placeOfMember(className: string, kind: MemberKind, name: string): NamedPlace[] {
    const [declared] = this.find(className, kind, name);
    if (!declared) return [];
    const { members } = this.profileOf(className);
    return [members.find((one) => one.kind === kind && one.name === declared.name) ?? declared];
  }

  /** Where these classes read a member. Failing that, where their own files name it. */
  placesOfMember(classNames: readonly string[], kind: MemberKind, name: string): NamedPlace[] {
    const nearest = classNames.flatMap((className) => this.placeOfMember(className, kind, name));
    if (nearest.length > 0) return distinct(nearest);
    const mention = this.engine.undeclared.inString === 'unknown' && this.mentionOf(name);
    const anywhere = [...this.named(kind, name), ...(mention ? [mention] : [])];
    const isInOwnFile = ({ path }: NamedPlace): boolean =>
      classNames.some(
        (className) =>
          this.readingOf(className, kind, name) === 'unknown' &&
          filesOfClass(this, className).has(path),
      );
    return distinct(anywhere.filter(isInOwnFile));
  }
}
