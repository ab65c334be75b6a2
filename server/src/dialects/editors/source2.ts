/** What the Source 2 tools accept. */
import { SRCTOOLS_ONLY } from '../constructs';
import { all, loses, notes, UNSEEN, words, type Dialect } from '../dialect';
import { HAMMER4_LOOKS } from '../looks';
import { hammer4 } from './hammer4';

const DIRECTIVES = words(`@overrideclass @exclude @entitygroup @visgroupfilter @gridnav @helpinfo
  @pathclass @pathnodeclass @cableclass @struct @modelgamedata @modelanimevent @modelbreakcommand
  @vdata @vdataderived`);

const TYPES =
  words(`animgraph animgraph_enum bodygroupchoices collision_property color255alpha curve
  gameitemclass gameunitclass local_point localaxis lod_level materialgroup model_attachment
  model_bodygroup model_bone model_breakpiece model_cloth_effect model_cloth_vertex_map
  modelstatechoices node_id_list npc_ability_name panorama_image parentattachment particle_cfg
  propdataname remove_key surface_properties tag_list tag_list_dynamic text_block vector2d
  world_point resource: resource_choices: array: struct: kv3: vdata_choice: subclass_choice:`);

const HELPERS =
  words(`metadata tags global game_data_list model_archetypes editormodel selected_line
  wirebox_local box_oriented box_world_aligned centered_box_oriented drawangles drawangles_local
  vecline_local text_local`);

/** The set of types differs from game to game. */
const OPEN_ENDED = notes('may know it in your game');

export const source2: Dialect = {
  id: 'source2',
  name: 'Source 2',
  knownFrom:
    "Closed parser. Known from Valve's files; its helpers and types differ from game to game.",
  extends: hammer4.id,
  directives: {
    known: words(
      '@baseclass @pointclass @solidclass @npcclass @filterclass @keyframeclass @moveclass @include @mapsize',
      DIRECTIVES,
    ),
    other: UNSEEN,
  },
  keyTypes: {
    known: words(
      `string integer int float boolean bool choices flags angle vector vecline color255 decal
      material sound sprite studio scene scriptlist sidelist particlesystem node_id npcclass
      filterclass instance_file instance_variable sequence target_source target_destination
      target_name_or_class`,
      TYPES,
    ),
    other: OPEN_ENDED,
  },
  ioTypes: {
    known: words('void integer bool boolean string float vector color255 target_destination cpp'),
    other: OPEN_ENDED,
  },
  modifiers: { known: new Set(), other: UNSEEN },
  helpers: {
    known: words(
      'base size color studio studioprop model iconsprite decal sphere line cylinder frustum wirebox box halfgridsnap',
      HELPERS,
    ),
  },
  constructs: {
    ...all(UNSEEN, SRCTOOLS_ONLY),
    ...all(UNSEEN, [
      'block-comment',
      'no-break-space',
      'inner-mark',
      'class-url',
      'leading-plus',
      'split-keyword',
      'model-expression',
      'legacy-model',
      'legacy-decal',
      'choice-help',
      'key-prefix',
    ]),
    'dangling-plus': notes('appears to ignore it'),
  },
  mistakes: {
    boxShape: UNSEEN,
    lateBase: UNSEEN,
    missingPatchTarget: loses('has nothing to apply it to'),
  },
  caseSensitive: { keys: false },
  decodesEscapes: true,
  // A game ships its assets compiled, with `_c` after the ending.
  assetNames: {
    model: { folder: '', endings: ['.vmdl', '.vmdl_c'] },
    picture: { folder: 'materials/', endings: ['.vmat', '.vmat_c'] },
  },
  looks: HAMMER4_LOOKS,
  modelHelper: 'editormodel',
  inheritance: {
    winningBase: 'last',
    winningKey: 'last',
    flags: 'by-bit',
    choices: 'replace',
    helpers: 'all',
  },
  fileNameWords: ['source2'],
  strongClues: {
    constructs: ['dictionary'],
    directives: DIRECTIVES,
    helpers: HELPERS,
    types: TYPES,
    paths: /\.(?:vmdl|vmat)$/i,
  },
  weakClues: {},
};
