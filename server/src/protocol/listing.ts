/** A list whose rows lead to places: the changes between two FGDs, or a report. */
import type { Location } from 'vscode-languageserver-types';

/** Inside the server, a row leads to a path and not yet to a URI. */
export interface Row<Where = Location> {
  readonly kind: 'group' | 'breaking' | 'caveat' | 'class' | 'code' | 'map';
  readonly label: string;
  /** Stands after the label, less boldly. */
  readonly note?: string;
  readonly location?: Where;
  /** For something that the FGD lacks: the entry of `game.ignore` that declines it. */
  readonly ignore?: string;
  readonly children?: readonly Row<Where>[];
}

export interface Listing {
  readonly title: string;
  readonly rows: readonly Row[];
  /** The same, as the command line prints it. */
  readonly text: string;
  readonly language: 'diff' | 'plaintext';
}

/** Why there is no list. */
export interface Problem {
  readonly problem: string;
}

/** The entries of `game.ignore` that decline these rows and all under them. */
export function ignoreEntriesIn(rows: readonly Row[]): string[] {
  return rows.flatMap(({ ignore, children = [] }) => ignore ?? ignoreEntriesIn(children));
}
