/** Reads the entities of a GoldSrc or Xash game: its class links, entity variables and `KeyValue` methods. */
import { words } from '../../dialects/dialect';
import { nameIn } from './code-text';
import { CPP_FILES, fieldType, keyValueMethodsIn, linksIn } from './cpp';
import type { CodeMember, CodeText, Engine, Facts } from './facts';

const ENTITY_VARIABLE = /\bDEFINE_ENTITY(?:_GLOBAL)?_FIELD\s*\(\s*(\w+)(?=\s*,\s*(FIELD_\w+))/g;
const KEY_PARAMETER = /\bKeyValueData\s*\*\s*(?:const\s+)?(\w+)/;

function keyOf(parameters: string): string | undefined {
  return KEY_PARAMETER.exec(parameters)?.[1]?.concat(String.raw`\s*->\s*szKeyName`);
}

function read(file: CodeText): Facts {
  const { members, owners } = keyValueMethodsIn(file, keyOf);
  const rows = file.code.includes('DEFINE_ENTITY') ? [...file.code.matchAll(ENTITY_VARIABLE)] : [];
  const variables = rows.map((match): CodeMember => ({
    ...nameIn(file, match, match[1] ?? ''),
    kind: 'key',
    type: fieldType(match[2] ?? ''),
  }));
  return { classes: linksIn(file), members: [...variables, ...members], owners };
}

/** These stand in where the folder lacks the file with the table of entity variables. */
const COMMON_VARIABLES = `classname globalname origin angles? target targetname netname message model spawnflags
  speed health frags skin body effects scale sequence frame framerate render(?:mode|amt|color|fx) dmg`;
/** The engine reads a few keys of the world, and the compilers read light styles. */
const OTHER_KEYS = '_.* zhlt_.* light_origin light style wad mapversion';

export const goldsrc: Engine = {
  name: 'GoldSrc',
  files: CPP_FILES,
  read,
  weigh: ({ classes = [], members = [] }) => classes.length + members.length,
  ignoresCaseOf: { classes: false, ownKeys: false, sharedKeys: true },
  comparesKeysByHand: true,
  otherClasses:
    words(`func_detail func_group func_landscape env_cubemap info_texlights info_compile_parameters
    info_hullshape info_smoothvalue info_translucent info_angularfade info_minlights info_chopscale
    info_unittype info_sunlight light_shadow light_bounce light_surface`),
  otherKeys: new RegExp(`^(?:${[...words(COMMON_VARIABLES, OTHER_KEYS)].join('|')})$`, 'i'),
};
