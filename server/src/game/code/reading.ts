/** What a game does with one member of one class. */
import { ROOT_CLASS } from './engines/cpp';
import type { CodeMember } from './facts';
import type { GameCode } from './game-code';

/**
 * `unknown` is a name that something else may read, such as the compiler. `elsewhere` is one that
 * only other classes declare, and `unreached` a field of every entity that this class's code never
 * gets to. `quoted` is only in a string of the code, and `passed` goes to a function that was not
 * followed. `reversed` is an input that the class has as an output, or the other way round.
 */
export type Reading =
  'read' | 'unknown' | 'elsewhere' | 'unreached' | 'quoted' | 'passed' | 'reversed' | 'never';

export const OPPOSITE = { input: 'output', output: 'input' } as const;

const LIGHT = /^light(?:_|$)/;
/** These have no code to speak of. They are there for the compiler, or to be given any field. */
const MARKER = /^(?:info_null|info_notnull|worldspawn)$/;

function takesFamily(code: GameCode, className: string, name: string): boolean {
  const owners = code.ownersOf(className);
  // A proxy may pass a key on to the class that has the prefix.
  const prefixes = code.engine.hasIndirectMembers
    ? [...code.prefixes]
    : owners.flatMap((owner) => owner.prefixes ?? []);
  const mayBeSplit = (): boolean => /\d/.test(name) || code.mentionOf(name) !== undefined;
  return (
    owners.some(
      ({ isOpen, passesKeysOn }) => isOpen === true || (passesKeysOn === true && mayBeSplit()),
    ) ||
    prefixes.some((prefix) => name.toLowerCase().startsWith(prefix.toLowerCase())) ||
    code.isNumbered(name)
  );
}

/** Whether some of a class's bases are in files that were not read. Interfaces do not count. */
function hasUnseenBase(code: GameCode, className: string): boolean {
  const chain = code.chainOf(className);
  return chain.length > 0 && code.entityCountOf(ROOT_CLASS) > 0 && !chain.includes(ROOT_CLASS);
}

function readingOfUndeclared(
  code: GameCode,
  className: string,
  kind: CodeMember['kind'],
  name: string,
): Reading {
  const { engine } = code;
  if (takesFamily(code, className, name)) return 'unknown';
  if (kind !== 'key' && code.find(className, OPPOSITE[kind], name).length > 0) return 'reversed';
  const others = code.named(kind, name);
  // An owner that no entity inherits from is a part or a helper, which any class may use.
  if (others.some(({ owner = '' }) => code.entityCountOf(owner) === 0)) return 'unknown';
  const owners = code.ownersOf(className);
  if (others.length > 0)
    return hasUnseenBase(code, className) || owners.some(({ passesMapDataOn }) => passesMapDataOn)
      ? 'unknown'
      : 'elsewhere';
  const mention = code.mentionOf(name);
  if (mention && engine.hasIndirectMembers) return 'unknown';
  if (mention?.name === name && engine.comparesKeysByHand) return 'quoted';
  return kind === 'key' && owners.some(({ passesKeysOn }) => passesKeysOn) ? 'passed' : 'never';
}

/** Whether the compiler or the engine may read it, or the game in a way that has no table. */
function isForOthers(
  code: GameCode,
  className: string,
  kind: CodeMember['kind'],
  name: string,
): boolean {
  const { engine } = code;
  if (kind !== 'key') return !engine.hasConnections;
  return (
    engine.otherKeys.test(name) ||
    (LIGHT.test(className) && engine.lightKeys?.test(name) === true) ||
    (engine.mayLackKeyTable === true && !code.hasSharedKeys)
  );
}

export function readingOf(
  code: GameCode,
  className: string,
  kind: CodeMember['kind'],
  written: string,
): Reading {
  // Hammer lets a key be repeated as `name#2`.
  const [name = ''] = written.split('#');
  const [found] = code.find(className, kind, name);
  if (isForOthers(code, className, kind, name)) return found ? 'read' : 'unknown';
  if (!found) return readingOfUndeclared(code, className, kind, name);
  return LIGHT.test(className) ||
    MARKER.test(className) ||
    code.mayRead(className, found.variable ?? found.name)
    ? 'read'
    : 'unreached';
}
