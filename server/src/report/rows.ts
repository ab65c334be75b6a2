/** Lays a report out as rows. The command prints them, and an editor makes each a link. */
import { countOf } from '../base/english';
import { append } from '../base/lists';
import type { Bundle } from '../bundle/bundle';
import { caveatRows, groupRow, type PlacedRow, placeInBundle } from '../bundle/rows';
import type { ClassSource } from '../game/classes/class-source';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import { unreadNote } from '../game/unread';
import type { Place } from '../model/workspace';
import { type ClassUse, type Lack, lacksOf, mapReportOf } from './index';

interface Subject {
  readonly bundle: Bundle;
  readonly game: Game;
  /** A path as the reader should see it. */
  readonly show: (path: string) => string;
}

function startOfLine(path: string, line: number): Place {
  const start = { line: line - 1, character: 0 };
  return { path, range: { start, end: start } };
}

function headingOf({ class: name, base }: Lack, { conventions }: ClassSource): string {
  if (base === null) return name;
  return `Every class that ${conventions.sharing} ${base}, such as ${name}`;
}

function labelOf({ kind, class: name, member, type, value }: Lack): string {
  if (member === null) return name;
  if (value === undefined) return `${kind} ${member}(${type ?? ''})`;
  return member === String(value) ? `flag ${value}` : `flag ${value}, ${member}`;
}

function codeRows({ bundle, game, show }: Subject, code: ClassSource): PlacedRow[] {
  const lacks = lacksOf(bundle.load, code);
  const rowOf = (lack: Lack): PlacedRow => ({
    kind: 'code',
    label: labelOf(lack),
    note: `(${show(lack.file)}:${lack.line})`,
    location: startOfLine(lack.file, lack.line),
  });
  const members = lacks.filter(({ kind }) => kind !== 'class');
  const byHeading = new Map<string, Lack[]>();
  for (const lack of members) append(byHeading, headingOf(lack, code), lack);
  const classesWithLacks = [...byHeading].map(([label, group]): PlacedRow => ({
    kind: 'class',
    label,
    location: placeInBundle(bundle, group[0]?.class ?? ''),
    children: group.map(rowOf),
  }));
  return [
    ...caveatRows(unreadNote(game, 'code')),
    groupRow(
      'Classes that the game has and the FGD lacks',
      lacks.filter(({ kind }) => kind === 'class').map(rowOf),
    ),
    groupRow('Members that the game has and the FGD lacks', classesWithLacks, members.length),
  ];
}

function mapRows({ bundle, game, show }: Subject, maps: GameMaps): PlacedRow[] {
  const { count, used, unused, unknown } = mapReportOf(bundle.load, maps, (path) => path);
  const note = unreadNote(game, 'maps');
  const amountOf = (use: ClassUse): string =>
    `${countOf(use.entities, 'entity')} in ${countOf(use.maps, 'map')}`;
  const classRow = (label: string): PlacedRow => ({
    kind: 'class',
    label,
    location: placeInBundle(bundle, label),
  });
  const unknownRow = (use: ClassUse): PlacedRow => ({
    kind: 'map',
    label: use.class,
    note: `${amountOf(use)}  (${show(use.file)}${use.line === null ? '' : `:${use.line}`})`,
    location: use.line === null ? undefined : startOfLine(use.file, use.line),
  });
  return [
    ...caveatRows(note),
    groupRow(
      `Classes that are used in ${countOf(count, 'map')}`,
      used.map((use) => ({ ...classRow(use.class), note: amountOf(use) })),
    ),
    groupRow(
      note === undefined
        ? 'Classes that no map uses'
        : 'Classes that are in no map that could be read',
      unused.map(classRow),
    ),
    groupRow('Classes that the maps use and the FGD lacks', unknown.map(unknownRow)),
  ];
}

export function reportRows(subject: Subject): PlacedRow[] {
  const { code, maps } = subject.game;
  return [...(code ? codeRows(subject, code) : []), ...(maps ? mapRows(subject, maps) : [])];
}

function linesOf({ label, note, children = [] }: PlacedRow): string[] {
  return [
    note === undefined ? label : `${label}  ${note}`,
    ...children.flatMap(linesOf).map((line) => `  ${line}`),
  ];
}

/** An empty line stands between the groups. */
export function reportLines(rows: readonly PlacedRow[]): string[] {
  return rows.flatMap((row) => ['', ...linesOf(row)]).slice(1);
}
