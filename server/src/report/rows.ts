/** Lays a report out as rows. The command prints them, and an editor makes each a link. */
import { countOf } from '../base/english';
import { append } from '../base/lists';
import type { Bundle } from '../bundle/bundle';
import { caveatRows, groupRow, type PlacedRow, placeInBundle } from '../bundle/rows';
import type { ClassSource } from '../game/classes/class-source';
import { ignoredFor, type Ignored } from '../game/classes/ignored';
import type { Game } from '../game/game';
import type { GameMaps } from '../game/maps/game-maps';
import { unreadNote } from '../game/unread';
import type { Place } from '../model/workspace';
import { type ClassUse, type Lack, lacksOf, mapReportOf, usesOf } from './index';

interface Subject {
  readonly bundle: Bundle;
  readonly game: Game;
  /** A path as the reader should see it. */
  readonly show: (path: string) => string;
}

function ignoredIn({ workspace, paths: [path = ''] }: Bundle): Ignored {
  return ignoredFor(workspace, path);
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
  const { maps } = game;
  const lacks = lacksOf(bundle.load, code, ignoredIn(bundle));
  // What mappers already type by hand is the most needed.
  const uses = new Map(lacks.map((lack) => [lack, maps ? usesOf(lack, maps) : 0]));
  lacks.sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  const rowOf = (lack: Lack): PlacedRow => {
    const count = uses.get(lack) ?? 0;
    const used = count > 0 ? `${countOf(count, 'use')} in the maps  ` : '';
    return {
      kind: 'code',
      label: labelOf(lack),
      note: `${used}(${show(lack.file)}:${lack.line})`,
      location: startOfLine(lack.file, lack.line),
      ignore: lack.ignore,
    };
  };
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

/** `lacks` stands before all else in the report, and `uses` after it. */
function mapRows(
  { bundle, game, show }: Subject,
  maps: GameMaps,
): Record<'lacks' | 'uses', PlacedRow[]> {
  const report = mapReportOf(bundle.load, maps, (path) => path, ignoredIn(bundle));
  const { count, used, unused, unknown } = report;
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
    ignore: use.class,
  });
  const lacks = [
    ...caveatRows(note),
    groupRow('Classes that the maps use and the FGD lacks', unknown.map(unknownRow)),
  ];
  const uses = [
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
  ];
  return { lacks, uses };
}

export function reportRows(subject: Subject): PlacedRow[] {
  const { code, maps } = subject.game;
  const { lacks = [], uses = [] } = maps ? mapRows(subject, maps) : {};
  return [...lacks, ...(code ? codeRows(subject, code) : []), ...uses];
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
