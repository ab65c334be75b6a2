/** What a class's code does with its entity, without what shared code does only for other classes. */
import type { Analysis } from '../analysis';
import { fieldsOf, usesByVariable, type Use } from '../classes/class-keys';
import { factsAlong, reachOf, type Found } from '../classes/reach';
import type { FlagUse, ForClasses } from '../facts';

export interface ClassCode {
  /** By the variable. */
  readonly uses: ReadonlyMap<string, readonly Use[]>;
  readonly flags: readonly Found<FlagUse>[];
  /** The uses show which of its members the class reads. */
  readonly showsReads: boolean;
}

export function classCodeOf(className: string, code: Analysis): ClassCode {
  const { owners } = code.profileOf(className);
  // An entity may change its class name as it spawns: to one of its own, or to that of a class that it builds on.
  const mayBe = (name: string): boolean => {
    const links = code.linksOf(name);
    return links.length === 0 ? name !== 'player' : links.some(({ owner }) => owners.has(owner));
  };
  const applies = ({ onlyFor }: ForClasses): boolean => onlyFor?.some(mayBe) ?? true;
  const { visits, showsReads } = reachOf(code, code.routines, className, applies);
  return {
    uses: usesByVariable(
      code,
      factsAlong(visits, (routine) => fieldsOf(code, routine)).filter(applies),
    ),
    flags: factsAlong(visits, ({ flags }) => flags).filter(applies),
    // The world's keys are read from anywhere.
    showsReads: showsReads && className !== 'worldspawn',
  };
}
