/** A flag that has another bit in the game's code. */
import { listOf } from '../../../../base/english';
import { quoted } from '../../../../base/excerpts';
import { distinctBy } from '../../../../base/lists';
import {
  bitsOf,
  type FlagDescription,
  type FlagTest,
  type Shown,
} from '../../../../game/classes/description';
import { missingFlags } from '../../../../game/classes/lacks';
import { captionNames } from '../../../../game/classes/flag-names';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import type { GameCode } from '../../../../game/code/game-code';
import { resolveClass } from '../../../../model/classes/inheritance';
import type { ResolvedClass } from '../../../../model/classes/resolved-class';
import type { Entry } from '../../../../model/load/entry';
import { isEntity, withSubclasses } from '../../../../model/load/links';
import type { Load } from '../../../../model/load/load';
import { membersOf, type Option } from '../../../../syntax/tree';
import { propose, type Finding, type Rule } from '../../../rule';
import { fittingCode, linkedSubclasses, unreadFilesNote } from '../game-scope';

type TestedFlag = FlagTest & { readonly bit: number };

/** What one class's code says of one of its flags. */
interface Verdict {
  /** The class may test the flag's bit. */
  readonly isTested: boolean;
  /** The constant that the caption names, at a bit that the FGD lacks. */
  readonly named: TestedFlag | undefined;
  /** The bits that the class tests and the FGD lacks. */
  readonly lacked: readonly TestedFlag[];
}

const MAX_FIXES = 3;

function judge(option: Option, resolved: ResolvedClass, code: GameCode): Verdict {
  const bit = Number(option.value.text);
  const caption = option.caption?.text ?? '';
  const isInherited = !resolved.written.some(({ options }) =>
    options.some(({ node }) => node === option),
  );
  const isNamed = ({ constant }: FlagTest): boolean => captionNames(caption, constant);
  const flag = code.describe(resolved.name)?.flags.find((one) => one.bit === bit);
  const isRight = flag?.found?.tests.some(isNamed) === true;
  const missing = missingFlags(resolved, code).filter(({ found }) => found.certainty === 'sure');
  const testsOf = ({ bit, found }: Shown<FlagDescription>): TestedFlag[] =>
    found.tests.map((test) => ({ ...test, bit }));
  return {
    isTested: code.mayTestFlag(resolved.name, bit, caption),
    named: isRight ? undefined : missing.flatMap(testsOf).find(isNamed),
    // A general base's flags are the business of the FGD's own base class.
    lacked: missing.filter(({ found }) => isInherited || !found.isGeneral).flatMap(testsOf),
  };
}

const describe = ({ bit, constant }: TestedFlag): string =>
  constant === undefined ? String(bit) : `${bit} (${constant})`;

function findingFor(
  { value }: Option,
  message: string,
  flags: readonly TestedFlag[],
): Omit<Finding, 'severity'> {
  return {
    at: value,
    message,
    inGame: flags.map((flag) => ({
      ...placeOfSpot(flag),
      message: `The game's code tests ${describe(flag)} here.`,
    })),
    fixes: flags.map((flag) => propose(`Change to ${describe(flag)}`, value, String(flag.bit))),
  };
}

function checkFlag(
  option: Option,
  subclasses: readonly ResolvedClass[],
  code: GameCode,
): Finding | undefined {
  const bit = Number(option.value.text);
  const caption = option.caption?.text ?? '';
  if (bitsOf(bit).length !== 1 || code.conventions.commonFlags.has(bit)) return undefined;
  const verdicts = subclasses
    .filter((subclass) => subclass.key('spawnflags')?.options.some(({ node }) => node === option))
    .map((subclass) => judge(option, subclass, code));
  const named = verdicts.find((verdict) => verdict.named)?.named;
  if (named && verdicts.every((verdict) => verdict.named?.bit === named.bit || !verdict.isTested)) {
    const message = `The flag ${quoted(caption)} is ${bit} here, but ${named.constant ?? ''} is ${named.bit} in the game's code (${fileAndLine(named)}).`;
    return { ...findingFor(option, message, [named]), severity: 'warning' };
  }
  const lacked = distinctBy(verdicts[0]?.lacked ?? [], (flag) => flag.bit)
    .filter((flag) =>
      verdicts.every((verdict) => verdict.lacked.some((other) => other.bit === flag.bit)),
    )
    .slice(0, MAX_FIXES);
  const [first] = lacked;
  if (!first || verdicts.some(({ isTested }) => isTested)) return undefined;
  const message = `The game's code does not seem to test the flag ${bit} of this class. It tests ${listOf(lacked.map(describe))}, which the FGD lacks (${fileAndLine(first)}).${unreadFilesNote(code)}`;
  return { ...findingFor(option, message, lacked), severity: 'hint' };
}

function resolvedSubclasses(entry: Entry, load: Load, code: GameCode): ResolvedClass[] {
  const linked = new Set(linkedSubclasses(entry, code));
  return [...withSubclasses(entry)].flatMap((subclass) =>
    isEntity(subclass) && linked.has(subclass.name ?? '')
      ? (resolveClass(load, subclass) ?? [])
      : [],
  );
}

const DOOR =
  '//- door.qc\n.float spawnflags;\nfloat DOOR_LOCKED = 4;\nvoid() func_door = { if (self.spawnflags & DOOR_LOCKED) lock(); };';

export const gameFlag: Rule = {
  code: 'game-flag',
  severity: 'warning',
  summary:
    "A flag's caption is the name of a constant that has another value in the game's code. It is a hint if all that is known is that the class never tests the flag's bit, and tests one that the FGD lacks. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong: `@SolidClass = func_door [ spawnflags(flags) = [ 2 : "Locked" : 0 ] ]\n${DOOR}`,
    right: `@SolidClass = func_door [ spawnflags(flags) = [ 4 : "Locked" : 0 ] ]\n${DOOR}`,
  },
  checkGame(entry, scope, report) {
    const options = membersOf(entry.item).flatMap(({ name, list, broken }) =>
      name.text.toLowerCase() === 'spawnflags' && !broken ? (list?.options ?? []) : [],
    );
    const code = options.length > 0 ? fittingCode(scope, entry) : undefined;
    if (!code) return;
    const subclasses = resolvedSubclasses(entry, scope.load, code).filter(
      ({ complete }) => complete,
    );
    for (const option of options) {
      const finding = checkFlag(option, subclasses, code);
      if (finding) report(finding);
    }
  },
};
