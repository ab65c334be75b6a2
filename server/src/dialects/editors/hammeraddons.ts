/** What the HammerAddons build accepts. It reads its sources with srctools. */
import { all, loses, refuses, REFUSES, words, type Dialect } from '../dialect';
import { HAMMER4_LOOKS } from '../looks';
import { readAsSrctools } from '../readers/srctools';
import { hammer4 } from './hammer4';

const DIRECTIVES = words('@snippet @colorvar');
const HELPERS = words('appliesto aliasof autovis orderby noinherit');
const UNKNOWN_TYPE = loses('warns, and passes the type on unchecked');

const KEY_TYPES = words(
  new Set([...hammer4.keyTypes.known].filter((type) => type !== 'side')),
  'void bool int node_id texture vec_dir vec_local angle_pitch angle_local soundscape',
);

const MODELS = words('studio studioprop lightprop');
const SPRITES = words('sprite iconsprite');

const REPLACED_HELPERS = new Map([
  ['size', words('size')],
  ['bbox', words('size')],
  ['color', words('color')],
  ...[...MODELS].map((name) => [name, words(MODELS, 'size')] as const),
  ...[...MODELS].map((name) => [`${name}()`, MODELS] as const),
  ...[...SPRITES].map((name) => [name, words(SPRITES, 'size')] as const),
]);

function counts(table: Record<string, readonly number[]>): Map<string, readonly number[]> {
  return new Map(
    Object.entries(table).flatMap(([names, allowed]) =>
      names.split(' ').map((name) => [name, allowed]),
    ),
  );
}

export const hammeraddons: Dialect = {
  id: 'hammeraddons',
  name: 'HammerAddons',
  knownFrom: 'The srctools parser and the HammerAddons build script, read in source.',
  refusal: 'stops with an error',
  strictReader: readAsSrctools,
  database: true,
  extends: hammer4.id,
  directives: {
    known: words(hammer4.directives.known, DIRECTIVES, '@extendclass'),
    other: REFUSES,
  },
  keyTypes: { known: KEY_TYPES, other: UNKNOWN_TYPE },
  ioTypes: { known: words(KEY_TYPES, 'ehandle'), other: UNKNOWN_TYPE },
  modifiers: { known: words('readonly report editor'), other: REFUSES },
  helpers: {
    known: words(hammer4.helpers.known, HELPERS, 'lightconenew orientedwidthheight bbox'),
  },
  helperCounts: counts({
    'studio studioprop iconsprite sprite origin vecline axis sidelist keyframe lightprop': [0, 1],
    'decal light overlay overlay_transition instance animator quadbounds sweptplayerhull worldtext catapult halfgridsnap':
      [0],
    'wirebox obb orientedwidthheight orientedwidthheighthalf': [2],
    sphere: [0, 1, 4],
    line: [5, 7],
    cylinder: [5, 6, 8, 9],
    frustum: [0, 1, 2, 3, 4, 5, 6, 7],
    lightcone: [0, 1, 2, 3, 4],
    'lightconenew color': [3],
    'size bbox': [3, 6],
    orientedboundingbox: [0, 1, 2, 3],
    clusteredlight: [1],
  }),
  boxCommas: true,
  resourceTypes: {
    known:
      words(`file entity func sound snd particle vscript_squirrel material mat texture tex choreo
      scene model mdl break_chunk weapon_script`),
    other: REFUSES,
  },
  constructs: {
    ...all(REFUSES, [
      'block-comment',
      'lone-slash',
      'no-break-space',
      'touching-comment',
      'trailing-backslash',
      'dangling-plus',
      'leading-plus',
      'split-keyword',
      'line-layout',
      'class-url',
      'model-expression',
      'legacy-model',
      'legacy-decal',
      'wrapped-helper',
      'mapsize-shape',
      'connection-modifier',
      'dictionary',
      'trailing-colon',
      'key-prefix',
      'key-named-input',
      'repeated-modifier',
      'missing-list',
      'unexpected-list',
      'choice-help',
    ]),
    'backslash-path': loses('reads the backslash as an escape and garbles the path'),

    'helper-case': loses('knows helpers only in lower case, and does not apply this one'),
  },
  mistakes: {
    boxShape: REFUSES,
    oddFlag: REFUSES,
    oddFlagState: loses('ticks a flag only for 1'),
    ownBase: refuses('replaces the base with this class, and stops at the loop'),
    wholeDecimal: loses('passes it on, but Hammer 4 needs a whole number'),
    classInTwoFiles: REFUSES,
  },
  caseSensitive: { classes: false, keys: false },
  freeOrder: true,
  choicesNeedLabel: true,
  flagsStartOn: true,
  decodesEscapes: true,
  assetNames: hammer4.assetNames,
  savesVmf: true,
  looks: HAMMER4_LOOKS,
  modelHelper: 'studio',
  inheritance: {
    winningBase: 'first',
    winningKey: 'last',
    flags: 'append',
    choices: 'append',
    helpers: 'all',
    copiedHelpers: { never: HELPERS, replaces: REPLACED_HELPERS },
  },
  fileNameWords: [],
  strongClues: {
    constructs: ['tags', 'resources', 'snippet-use', 'flag-exponent'],
    directives: DIRECTIVES,
    helpers: HELPERS,
  },
  weakClues: {},
};
