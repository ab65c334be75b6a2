/** How a game's maps are found, read and joined. */
import { BadFile } from '../bytes';
import type { FileKind } from '../indexes/file-kind';
import { GameMaps, joinMaps } from './game-maps';
import { digestOf, type MapDigest } from './map-digest';
import { isMapPath, readMap } from './read-map';

export const MAPS: FileKind<MapDigest | BadFile, GameMaps> = {
  title: 'maps',
  wants: isMapPath,
  *read(host, path, codePage) {
    const entities = yield* readMap(host, path, codePage);
    return entities instanceof BadFile ? entities : yield* digestOf(path, entities);
  },
  join: joinMaps,
};
