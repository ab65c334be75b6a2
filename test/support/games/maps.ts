/** Small maps in each format, and a workspace that has them linked. */
import { compress } from 'lzma1';
import { fixture, ROOT } from '../fixture';
import { concat, i32, struct } from './binary';
import { jmf, rmf, RMF_VERSIONS } from './saved-maps';

const pairs = (keys) =>
  Object.entries(keys)
    .map(([key, value]) => `"${key}" "${value}"\n`)
    .join('');

export const entity = (classname, keys = {}, brushes = '') =>
  `{\n${pairs({ classname, ...keys })}${brushes}}\n`;

export const vmfEntity = (classname, keys = {}, connections = []) =>
  `entity\n{\n${pairs({ classname, ...keys })}connections\n{\n${connections.map(([output, value]) => pairs({ [output]: value })).join('')}}\n}\n`;

const PLANE = '( 0 0 0 ) ( 8 0 0 ) ( 0 8 0 )';
const BRUSHES = {
  quake: `// brush 0\n{\n${PLANE} {fence 0 0 0 1 1\n}\n`,
  valve: `{\n${PLANE} {blue [ 1 0 0 0 ] [ 0 -1 0 0 ] 0 1 1\n}\n`,
  quake2: `{\n${PLANE} e1u1/rock 0 0 0 1 1 134217728 0 0\n}\n`,
  quake3: `{\nbrushDef\n{\n${PLANE} ( ( 1 0 0 ) ( 0 1 0 ) ) rock 0 0 0\n}\n}\n{\npatchDef2\n{\nrock\n( 3 3 0 0 0 )\n(\n( ( 0 0 0 0 0 ) )\n)\n}\n}\n`,
  oneLine: `{ ${PLANE} rock 0 0 0 1 1 }\n`,
};

const withBrushes = (brushes) => entity('worldspawn', {}, brushes) + entity('buoy', { depth: 4 });
const ENTITIES = `${withBrushes('')}\0`;

export const bsp = (signature, place, text = ENTITIES) =>
  concat(struct(64, { 0: signature, [place]: 64, [place + 4]: text.length }), text);

/** A lump as Valve packs it. */
export function packedLump(text = ENTITIES) {
  const stream = compress(concat(text), 1);
  return concat('LZMA', i32(text.length, stream.length - 13), stream.slice(0, 5), stream.slice(13));
}

const SAVED = { entities: [{ classname: 'buoy', keys: { depth: 4 }, brushes: 2 }] };

/** Each holds a `worldspawn`, and a `buoy` with a `depth` of 4. */
export const MAPS = {
  ...Object.fromEntries(
    Object.entries(BRUSHES).map(([form, brushes]) => [`${form}.map`, withBrushes(brushes)]),
  ),
  'windows.MAP': withBrushes(BRUSHES.quake).replaceAll('\n', '\r\n'),
  'marked.map': concat('\xef\xbb\xbf', withBrushes(BRUSHES.quake)),
  'source.vmf': `versioninfo\n{\n"mapversion" "1"\n}\nworld\n{\n"classname" "worldspawn"\nsolid\n{\nside\n{\n"material" "{ROCK"\n}\n}\n}\nhidden\n{\nentity\n{\n"classname" "buoy"\n"depth" "4"\neditor\n{\n"color" "0 0 0"\n}\n}\n}\n`,
  'plain.ent': ENTITIES,
  'quake.bsp': bsp(29, 4),
  'goldsrc.bsp': bsp(30, 4),
  'quake2.bsp': bsp('IBSP', 8),
  'source.bsp': bsp('VBSP', 8),
  'packed.bsp': bsp('VBSP', 8, packedLump()),
  ...Object.fromEntries(RMF_VERSIONS.map((version) => [`${version}.rmf`, rmf(SAVED, version)])),
  '121.jmf': jmf(SAVED, 121),
  '122.JMF': jmf(SAVED, 122),
};

export const MAPS_CONFIG = '//- fgdconfig.json\n{ "game": { "maps": ["maps"] } }\n';

/** Fixture text for an FGD with these files in its folder of maps. */
export const withMaps = (fgd, maps) =>
  `${fgd}\n${MAPS_CONFIG}${Object.entries(maps)
    .map(([name, text]) => `//- maps/${name}\n${text}`)
    .join('')}`;

/** A fixture whose maps may be binary. */
export function binaryMapFixture(fgd, maps, target?) {
  const files = Object.entries(maps).map(([name, map]) => [`${ROOT}/maps/${name}`, concat(map)]);
  return fixture(`${fgd}\n${MAPS_CONFIG}`, target, new Map(files));
}

export const mapFixture = (fgd, maps, target = 'hammer4') => fixture(withMaps(fgd, maps), target);
