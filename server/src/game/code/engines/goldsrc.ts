/** Reads the entities of a GoldSrc or Xash game: its class links, entity variables and methods. */
import { GOLDSRC_KEYS, isUsualBase } from './usual-keys';
import { type CodeMember, type Facts } from '../facts';
import { readRoutine } from '../routines/read-routine';
import type { Tokens } from '../tokens/tokens';
import { CPP_FILES, createdIn, fieldType, linksIn, METHOD_STYLE } from './cpp';
import { anyOf, NEVER_READ, NO_NAME, QUAKE_NAMING, type CodeText, type Engine } from './engine';
import { isIncidentalInGoldSrc } from './incidental-keys';
import { readKeyValue } from './key-values';

/** Source's files have the same endings, and methods that would take long to read. */
function isOfGoldSrc({ tokens, outline }: CodeText): boolean {
  if (outline.functions.length === 0) return false;
  if (tokens.wordsStarting('KeyValueData').length > 0) return true;
  // Source still has `pev->` in comments and in dead code.
  const isVariables = (at: number): boolean => tokens.is(at, 'pev') && tokens.is(at + 1, '->');
  return (
    tokens.source.includes('pev->') && tokens.search([0, tokens.count], isVariables) !== undefined
  );
}

function variableAt(tokens: Tokens, row: number): CodeMember[] {
  if (!tokens.isWord(row + 2) || !tokens.text(row + 4).startsWith('FIELD_')) return [];
  return [{ ...tokens.name(row + 2), kind: 'key', type: fieldType(tokens.text(row + 4)) }];
}

/** The Unified SDK lists them as the data map of `entvars_t`. */
function variablesIn(tokens: Tokens): CodeMember[] {
  const start = tokens.wordsStarting('BEGIN_DATAMAP').find((at) => tokens.is(at + 2, 'entvars_t'));
  const end = start === undefined ? 0 : tokens.find('END_DATAMAP', [start, tokens.count]);
  const mapped =
    start === undefined
      ? []
      : tokens.wordsStarting('DEFINE_').filter((at) => at > start && at < end);
  return [...tokens.wordsStarting('DEFINE_ENTITY_'), ...mapped].flatMap((row) =>
    variableAt(tokens, row),
  );
}

function read(file: CodeText): Facts {
  const {
    tokens,
    outline: { functions },
  } = file;
  const [classes, variables] = [linksIn(tokens), variablesIn(tokens)];
  if (!isOfGoldSrc(file)) return { classes, members: variables };
  // The type of its parameter shows a helper of any name to be a reader of keys.
  const readings = functions
    .filter(({ parameters }) =>
      tokens.search(tokens.inside(parameters), (at) => tokens.is(at, 'KeyValueData')),
    )
    .map((head) => readKeyValue(tokens, head, 'szKeyName'));
  return {
    classes,
    members: [...variables, ...readings.flatMap(({ members }) => members)],
    owners: readings.flatMap(({ owners }) => owners),
    // A projectile is often made from its C++ class, and then gives itself its class name.
    created: createdIn(tokens, ['Create', 'CREATE_NAMED', 'classname']),
    routines: functions
      .filter(({ name }) => !/^(?:KeyValue|Save|Restore)$/.test(tokens.text(name)))
      .map((head) => readRoutine(tokens, head, METHOD_STYLE)),
  };
}

/** The entity variables that a mapper may set. They stand in where the folder lacks the game's own table. */
const MAPPER_VARIABLES = `globalname angles? target targetname netname message model spawnflags speed health frags
  skin body effects scale sequence frame framerate render(?:mode|amt|color|fx) dmg gravity friction weapons impulse
  noise[123]? team armorvalue avelocity dmg_(?:take|save) max_health button`;
const STATE_VARIABLES = `classname origin oldorigin velocity basevelocity movedir punchangle v_angle fixangle idealpitch
  pitch_speed ideal_yaw yaw_speed modelindex viewmodel weaponmodel absmin absmax mins maxs size ltime nextthink solid
  movetype light_level animtime takedamage deadflag view_ofs chain dmg_inflictor enemy aiment owner groundentity flags
  colormap teleport_time armortype waterlevel watertype dmgtime air_finished pain_finished radsuit_finished`;
/** The engine reads a few keys of the world, and the compilers read light styles. */
const COMPILER_KEYS = '_.* zhlt_.* light_origin light style wad mapversion';

export const goldsrc: Engine = {
  name: 'GoldSrc',
  reader: {
    files: CPP_FILES,
    read,
    weigh: ({ classes = [], members = [] }) => classes.length + members.length,
  },
  spawning: {
    by: 'class',
    callbacks: 'Precache Activate Use Touch Think Blocked TakeDamage Killed ObjectCaps'.split(' '),
  },
  names: {
    ignoresCaseOf: { classes: false, ownKeys: false, sharedKeys: true },
    memberKinds: ['key'],
    classes: QUAKE_NAMING,
    otherClasses: anyOf(
      `func_detail func_group func_landscape env_cubemap info_texlights info_compile_parameters
    info_hullshape info_smoothvalue info_translucent info_angularfade info_minlights info_chopscale
    info_unittype info_sunlight light_shadow light_bounce light_surface`,
      'i',
    ),
    otherKeys: anyOf(`${MAPPER_VARIABLES} ${STATE_VARIABLES} ${COMPILER_KEYS}`, 'i'),
    lightKeys: NO_NAME,
    worldKeys: anyOf('compiler generator', 'i'),
    engineFields: anyOf(`${MAPPER_VARIABLES} ${STATE_VARIABLES}`),
    stateFields: anyOf(`${STATE_VARIABLES} spawnflags effects frame button max_health`),
    separateLists: [],
  },
  // A key that is in no comparison may still be read, through a constant or a table.
  undeclared: { ...NEVER_READ, inString: 'quoted' },
  usualKeys: GOLDSRC_KEYS,
  isIncidentalKey: isIncidentalInGoldSrc,
  conventions: {
    target: 'jack',
    drawsHulls: false,
    commonFlags: new Map([[2048, 'Not in deathmatch']]),
    standsAlone: isUsualBase,
  },
};
