/** Reads the entities of a QuakeC or HexenC game. Any function can be spawned, and any field can be a key. */
import { isEntity, looksLikeEntity, USUAL_NAME } from './quakec-entities';
import { isUsualBase, QUAKE_KEYS } from './usual-keys';
import { Slot, type CodeClass, type CodeMember, type Facts, type GameType } from '../facts';
import type { Style } from '../routines/body';
import type { FieldHead, FunctionHead } from '../routines/outline';
import { readRoutine } from '../routines/read-routine';
import { commentAfter, commentBefore } from '../tokens/comments';
import type { Tokens } from '../tokens/tokens';
import {
  anyOf,
  LIGHT_KEYS,
  NEVER_READ,
  QUAKE_NAMING,
  SKILL_FLAGS,
  type CodeText,
  type Engine,
} from './engine';
import { isIncidentalInQuake } from './incidental-keys';
import { filesIncludedIn, filesListedIn, selectListed } from './quakec-files';

const FILES = /\.(?:qc|qh|hc|src|h)$/i;
const STYLE: Style = {
  hop: '.',
  selfNames: ['self', 'this'],
  callbackSlot: Slot.Self,
  hasMembers: false,
  looks: {
    // Some mods keep the corners in fields of their own until the monster wakes, or wrap the calls.
    corner: /^(?:bb|bbox_)?(mins|maxs)$/,
    modelField: /^(?:model|mdl|mdl_body)$/,
    setsSize: /set_?size$/i,
    setsModel: /set_?model$|body_model$/i,
    loadsModel: /precache\w*model/i,
  },
};
const FIELD_TYPES = new Map<string, GameType>([
  ['float', 'float'],
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['vector', 'vector'],
  ['string', 'string'],
]);

/** A header has C's ending, and shows its language by a field or a function's type. */
export function isQuakeC(name: string, text: string): boolean {
  return /\.h$/i.test(name)
    ? /^(?:\.(?:float|string|vector|entity|int|void)\b|(?:void|float)\()/m.test(text)
    : FILES.test(name);
}

function keysOf(
  tokens: Tokens,
  { name, type: written, isFunction, alias }: FieldHead,
): CodeMember[] {
  const type = isFunction ? undefined : FIELD_TYPES.get(tokens.text(written));
  const field: CodeMember = {
    ...tokens.name(name),
    kind: 'key',
    type: type ?? 'any',
    variable: alias === undefined ? undefined : tokens.text(alias),
    comment: commentAfter(tokens, name),
    ...(type === undefined && { isUseless: true }),
  };
  const parts = type === 'vector' ? ['_x', '_y', '_z'] : [];
  return [
    field,
    ...parts.map((part): CodeMember => ({
      ...field,
      name: field.name + part,
      type: 'float',
      variable: field.variable ?? field.name,
    })),
  ];
}

function classOf(tokens: Tokens, { name, parameters, body }: FunctionHead): CodeClass {
  const found = tokens.name(name);
  const [from, to] = tokens.inside(parameters);
  const isHelper = to - from > 1 || tokens.is(body[0], '[');
  // FTE and DarkPlaces also find a function with this prefix.
  return {
    ...found,
    name: found.name.replace(/^spawnfunc_/, ''),
    owner: found.name,
    ...(isHelper ? { isHelper } : { comment: commentBefore(tokens, name) }),
  };
}

function read({ name, language, tokens, outline }: CodeText): Facts {
  if (language !== 'QuakeC') return {};
  if (/\.src$/i.test(name)) return { includes: filesListedIn(tokens) };
  return {
    classes: outline.functions.map((head) => classOf(tokens, head)),
    routines: outline.functions.map((head) => readRoutine(tokens, head, STYLE)),
    members: outline.fields.flatMap((field) => keysOf(tokens, field)),
    includes: filesIncludedIn(tokens),
  };
}

const STATE_FIELDS = `classname origin oldorigin flags size mins maxs absmin absmax ltime nextthink solid movetype
  modelindex velocity movedir effects spawnflags waterlevel watertype deadflag takedamage view_ofs ideal_yaw v_angle
  fixangle punchangle teleport_time weaponframe weaponmodel dmg_take dmg_save max_health`;

export const quakeC: Engine = {
  name: 'QuakeC',
  reader: {
    files: FILES,
    read,
    weigh: ({ classes = [] }) =>
      classes.filter(({ name }) => USUAL_NAME.test(name)).length + classes.length / 100,
    select: selectListed,
    isEntity,
    looksLikeEntity,
  },
  spawning: { by: 'function', slots: [Slot.Self], fieldsAreValues: true },
  names: {
    ignoresCaseOf: { classes: false, ownKeys: false, sharedKeys: false },
    memberKinds: ['key'],
    classes: QUAKE_NAMING,
    // The compilers' own classes, such as q3map2's `_skybox`, start with an underscore.
    otherClasses:
      anyOf(`func_group func_detail func_detail_(?:illusionary|wall|fence) func_illusionary_visblocker
    misc_external_map dynamiclight _.*`),
    otherKeys: anyOf(
      '_.* angle light mangle wad sky fog skyfog (?:water|lava|slime|tele)?alpha scale mapversion dynamiclight',
    ),
    lightKeys: LIGHT_KEYS,
    worldKeys: anyOf('sky(?:axis|rotate|autorotate|name|box|room) q[1l]sky fog_.* cvar_.*'),
    engineFields:
      anyOf(`${STATE_FIELDS} targetname angles avelocity model frame skin colormap gravity yaw_speed colormod glow_.*
    modelflags drawflags abslight traileffectnum emiteffectnum`),
    stateFields: anyOf(`${STATE_FIELDS} .*_finished SendFlags drawflags flags2 yaw_speed`),
    separateLists: [],
  },
  undeclared: NEVER_READ,
  usualKeys: QUAKE_KEYS,
  isIncidentalKey: isIncidentalInQuake,
  conventions: {
    target: 'trenchbroom',
    drawsHulls: true,
    commonFlags: SKILL_FLAGS,
    standsAlone: isUsualBase,
  },
};
