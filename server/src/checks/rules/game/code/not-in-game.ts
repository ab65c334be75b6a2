/** A class that the game cannot spawn, or a member that it never reads. */
import { someOf } from '../../../../base/english';
import { quoted } from '../../../../base/excerpts';
import { SpellingIndex } from '../../../../base/near-spellings';
import { OPPOSITE } from '../../../../game/classes/description';
import { missingMembers } from '../../../../game/classes/lacks';
import { missingClasses, pairingIn, wrongPairMessage } from '../../../../game/classes/pairing';
import { fileAndLine, placeOfName } from '../../../../game/classes/places';
import type { GameCode } from '../../../../game/code/game-code';
import type { Reading } from '../../../../game/code/reading';
import { resolveClass } from '../../../../model/classes/inheritance';
import type { Entry } from '../../../../model/load/entry';
import { isEntity, withSubclasses } from '../../../../model/load/links';
import type { Load } from '../../../../model/load/load';
import { innerSpan, isClass, membersOf, type Member, type Token } from '../../../../syntax/tree';
import { correction, type Finding, type GameScope, type Rule } from '../../../rule';
import { gameProblems, linkedSubclasses, unreadFilesNote } from '../game-scope';
import { checkKeyOfOthers, checkModelKey, isForEditor } from './wrong-keys';

const MAX_FILES_NAMED = 3;

/** The code may be the side that is wrong, so this names its spelling without calling it right. */
function withNearest(at: Token, match: string | undefined): Pick<Finding, 'advice' | 'fixes'> {
  return match === undefined
    ? {}
    : { ...correction(innerSpan(at), match), advice: `The code has ${quoted(match)}.` };
}

/** Follows the sentence that a name is not in the code. */
function absentFilesNote({ absentFiles }: GameCode): string {
  if (absentFiles.length === 0) return '';
  const names = someOf(absentFiles.map(quoted), MAX_FILES_NAMED);
  return ` The code also lacks ${names} from its list of files.`;
}

/** A game may have thousands of names, and an FGD as many that it lacks. So each list is indexed once. */
const classIndexes = new WeakMap<object, SpellingIndex>();
const memberIndexes = new WeakMap<GameCode, Partial<Record<Member['kind'], SpellingIndex>>>();

const namesOf = (list: readonly { readonly name: string }[]): string[] =>
  list.map(({ name }) => name);

function nearestClass(name: string, load: Load, code: GameCode): string | undefined {
  const missing = missingClasses(load, code);
  const index = classIndexes.get(missing) ?? new SpellingIndex(namesOf(missing));
  classIndexes.set(missing, index);
  return index.nearest(name);
}

function spellingsOf(kind: Member['kind'], code: GameCode): SpellingIndex {
  const indexes = memberIndexes.get(code) ?? {};
  memberIndexes.set(code, indexes);
  return (indexes[kind] ??= new SpellingIndex(namesOf(code.all(kind))));
}

function checkClass(name: Token, load: Load, code: GameCode): Finding | undefined {
  if (code.has(name.text) || code.hasOtherUseFor(name.text)) return undefined;
  const match = nearestClass(name.text, load, code);
  return {
    at: name,
    severity: 'warning',
    message: `The game's code has no class ${quoted(name.text)} to spawn.${unreadFilesNote(code)}${absentFilesNote(code)}`,
    ...withNearest(name, match),
  };
}

function nearestMember(
  { kind, name }: Member,
  entry: Entry,
  load: Load,
  code: GameCode,
): string | undefined {
  const subclass = [...withSubclasses(entry)].find(
    (one) => isEntity(one) && code.has(one.name ?? ''),
  );
  const resolved = subclass && resolveClass(load, subclass);
  if (!resolved) return undefined;
  const own = missingMembers(resolved, code).filter((member) => member.kind === kind);
  const inClass = new SpellingIndex(namesOf(own)).nearest(name.text);
  // A name that other classes have is spelled well, so only this class's own can be meant.
  if (inClass !== undefined || code.named(kind, name.text).length > 0) return inClass;
  const declared = new Set(membersOf(entry.item).map((member) => member.name.text));
  return spellingsOf(kind, code).closest(name.text, (candidate) => !declared.has(candidate));
}

function checkMember(
  member: Member,
  subclasses: readonly string[],
  entry: Entry,
  scope: GameScope,
  code: GameCode,
): Finding | undefined {
  const { kind, name } = member;
  const misplaced = checkKeyOfOthers(member, entry, scope.load, code);
  if (misplaced) return misplaced;
  let reading: Reading = 'never';
  for (const subclass of subclasses) {
    reading = code.readingOf(subclass, kind, name.text);
    if (reading === 'read' || reading === 'unknown') return undefined;
  }
  if (isForEditor(member, entry)) return checkModelKey(member, entry, scope.load, code);
  if (reading === 'reversed' && kind !== 'key') {
    const message = `The game's code has ${quoted(name.text)} as an ${OPPOSITE[kind]} of this class, not as an ${kind}.${unreadFilesNote(code)}`;
    return { at: name, severity: 'warning', message };
  }
  const match = nearestMember(member, entry, scope.load, code);
  const subject = `${kind} ${quoted(name.text)}`;
  if (reading === 'never') {
    return {
      at: name,
      severity: 'warning',
      message: `The game's code has no ${subject}.${unreadFilesNote(code)}${absentFilesNote(code)}`,
      ...withNearest(name, match),
    };
  }
  if (reading === 'quoted') {
    return {
      at: name,
      severity: 'hint',
      message: `The game's code has the text ${quoted(name.text)}, but does not seem to read it as a key.${unreadFilesNote(code)}`,
      ...withNearest(name, match),
    };
  }
  if (reading === 'passed') {
    return {
      at: name,
      severity: 'hint',
      message: `The game's code has no ${subject}, unless the function that this class gives its keys to makes that name.${unreadFilesNote(code)}`,
      ...withNearest(name, match),
    };
  }
  // A base may have more subclasses in the files that include this one.
  const mayHaveOtherSubclasses =
    entry.role === 'base' && scope.workspace.includers.isLoadedByOthers(entry.path);
  const who = entry.role === 'base' ? 'the classes that inherit it' : 'this class';
  if (reading === 'unreached') {
    const [spawn] = code.placesOf(subclasses[0] ?? '');
    return {
      at: name,
      severity: 'hint',
      message: `The game has the ${subject}, but the code of ${who} never gets to read it${spawn ? ` (${fileAndLine(spawn)})` : ''}.`,
      inGame: spawn && [{ ...placeOfName(spawn), message: "The class's code starts here." }],
      ...withNearest(name, match),
    };
  }
  return {
    at: name,
    severity: reading === 'probably elsewhere' || mayHaveOtherSubclasses ? 'hint' : 'warning',
    message: `The game's code has the ${subject} for other classes, but not for ${who}.${unreadFilesNote(code)}`,
    ...withNearest(name, match),
  };
}

export const notInGame: Rule = {
  code: 'not-in-game',
  severity: 'warning',
  summary:
    "The game's code cannot spawn a class, or never reads a key, input or output. Either the FGD or the code may be the one to change. It also reports a key that the game has, but that this class's code cannot reach, and one that the editor takes the model from while the game takes it from another. It is a hint where the code may read the name in a way that cannot be followed. To keep a key that is only a note, start its name with `_` or make it `readonly`. This rule needs the setting `game.code`.",
  example: {
    game: { code: ['.'] },
    wrong:
      '@PointClass = env_bell [ output OnRing(void) ]\n//- bell.cpp\nLINK_ENTITY_TO_CLASS( env_bell, CBell );\nBEGIN_DATADESC( CBell )\n    DEFINE_OUTPUT( m_OnRung, "OnRung" ),\nEND_DATADESC()',
    right:
      '@PointClass = env_bell [ output OnRung(void) ]\n//- bell.cpp\nLINK_ENTITY_TO_CLASS( env_bell, CBell );\nBEGIN_DATADESC( CBell )\n    DEFINE_OUTPUT( m_OnRung, "OnRung" ),\nEND_DATADESC()',
  },
  checkFile: gameProblems('code'),
  checkGame(entry, scope, report) {
    const { code } = scope.game;
    const name = isClass(entry.item) ? entry.item.node.name : undefined;
    if (!code || !name) return;
    const pairing = pairingIn(scope.load, entry.path, code);
    if (!pairing.fits) {
      const advice =
        "Check the setting 'game.code'. Until then, the FGD is not compared with the code.";
      if (pairing.first === entry)
        report({ at: name, severity: 'warning', message: wrongPairMessage(pairing, code), advice });
      return;
    }
    const subclasses = linkedSubclasses(entry, code);
    const findings = [
      isEntity(entry) ? checkClass(name, scope.load, code) : undefined,
      ...membersOf(entry.item).map((member) =>
        subclasses.length > 0 && member.type
          ? checkMember(member, subclasses, entry, scope, code)
          : undefined,
      ),
    ];
    for (const finding of findings) if (finding) report(finding);
  },
};
