/** Follows the connections of one map to the classes of their targets. */
import { append } from '../../base/lists';
import { pairOf, type MapEntity, type MapPair, type MapUse } from './map-entity';

export interface InputUse extends MapUse {
  readonly input: string;
  /** The classes of all the entities that the target names, in lower case and sorted. */
  readonly classes: readonly string[];
}

/** Hammer separates a connection's fields with an escape character, or formerly with commas. */
const FIELD_SEPARATOR = '\x1b';
const FIELD_COUNT = 5;
/** A target, an input, a parameter, a delay and a count. */
const WITH_COMMAS = /^(?:[^,]*,){3}[-+.\de]*,-?\d+$/;
const STARTS_WITH_TWO_NUMBERS = /^(?:[-+.\d ]+,){2}/;
const USUAL_OUTPUT = /^(?:On|Out)[A-Z]/;

/** Outside a `.vmf`, a connection is stored as a key. In other games, a list with commas is a plain value. */
export function isStoredConnection({ key, value }: MapPair, mayBeSource: boolean): boolean {
  if (value.includes(FIELD_SEPARATOR)) return value.split(FIELD_SEPARATOR).length >= FIELD_COUNT;
  if (!value.includes(',') || !(mayBeSource || USUAL_OUTPUT.test(key))) return false;
  return WITH_COMMAS.test(value) && !STARTS_WITH_TWO_NUMBERS.test(value);
}

/** An instance fills these in, or passes them on to its own entities. */
export const belongsToInstance = (name: string): boolean => /^instance:|\$/i.test(name);

const RENAMING = /^targetname[ :]+(\S+)/i;

function fieldsOf({ value }: MapPair): string[] {
  return value.split(value.includes(FIELD_SEPARATOR) ? FIELD_SEPARATOR : ',');
}

const classOf = ({ className }: MapEntity): string => className.value.toLowerCase();

/** What stands before the `*` of a target that has one. */
const stemOf = (target: string): string | undefined =>
  target.includes('*') ? target.slice(0, target.indexOf('*')) : undefined;

/** The classes of the names that start with each stem. Each name is looked at once, for all stems. */
function classesByStem(
  stems: readonly string[],
  byName: ReadonlyMap<string, readonly string[]>,
): Map<string, Set<string>> {
  const byStem = new Map(stems.map((stem) => [stem, new Set<string>()]));
  const lengths = [...new Set(stems.map(({ length }) => length))].sort((a, b) => a - b);
  for (const [name, classes] of byName) {
    for (const length of lengths) {
      if (name === '' || length > name.length) break;
      const found = byStem.get(name.slice(0, length));
      if (found) for (const className of classes) found.add(className);
    }
  }
  return byStem;
}

export function inputUsesIn(entities: readonly MapEntity[]): InputUse[] {
  const connections = entities.flatMap((entity) =>
    entity.connections.map((pair) => ({ entity, pair, fields: fieldsOf(pair) })),
  );
  if (connections.length === 0) return [];
  const byName = new Map<string, string[]>();
  for (const entity of entities)
    append(byName, pairOf(entity, 'targetname')?.value.toLowerCase() ?? '', classOf(entity));
  const allClasses = new Set(entities.map(classOf));
  // While the game runs, any entity may come to have one of these names.
  const givenLater = new Set(
    connections.flatMap(
      ({ fields: [, , parameter = ''] }) => RENAMING.exec(parameter)?.[1]?.toLowerCase() ?? [],
    ),
  );
  const byStem = classesByStem(
    connections.flatMap(({ fields: [target = ''] }) => stemOf(target.toLowerCase()) ?? []),
    byName,
  );

  function findClasses(target: string): string[] {
    if (target === '' || target.startsWith('!') || givenLater.has(target)) return [];
    const stem = stemOf(target);
    const named = new Set(stem === undefined ? byName.get(target) : byStem.get(stem));
    return named.size === 0 && allClasses.has(target) ? [target] : [...named].sort();
  }

  const known = new Map<string, string[]>();
  return connections.flatMap(({ entity, pair, fields: [written = '', input = ''] }) => {
    const target = written.toLowerCase();
    if (belongsToInstance(target) || belongsToInstance(input)) return [];
    const classes =
      target === '!self' ? [classOf(entity)] : (known.get(target) ?? findClasses(target));
    known.set(target, classes);
    return classes.length > 0 ? { path: entity.path, pair, input: input || 'Use', classes } : [];
  });
}
