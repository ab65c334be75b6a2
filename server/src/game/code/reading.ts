/** What a game does with one member of one class. */
import { OPPOSITE } from '../classes/description';
import { ROOT_CLASS } from './engines/cpp';
import type { CodeMember } from './facts';
import type { Analysis } from './analysis';

/**
 * `unknown` is a name that something else may read, such as the compiler. `elsewhere` is one that
 * only other classes declare, and `unreached` a field of every entity that this class's code never
 * gets to. `quoted` is only in a string of the code, and `passed` goes to a function that was not
 * followed. `reversed` is an input that the class has as an output, or the other way round.
 */
export type Reading =
  | 'read'
  | 'unknown'
  | 'elsewhere'
  | 'probably elsewhere'
  | 'unreached'
  | 'quoted'
  | 'passed'
  | 'reversed'
  | 'never';

const LIGHT = /^light(?:_|$)/;
/** These have no code to speak of. They are there for the compiler, or to be given any field. */
const MARKER = /^(?:info_null|info_notnull|worldspawn)$/;

function takesFamily(code: Analysis, className: string, name: string): boolean {
  const owners = code.ownersOf(className);
  const prefixes =
    code.engine.undeclared.withOtherPrefix === 'unknown'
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
function hasUnseenBase(code: Analysis, className: string): boolean {
  const chain = code.chainOf(className);
  return chain.length > 0 && code.entityCountOf(ROOT_CLASS) > 0 && !chain.includes(ROOT_CLASS);
}

function readingOfUndeclared(
  code: Analysis,
  className: string,
  kind: CodeMember['kind'],
  name: string,
): Reading {
  const { undeclared } = code.engine;
  if (takesFamily(code, className, name)) return 'unknown';
  if (kind !== 'key' && code.find(className, OPPOSITE[kind], name).length > 0) return 'reversed';
  const others = code.named(kind, name);
  // An owner that no entity inherits from is a part or a helper, which any class may use.
  if (others.some(({ owner = '' }) => code.entityCountOf(owner) === 0)) return 'unknown';
  const owners = code.ownersOf(className);
  if (others.length > 0)
    return hasUnseenBase(code, className) || owners.some(({ passesMapDataOn }) => passesMapDataOn)
      ? 'unknown'
      : undeclared.inOtherClass;
  const mention = code.mentionOf(name);
  if (mention && undeclared.inString === 'unknown') return 'unknown';
  if (mention?.name === name && undeclared.inString === 'quoted') return 'quoted';
  return kind === 'key' && owners.some(({ passesKeysOn }) => passesKeysOn) ? 'passed' : 'never';
}

/** Whether the compiler or the engine may read it, or the game in a way that has no table. */
function isForOthers(
  code: Analysis,
  className: string,
  kind: CodeMember['kind'],
  name: string,
): boolean {
  const { engine } = code;
  if (kind !== 'key') return !engine.names.memberKinds.includes(kind);
  return (
    engine.names.otherKeys.test(name) ||
    (LIGHT.test(className) && engine.names.lightKeys.test(name)) ||
    (className === 'worldspawn' && engine.names.worldKeys.test(name)) ||
    (engine.undeclared.withoutKeyTable === 'unknown' && !code.hasSharedKeys)
  );
}

export function readingOf(
  code: Analysis,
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
