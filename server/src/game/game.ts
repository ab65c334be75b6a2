/** What lies outside the FGD, as the checks and the features see it. */
import type { GameCode } from './code/game-code';
import type { GamePart } from '../protocol/game';
import type { GameAssets } from './assets/game-assets';
import type { GameMaps } from './maps/game-maps';

export interface GameProblem {
  readonly part: GamePart;
  /** A whole sentence. */
  readonly message: string;
  /** The part is not being read, and will be once the user resumes it. */
  readonly isPaused?: boolean;
}

/** The game of one FGD. A part is absent if it is not set, or not read yet. */
export interface Game {
  readonly code?: GameCode | undefined;
  readonly assets?: GameAssets | undefined;
  readonly maps?: GameMaps | undefined;
  /** Why a part that is set, or some of it, cannot be used. */
  readonly problems: readonly GameProblem[];
}

export const NO_GAME: Game = { problems: [] };
