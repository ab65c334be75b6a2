/** Describes a class's flags from the bits that the game's code tests. */
import { distinctBy } from '../../../base/lists';
import { bitsOf, MAX_FLAG_BIT, type FlagDescription } from '../../classes/description';
import { captionFrom, isAbout } from '../../classes/flag-names';
import type { Analysis } from '../analysis';
import type { TestedFlag } from '../classes/class-flags';
import { FLAGS_BASE } from '../engines/usual-keys';
import type { ClassCode } from './class-code';
import { baseNameOf } from './members';

export const unnamedCaption = (bit: number): string => `Flag ${bit}`;

function commonFlags(className: string, { engine }: Analysis): FlagDescription[] {
  const flags = className === 'worldspawn' ? [] : [...engine.conventions.commonFlags];
  return flags.map(([bit, caption]) => ({ bit, caption, source: FLAGS_BASE }));
}

/** The bits that are tested for this class, and not only to refuse them as it spawns. */
function meaningfulBits({ flags }: ClassCode, { constants }: Analysis): number {
  return flags
    .filter(({ how, isRejected, when }) => how === 'tested' && !(isRejected && when === 'now'))
    .map(({ text, path }) => constants.valueOf(text, path))
    .reduce<number>((all, mask) => (typeof mask === 'number' ? all | mask : all), 0);
}

/** Nothing, for a bit that a general base only keeps a note of its own in. */
function testedFlag(
  flag: TestedFlag,
  className: string,
  code: Analysis,
  meaningful: number,
): FlagDescription[] {
  const { bit, constant, comment, owner, path, line, character } = flag;
  const { tested, set, taken } = code.profileOf(className).flags;
  const [isSetByGame, isGeneral] = [(set & bit) !== 0, code.isGeneral(owner, className)];
  if ((taken & bit) !== 0 && isGeneral) return [];
  const ifMeaningful = isSetByGame ? 'likely' : 'sure';
  const certainty = (meaningful & bit) === 0 ? 'guess' : ifMeaningful;
  const tests = tested.filter((test) => test.bit === bit);
  return [
    {
      bit,
      caption: constant === undefined ? unnamedCaption(bit) : captionFrom(constant, className),
      description: comment,
      source: baseNameOf(owner),
      found: { path, line, character, certainty, owner, isGeneral, tests },
    },
  ];
}

/** `SF_CORNER_TELEPORT` is a flag of `path_corner`, although a train tests it. */
function flagsTestedByOthers(className: string, code: Analysis): FlagDescription[] {
  return [...code.flagsOfUnknownEntities]
    .filter(([constant, bit]) => bitsOf(bit).length === 1 && isAbout(constant, className))
    .map(([constant, bit]) => ({ bit, caption: captionFrom(constant, className) }));
}

export function describeFlags(
  className: string,
  code: Analysis,
  classCode: ClassCode,
): FlagDescription[] {
  const meaningful = meaningfulBits(classCode, code);
  // A bit with a constant is better described than the same bit as a number.
  const tested = code
    .profileOf(className)
    .flags.tested.toSorted(
      (a, b) => Number(a.constant === undefined) - Number(b.constant === undefined),
    );
  const flags = [
    ...commonFlags(className, code),
    ...tested.flatMap((flag) => testedFlag(flag, className, code, meaningful)),
    ...flagsTestedByOthers(className, code),
  ];
  return distinctBy(flags, ({ bit }) => bit)
    .filter(({ bit }) => bit <= MAX_FLAG_BIT)
    .sort((a, b) => a.bit - b.bit);
}
