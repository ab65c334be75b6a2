/** How a game's maps are found, read and joined. */
import type { FileKind } from '../indexes/file-kind';
import { GameMaps, joinMaps } from './game-maps';
import { type MapFile, isMapPath, readMap } from './read-map';

export const MAPS: FileKind<MapFile, GameMaps> = {
  title: 'maps',
  wants: isMapPath,
  read: readMap,
  join: joinMaps,
};
