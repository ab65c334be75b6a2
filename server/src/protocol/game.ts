/** The parts of a game that a project can link. */

export const GAME_PARTS = ['code', 'assets', 'maps'] as const;
export type GamePart = (typeof GAME_PARTS)[number];

/** How far a linked part has been read. */
export interface PartStatus {
  readonly part: GamePart;
  readonly state: 'read' | 'reading' | 'paused' | 'not found';
  /** The files of code or the maps that were read, or the folders and archives of assets. */
  readonly count: number;
  /** Whole sentences. */
  readonly problems: readonly string[];
}

/** One row of the list in which the user links the game. */
export interface GameFolder {
  readonly part: GamePart;
  readonly uri: string;
  /** Short, and without the user's own folders in it. */
  readonly label: string;
  /** The setting that lists it now. Absent for a folder that was only found. */
  readonly listedIn?: 'project' | 'editor';
  /** How the project file spells it. */
  readonly written?: string;
  readonly exists: boolean;
}

/** A game's own FGD that was found on this computer. */
export interface FoundFgd {
  readonly uri: string;
  /** The name of the game's or editor's folder. */
  readonly owner: string;
  /** Its path in that folder. */
  readonly place: string;
}
