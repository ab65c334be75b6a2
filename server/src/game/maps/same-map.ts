/** Tells which files are one map, such as a source, its export and what was compiled from that. */
import { append } from '../../base/lists';
import { folderOf, nameOf } from '../../project/paths';
import type { MapDigest } from './map-digest';
import { endingOf, hasLines, isCompilerOutput, MAP_ENDINGS } from './map-entity';

export interface ReadMap extends MapDigest {
  readonly path: string;
}

/** The files of one map. The first is its source. */
type Copies = [source: ReadMap, ...made: ReadMap[]];

/** An editor adds these to the world as it exports. */
const EXPORT_KEYS = ['mapversion', 'wad', '_generator'];

/** TrenchBroom's default name for the export that it compiles. */
const isExportToCompile = ({ path }: ReadMap): boolean => /-compile\.map$/i.test(path);

/** Such an export comes just after the other `.map` files. */
const rankOf = (file: ReadMap): number =>
  2 * MAP_ENDINGS.indexOf(endingOf(file.path)) + Number(isExportToCompile(file));
const stemOf = ({ path }: ReadMap): string =>
  nameOf(path)
    .toLowerCase()
    .replace(/(?:-compile)?\.\w+$/, '');
const isBeside = (a: ReadMap, b: ReadMap): boolean => folderOf(a.path) === folderOf(b.path);

const withParts = (origin: string, change: (part: number) => number): string =>
  origin
    .split(' ')
    .map((part) => change(Number(part)))
    .join(' ');

function placesOf({ uses }: ReadMap, whole: (part: number) => number): string[] {
  return uses
    .find('key', 'origin')
    .map(({ classes, pair }) => `${classes.join()} ${withParts(pair.value, whole)}`);
}

/**
 * Most entities of the smaller file stand where those of the other do. An export may round a place
 * or cut it, and a compiler gives places to brush entities that had none.
 */
function isMadeFrom(made: ReadMap, source: ReadMap): boolean {
  if (isExportToCompile(made) && isBeside(made, source)) return true;
  const [places, rounded] = [placesOf(made, Math.round), placesOf(source, Math.round)];
  const count = Math.min(places.length, rounded.length);
  if (count === 0)
    return (isBeside(made, source) || isCompilerOutput(made.path)) && hasAllClassesOf(source, made);
  const known = new Set([...rounded, ...placesOf(source, Math.trunc)]);
  return places.filter((place) => known.has(place)).length > count / 2;
}

function hasAllClassesOf(source: ReadMap, made: ReadMap): boolean {
  const classesOf = ({ uses }: ReadMap): string[] =>
    uses.find('class', 'classname').flatMap(({ classes }) => classes);
  const known = new Set(classesOf(source));
  return classesOf(made).every((name) => known.has(name));
}

/** Two files of one editor's format are two maps, or two versions that are both kept. */
function belongsTo(copies: Copies, file: ReadMap): boolean {
  const hasRoom =
    isCompilerOutput(file.path) || copies.every((copy) => rankOf(copy) < rankOf(file));
  return hasRoom && copies.some((copy) => isMadeFrom(file, copy));
}

function valuesOf({ uses }: ReadMap, key: string): string {
  const plain = (value: string): string => (key === 'origin' ? withParts(value, Number) : value);
  return uses
    .find('key', key)
    .filter(({ classes }) => classes[0] !== 'worldspawn' || !EXPORT_KEYS.includes(key))
    .map(({ classes, pair }) => `${classes.join()} ${plain(pair.value)}`)
    .sort()
    .join('\n');
}

function* saysTheSame(a: ReadMap, b: ReadMap): Generator<void, boolean> {
  for (const key of new Set([...a.uses.namesOf('key'), ...b.uses.namesOf('key')])) {
    if (valuesOf(a, key) !== valuesOf(b, key)) return false;
    yield;
  }
  return true;
}

/** The source counts, since the others may be older. But where a text says the same, its lines can be opened. */
function* chooseFrom([source, ...made]: Copies): Generator<void, ReadMap> {
  const text = hasLines(source.path) ? undefined : made.find(({ path }) => hasLines(path));
  return text && (yield* saysTheSame(source, text)) ? text : source;
}

/** Sorts files with one name into maps. A file beside a source has the first claim to be its export. */
function* groupsOf(files: readonly ReadMap[]): Generator<void, Copies[]> {
  const hasSourceBeside = (file: ReadMap): number =>
    Number(files.some((other) => rankOf(other) < rankOf(file) && isBeside(file, other)));
  const inOrder = files
    .map((file) => ({ file, claim: hasSourceBeside(file) }))
    .sort((a, b) => rankOf(a.file) - rankOf(b.file) || b.claim - a.claim);
  const groups: Copies[] = [];
  for (const { file } of inOrder) {
    const near = groups.filter(([source]) => isBeside(file, source));
    const own = [...near, ...groups].find((copies) => belongsTo(copies, file));
    if (own) own.push(file);
    else groups.push([file]);
    yield;
  }
  return groups;
}

/** One file for each map. Text comes first, so that a first use has a line if it can. */
export function* distinctMaps(files: readonly ReadMap[]): Generator<void, ReadMap[]> {
  const byStem = new Map<string, ReadMap[]>();
  for (const file of files) append(byStem, stemOf(file), file);
  const chosen: ReadMap[] = [];
  for (const namesakes of byStem.values())
    for (const copies of yield* groupsOf(namesakes)) chosen.push(yield* chooseFrom(copies));
  const orderOf = (file: ReadMap): number =>
    2 * Number(!hasLines(file.path)) + Number(isCompilerOutput(file.path));
  return chosen.sort((a, b) => orderOf(a) - orderOf(b) || (a.path < b.path ? -1 : 1));
}
