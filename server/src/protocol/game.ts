/** The parts of a game that a project can link. */

export const GAME_PARTS = ['code', 'assets', 'maps'] as const;
export type GamePart = (typeof GAME_PARTS)[number];
