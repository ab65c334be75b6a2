/** Reads the entities of a Source game: its class links, data tables and methods. */
import { NONE } from '../../../base/lists';
import { VALVE_KEYS } from './usual-keys';
import { type CodeMember, type Facts, type Owner, type Routine } from '../facts';
import type { FunctionHead } from '../routines/outline';
import { skimRoutine } from '../routines/read-routine';
import { OPEN_ROUND } from '../tokens/characters';
import { commentAfter } from '../tokens/comments';
import { tokenizeDirective } from '../tokens/tokenize';
import type { Tokens } from '../tokens/tokens';
import { CPP_FILES, createdIn, fieldType, linksIn, METHOD_STYLE, ROOT_CLASS } from './cpp';
import { anyOf, NEVER_READ, NO_NAME, QUAKE_NAMING, type CodeText, type Engine } from './engine';
import { isIncidentalInSource } from './incidental-keys';
import { readKeyValue, type KeyReading } from './key-values';
import { withPresets } from './source/presets';
import { baseKeyUsesIn, enumeratedIn, outputsIn } from './source/variables';

const TABLE_START = /^BEGIN_(?:SIMPLE_)?DATADESC/;
/** An output's row has no type. Its variable has. */
const ROWS: readonly [RegExp, readonly CodeMember['kind'][]][] = [
  [/^DEFINE_INPUT$/, ['key', 'input']],
  [/^DEFINE_INPUTFUNC/, ['input']],
  [/^DEFINE_OUTPUT/, ['output']],
  [/KEY/, ['key']],
];
const MAX_ROW_TOKENS = 100;
const MACRO_NAME = /^[A-Z][A-Z_]{5,}$/;
const CLASS_NAME = /^[a-z]+_[a-z\d_]+$/;
/** Of a game's many methods, only those with one of these words are read. */
const TELLING_WORDS = [
  'm_spawnflags',
  'HasSpawnFlags',
  'GetSpawnFlags',
  'AddSpawnFlags',
  'SetModel',
  'PrecacheModel',
  'UTIL_SetSize',
];

function membersOfRow(tokens: Tokens, row: number, owner: string): CodeMember[] {
  const macro = tokens.text(row);
  const kinds = ROWS.find(([pattern]) => pattern.test(macro))?.[1];
  if (!kinds) return [];
  const values = tokens.inside(row + 1);
  if (values[1] - values[0] > MAX_ROW_TOKENS) return [];
  const name = tokens.search(values, (at) => /^\w/.test(tokens.string(at) ?? ''));
  if (name === undefined) return [];
  const written = tokens.search(values, (at) => tokens.text(at).startsWith('FIELD_'));
  const type =
    written === undefined || macro.includes('ARRAY') ? 'any' : fieldType(tokens.text(written));
  return kinds.map((kind) => ({
    ...tokens.name(name),
    kind,
    type,
    owner,
    variable: kind === 'input' ? undefined : tokens.text(values[0]),
    comment: commentAfter(tokens, values[1]),
  }));
}

/** Rows outside any table belong to `macro`. A macro that expands to rows is read as a base of the tables that use it. */
function tablesIn(tokens: Tokens, macro: string): KeyReading {
  const members: CodeMember[] = [];
  const owners: Owner[] = [];
  let owner = macro;
  const parts = ['BEGIN_', 'END_DATADESC', 'DEFINE_'].flatMap((prefix) =>
    tokens.wordsStarting(prefix),
  );
  for (const at of parts.sort((a, b) => a - b)) {
    const word = tokens.text(at);
    if (word === 'END_DATADESC') owner = macro;
    else if (TABLE_START.test(word)) {
      owner = tokens.text(at + 2);
      if (tokens.is(at + 3, ',')) owners.push({ name: owner, bases: [tokens.text(at + 4)] });
    } else if (!word.startsWith('DEFINE_') || word === owner) continue;
    else if (word.endsWith('DATADESC')) owners.push({ name: owner, bases: [word] });
    else members.push(...membersOfRow(tokens, at, owner));
  }
  return { members, owners };
}

function allTablesIn(tokens: Tokens): KeyReading[] {
  const macros = tokens.directives
    .filter(({ start, end }) => tokens.source.slice(start, end).includes('DEFINE_'))
    .map((directive) => tokenizeDirective(tokens, directive));
  return [tablesIn(tokens, ''), ...macros.map((macro) => tablesIn(macro, macro.text(1)))];
}

/** The functions that have a word with one of these starts. */
function functionsWith({ tokens, outline }: CodeText, prefixes: readonly string[]): FunctionHead[] {
  const places = prefixes.flatMap((prefix) => tokens.wordsStarting(prefix)).sort((a, b) => a - b);
  let next = 0;
  return outline.functions.filter(({ name, body }) => {
    while ((places[next] ?? Infinity) < name) next++;
    return (places[next] ?? Infinity) < body[1];
  });
}

function keyValuesIn({ tokens, outline }: CodeText): KeyReading[] {
  return outline.functions.flatMap((head) => {
    const name = tokens.text(head.name);
    if (!name.includes('KeyValue') || name.startsWith('Get')) return NONE;
    const key = /^const char \* (\w+) ,/.exec(tokens.joined(tokens.inside(head.parameters)))?.[1];
    return key === undefined ? [] : readKeyValue(tokens, head, key);
  });
}

/** A hint node is only a marker, which makes the real entity from its own text. */
function forwardersIn({ tokens, outline }: CodeText): Owner[] {
  return outline.functions.flatMap(({ owner = ROOT_CLASS, name, parameters }) => {
    const takesText =
      /^(?:ParseMapData|Spawn)$/.test(tokens.text(name)) &&
      tokens.joined(tokens.inside(parameters)).includes('MapData');
    return takesText && owner !== ROOT_CLASS ? { name: owner, passesMapDataOn: true } : [];
  });
}

/** Which methods run cannot be followed here, so all of a class's count. */
function methodsIn(file: CodeText): Routine[] {
  return functionsWith(file, TELLING_WORDS).map((head) =>
    skimRoutine(file.tokens, head, METHOD_STYLE, TELLING_WORDS),
  );
}

/** A game's own macro may link a class, so a name among its first arguments counts as one. */
function macroArgumentsIn(tokens: Tokens): string[] {
  const names: string[] = [];
  for (let at = 0; at < tokens.count; at = tokens.after(at)) {
    if (tokens.kind(at) !== OPEN_ROUND || !MACRO_NAME.test(tokens.text(at - 1))) continue;
    const first = tokens.is(at + 2, ',') ? [at + 1, at + 3] : [at + 1];
    names.push(...first.map((word) => tokens.text(word)).filter((name) => CLASS_NAME.test(name)));
  }
  return names;
}

function read(file: CodeText): Facts {
  const { tokens } = file;
  const readings = [...allTablesIn(tokens), ...keyValuesIn(file)];
  const classes = linksIn(tokens);
  const hasEntities = classes.length > 0 || readings.some(({ members }) => members.length > 0);
  return {
    classes,
    members: withPresets(
      file,
      readings.flatMap(({ members }) => members),
    ),
    created: file.outline.functions.length > 0 ? createdIn(tokens, ['Create']) : [],
    owners: [
      ...readings.flatMap(({ owners }) => owners),
      ...forwardersIn(file),
      ...(hasEntities ? baseKeyUsesIn(file) : []),
    ],
    routines: methodsIn(file),
    variables: [...outputsIn(file), ...enumeratedIn(file)],
    macroArguments: file.name.endsWith('.cpp') ? macroArgumentsIn(tokens) : [],
  };
}

const COMPILER_KEYS = `basis(?:normal|origin|u|v) (?:start|end)[uv] renderorder uv[0-3] sides material sunspreadangle pitch
  brightness distance spotlight_radius style cubemapsize detailorientation detailvbsp disableselfshadowing
  disableshadows disablevertexlighting fade(?:mindist|maxdist|scale) file fixup_style generatelightmaps
  ignorenormals lightingorigin lightmapresolution[xy] (?:min|max)dxlevel screenspacefade skin skyname solid
  scale vrad_brush_cast_shadows hammerid`;
const BASE_ENTITY_KEYS =
  'rendercolor(?:32)? renderamt disablereceiveshadows nodamageforces mins maxs angles? origin targetname';

export const source: Engine = {
  name: 'Source',
  reader: {
    files: CPP_FILES,
    read,
    // Some forks of GoldSrc have tables of key fields too, but none has inputs and outputs.
    weigh: ({ classes = [], members = [] }) =>
      classes.length +
      members.filter(({ kind }) => kind !== 'key').length +
      (members.length > 0 ? 0.01 : 0),
  },
  spawning: { by: 'skimmed class', setUp: /^(?:Spawn|Precache|Init.*)$/ },
  names: {
    ignoresCaseOf: { classes: true, ownKeys: true, sharedKeys: true },
    memberKinds: ['key', 'input', 'output'],
    classes: QUAKE_NAMING,
    // The compiler renames the members of an instance's proxy. `comp_` is HammerAddons' post-compiler.
    otherClasses: anyOf(
      `func_detail func_instance func_instance_parms func_instance_io_proxy func_ladder func_viscluster
    prop_static static_prop prop_detail detail_prop prop_detail_sprite env_cubemap info_lighting
    info_no_dynamic_shadow info_overlay info_overlay_transition test_sidelist parallax_obb comp_.*`,
      'i',
    ),
    otherKeys: anyOf(`_.* ${COMPILER_KEYS} ${BASE_ENTITY_KEYS}`, 'i'),
    lightKeys: NO_NAME,
    worldKeys: anyOf('mapversion', 'i'),
    engineFields: anyOf(BASE_ENTITY_KEYS),
    stateFields:
      anyOf(`classname hammerid spawnflags modelindex nextthink ltime velocity basevelocity avelocity
    view_ofs waterlevel touchStamp local_time origin angle mins maxs`),
    separateLists: [],
  },
  // Members reach a class in too many ways to follow, as through a proxy. Only a name that is nowhere is surely dead.
  undeclared: {
    ...NEVER_READ,
    inOtherClass: 'probably elsewhere',
    inString: 'unknown',
    withOtherPrefix: 'unknown',
  },
  usualKeys: VALVE_KEYS,
  isIncidentalKey: isIncidentalInSource,
  conventions: {
    target: 'hammer4',
    drawsHulls: false,
    commonFlags: new Map(),
    // Hammer repeats an output that comes by two ways, so no base inherits from another.
    standsAlone: () => true,
  },
};
