/** What Hammer 4, the Source editor, accepts. */
import { SRCTOOLS_ONLY } from '../constructs';
import { all, forgives, HANGS, loses, refuses, REFUSES, words, type Dialect } from '../dialect';
import { HAMMER4_LOOKS } from '../looks';
import { readAsHammer4 } from '../readers/hammer4';

const SOURCE_DIRECTIVES = words(`@npcclass @filterclass @keyframeclass @moveclass @mapsize
  @materialexclusion @autovisgroup`);

const SOURCE_HELPERS = words(`sphere line cylinder frustum lightcone origin vecline axis sidelist
  wirebox obb keyframe lightprop overlay overlay_transition animator quadbounds sweptplayerhull
  worldtext catapult halfgridsnap studioprop`);

export const hammer4: Dialect = {
  id: 'hammer4',
  name: 'Hammer 4',
  knownFrom:
    'The FGD library of Source SDK 2013, read in source. Other branches of Source accept more: ' +
    "`boolean`, `node_id` and `particlesystem`, which their games' files use, are allowed here.",
  refusal: 'reports an error and drops the class',
  strictReader: readAsHammer4,
  hasForks: true,
  directives: {
    known: words('@baseclass @pointclass @solidclass @include', SOURCE_DIRECTIVES),
    other: refuses('reports an error and skips it'),
  },
  keyTypes: {
    known: words(`angle angle_negative_pitch axis boolean choices color1 color255 decal filterclass
      flags float instance_file instance_parm instance_variable integer material node_dest node_id npcclass
      origin particlesystem pointentityclass scene script scriptlist side sidelist sound sprite string studio
      target_destination target_name_or_class target_source vecline vector`),
    other: REFUSES,
  },
  ioTypes: {
    known: words(
      'void integer bool string float vector color255 target_destination ehandle script',
    ),
    other: REFUSES,
  },
  modifiers: { known: words('readonly report'), other: REFUSES },
  helpers: {
    known: words('base size color studio iconsprite sprite decal light instance', SOURCE_HELPERS),
  },
  constructs: {
    ...all(REFUSES, SRCTOOLS_ONLY),
    ...all(REFUSES, [
      'block-comment',
      'crlf-string',
      'escaped-quote',
      'unusual-name',
      'numeric-class-name',
      'quoted-integer',
      'quoted-node',
      'mapsize-shape',
      'connection-modifier',
      'quoted-flag',
      'decimal-float',
      'decimal-integer',
      'decimal-choice',
      'decimal-string',
      'decimal-box',
      'class-url',
      'empty-class-description',
      'bare-helper',
      'halfgridsnap-parentheses',
      'empty-base',
      'base-without-commas',
      'dictionary',
      'empty-label',
      'trailing-colon',
      'key-named-key',
      'key-named-input',
      'report-first',
      'repeated-modifier',
      'flags-label',
      'missing-list',
      'unexpected-list',
      'choice-help',
      'flag-help',
      'flag-without-state',
    ]),
    ...all(HANGS, [
      'symbol-in-name',
      'expression-symbol',
      'snippet-use',
      'no-break-space',
      'inner-mark',
    ]),
    ...all(loses('turns the backslash and the next character into one garbage byte'), [
      'backslash-escape',
      'trailing-backslash',
    ]),
    ...all(loses('does not understand it, and shows no model'), [
      'model-expression',
      'legacy-model',
      'legacy-decal',
    ]),
    'backslash-include': refuses('reads the backslash as an escape, and does not find the file'),
    'bare-model-path': loses('splits it at each dot and slash, and shows no model'),
    'second-model': loses('may show both models, or the wrong one'),
    'cr-comment': loses('reads all that follows, up to the next LF, as part of the comment'),
    'leading-plus': forgives('ignores it, but other editors refuse it'),
    'split-keyword': forgives('allows that, but other editors refuse it'),
    'integer-caption': forgives('allows that, but TrenchBroom refuses it'),
    'integer-text': loses('loads it, but may not read it as you meant'),
    'backslash-path': loses('reads the backslash as an escape and garbles the path'),
    'long-comment': refuses('skips only the first 1023 and parses the rest'),
    'multiline-string': loses('refuses it as soon as the file is saved with CRLF line ends'),
    'dangling-plus': forgives('ignores it, but other editors refuse it'),
    'expression-equals': refuses('drops the class without a message'),
  },
  mistakes: {
    byteOrderMark: HANGS,
    boxShape: REFUSES,
    baseCase: refuses('matches the letter case, so it drops the class'),
    lateBase: refuses('needs the base to be declared first'),
    ownBase: refuses('crashes on it'),
    booleanDefault: REFUSES,
    brokenKeyPositions: { kind: 'hangs', effect: 'crashes on it' },
    retypedKey: refuses('reports an error and keeps the first type'),
    retypedBase: { ...loses('keeps the first and drops the other'), common: true },
    lostFlags: {
      ...loses("keeps only the last base's flags, up to the first bit that the class repeats"),
      common: true,
    },
    includeLoop: { kind: 'hangs', effect: 'follows the loop until it crashes' },
    includeFromRoot: loses('looks beside the including file, then in its own working folder'),
  },
  limits: {
    name: 64,
    label: 128,
    value: 127,
    description: 8191,
    keys: 128,
    compiledKey: 30,
    stringBuffer: 1023,
  },
  caseSensitive: { classes: true, keys: false },
  rereadsIncludes: true,
  decodesEscapes: true,
  assetNames: {
    model: { folder: '', endings: ['.mdl'] },
    picture: { folder: 'materials/', endings: ['.vmt'] },
  },
  savesVmf: true,
  looks: HAMMER4_LOOKS,
  modelHelper: 'studio',
  inheritance: {
    winningBase: 'last',
    winningKey: 'last',
    winningConnection: 'first',
    keysByPosition: true,
    fixedTypes: true,
    sameTypes: new Map([['boolean', 'choices']]),
    flags: 'until-overlap',
    mergesRepeatedFlags: true,
    choices: 'replace',
    helpers: 'box',
    colorFromFirstBase: true,
  },
  fileNameWords: ['hammer', 'hammer4'],
  strongClues: { directives: SOURCE_DIRECTIVES, helpers: SOURCE_HELPERS, paths: /\.vmt$/i },
  weakClues: { constructs: ['input-output'] },
};
