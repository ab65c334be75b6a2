/** Reads the entities of Quake 2 and its ports: the spawn table, the item list, the field tables and the functions. */
import { isUsualBase, QUAKE_KEYS } from './usual-keys';
import {
  Slot,
  type CodeClass,
  type CodeMember,
  type Facts,
  type GameType,
  type Routine,
} from '../facts';
import type { Style } from '../routines/body';
import { isModelPath, PLAIN_LOOKS } from '../routines/looks';
import type { FunctionHead, Table } from '../routines/outline';
import { readRoutine } from '../routines/read-routine';
import type { TokenRange, Tokens } from '../tokens/tokens';
import { ROOT_CLASS } from './cpp';
import {
  anyOf,
  LIGHT_KEYS,
  NEVER_READ,
  QUAKE_NAMING,
  SKILL_FLAGS,
  type CodeText,
  type Engine,
} from './engine';
import { isIncidentalInQuake2 } from './incidental-keys';

const STYLE: Style = {
  hop: '->',
  selfNames: ['st'],
  callbackSlot: 1,
  hasMembers: false,
  looks: { ...PLAIN_LOOKS, modelField: /^(?:model|s\.modelindex)$/ },
};
/** Each port has its own name for the type of an entity. */
const ENTITY_TYPES = ['edict_', 'gentity_', 'g_entity_'];
const ITEM_LIST = /item_?(?:list|defs)|^b?g_items$/i;
const SPAWN_TABLE = /spawn|class/i;
const FIELD_MACRO = /^FIELD_(?:AUTO|COLOR)/;
const CLASS_NAME = /^(?:worldspawn|[a-z]+_\w+)$/;
/** Every item is spawned by the function of this name. */
const SPAWNS_ITEMS = 'SpawnItem';
const FIELD_TYPES = new Map<string, GameType>([
  ['F_INT', 'integer'],
  ['F_FLOAT', 'float'],
  ['F_ANGLEHACK', 'float'],
  ['F_LSTRING', 'string'],
  ['F_GSTRING', 'string'],
  ['F_VECTOR', 'vector'],
]);
const C_TYPES: readonly (readonly [RegExp, GameType])[] = [
  [/^float$/, 'float'],
  [/^(?:u?int(?:\d+_t)?|bool)$/, 'integer'],
];
/** The rerelease's macros name no type. */
const VECTOR_KEYS = anyOf('origin angles move_origin move_angles mins maxs skyaxis');

/** The entries of a table, and what it is called. */
interface List {
  readonly name: string;
  readonly range: TokenRange;
}

/** A `std::array` has its rows in a second pair of braces. */
function listOf(tokens: Tokens, { name, open }: Table): List {
  const isDoubled = tokens.is(open + 1, '{') && tokens.is(open + 2, '{');
  return { name: tokens.text(name), range: tokens.inside(isDoubled ? open + 1 : open) };
}

/** A file that starts with a row is made to be included between the braces of a table. */
function includedListIn({ name, tokens }: CodeText): List[] {
  const startsWithRow = tokens.is(0, '{') || FIELD_MACRO.test(tokens.text(0));
  return startsWithRow ? [{ name, range: [0, tokens.count] }] : [];
}

/** The brace of each row. */
function rowsOf(tokens: Tokens, { range: [from, to] }: List): number[] {
  const rows: number[] = [];
  for (let at = from; at < to; at = tokens.after(at)) if (tokens.is(at, '{')) rows.push(at);
  return rows;
}

/** Any table whose rows are mostly a class's name and then a function. */
function spawnsIn(tokens: Tokens, table: List): CodeClass[] {
  const all = rowsOf(tokens, table);
  const rows = all.filter(
    (row) =>
      /^\w+$/.test(tokens.string(row + 1) ?? '') &&
      tokens.isWord(row + 3) &&
      /^[,}]$/.test(tokens.text(row + 4)),
  );
  const isSpawn = (row: number): boolean => {
    const [name, owner] = [tokens.name(row + 1).name, tokens.text(row + 3)];
    return owner.startsWith('SP_') || (CLASS_NAME.test(name) && owner.endsWith(`_${name}`));
  };
  const spawns = rows.filter(isSpawn).length;
  const isTable = spawns > rows.length / 2 || (spawns > 0 && SPAWN_TABLE.test(table.name));
  return isTable
    ? rows.map((row) => ({ ...tokens.name(row + 1), owner: tokens.text(row + 3) }))
    : [];
}

/** The class name is a row's first string, and the name that players see is the first with a capital. */
function itemsIn(tokens: Tokens, table: List): CodeClass[] {
  if (!ITEM_LIST.test(table.name)) return [];
  return rowsOf(tokens, table).flatMap((row) => {
    const stringLike = (passes: (text: string) => boolean): number | undefined =>
      tokens.search(tokens.inside(row), (at) => passes(tokens.string(at) ?? ''));
    const name = stringLike(Boolean);
    if (name === undefined || !CLASS_NAME.test(tokens.name(name).name)) return [];
    const [model, comment] = [
      stringLike(isModelPath),
      stringLike((text) => /^[A-Z][\w '-]+$/.test(text)),
    ].map((at) => tokens.string(at ?? -1));
    return { ...tokens.name(name), owner: SPAWNS_ITEMS, model, comment };
  });
}

function key(
  tokens: Tokens,
  name: number,
  variable: string | undefined,
  type: GameType | undefined,
): CodeMember {
  const found = tokens.name(name);
  return {
    ...found,
    kind: 'key',
    variable,
    type: type ?? (VECTOR_KEYS.test(found.name) ? 'vector' : 'any'),
  };
}

/** `{"lip", STOFS(lip), F_INT}`, `{"light", 0, F_IGNORE}`, or a name and a lambda. */
function fieldRowsIn(tokens: Tokens, table: List): CodeMember[] {
  return rowsOf(tokens, table).flatMap((row) => {
    if (!/^\w+$/.test(tokens.string(row + 1) ?? '')) return [];
    const text = tokens.joined([row + 2, Math.min(tokens.partner(row), row + 24)]);
    const [, variable, type = ''] =
      /^, (?:\( \w+ \) )?(?:F|ST)OFS \( ([^()]*) \) , (\w+)/.exec(text) ?? [];
    if (variable === undefined)
      return /^, (?:0 , F_IGNORE|\[ \])/.test(text)
        ? key(tokens, row + 1, undefined, undefined)
        : [];
    const field = key(tokens, row + 1, variable.replaceAll(' ', ''), FIELD_TYPES.get(type));
    const isUseless =
      text.includes('FFL_NOSPAWN') || /^F_(?:EDICT|ITEM|CLIENT|FUNCTION|MMOVE)$/.test(type);
    return isUseless ? { ...field, isUseless } : field;
  });
}

/** `FIELD_AUTO(lip)` and `FIELD_AUTO_NAMED("origin", s.origin)`. Outside a table, they list what a saved game holds. */
function fieldMacrosIn(tokens: Tokens, { range }: List): CodeMember[] {
  return tokens.split(range, ',').flatMap(([macro]) => {
    const [name, variable] = FIELD_MACRO.test(tokens.text(macro)) ? tokens.entries(macro + 1) : [];
    return name && name[1] - name[0] === 1
      ? key(tokens, name[0], variable && tokens.joined(variable).replaceAll(' ', ''), undefined)
      : [];
  });
}

function variablesIn(tokens: Tokens): NonNullable<Facts['variables']> {
  const structures = [...ENTITY_TYPES, 'spawn_temp_']
    .flatMap((name) => tokens.wordsStarting(name))
    .filter((at) => tokens.is(at - 1, 'struct') && tokens.is(at + 1, '{'));
  return structures
    .flatMap((name) => tokens.split(tokens.inside(name + 1), ';'))
    .flatMap(([from, to]) => {
      const type = C_TYPES.find(([pattern]) => pattern.test(tokens.text(from)))?.[1];
      return type
        ? tokens.split([from + 1, to], ',').map(([name]) => ({ name: tokens.text(name), type }))
        : [];
    });
}

/** Such a table names every field, and reads none. */
function listsFields(tokens: Tokens, { open }: Table): boolean {
  return (
    tokens.search(tokens.inside(open), (at) => /OFS$|^FIELD_/.test(tokens.text(at))) !== undefined
  );
}

/** A monster's moves are tables, which name its functions. */
function tableAsFunction(tokens: Tokens, { name, open }: Table): FunctionHead {
  return { name, owner: undefined, parameters: name, body: tokens.inside(open) };
}

function routinesIn({ tokens, outline }: CodeText, tables: readonly Table[]): Routine[] {
  if (ENTITY_TYPES.every((type) => tokens.wordsStarting(type).length === 0)) return [];
  const heads = [
    ...outline.functions.filter(({ owner }) => owner === undefined),
    ...tables.map((table) => tableAsFunction(tokens, table)),
  ];
  return heads.map((head) => readRoutine(tokens, head, STYLE));
}

function read(file: CodeText): Facts {
  const { tokens, outline } = file;
  // The other engines in C++ have an `edict_t` too.
  if (tokens.wordsStarting(ROOT_CLASS).length > 0) return {};
  const lists = [...outline.tables.map((table) => listOf(tokens, table)), ...includedListIn(file)];
  const classes = lists.map((table) => [...spawnsIn(tokens, table), ...itemsIn(tokens, table)]);
  return {
    classes: classes.flat(),
    variables: variablesIn(tokens),
    members: lists.flatMap((table) => [
      ...fieldRowsIn(tokens, table),
      ...fieldMacrosIn(tokens, table),
    ]),
    routines: routinesIn(
      file,
      outline.tables.filter(
        (table, index) => classes[index]?.length === 0 && !listsFields(tokens, table),
      ),
    ),
  };
}

export const quake2: Engine = {
  name: 'Quake 2',
  reader: {
    files: /\.(?:c|cpp|cc|h|hpp)$/i,
    read,
    weigh: ({ classes = [] }) => classes.length,
    spawnFunctions: /^SP_([a-z]+_[a-z\d_]+)$/,
  },
  spawning: { by: 'function', slots: [1, Slot.Self], fieldsAreValues: false },
  names: {
    ignoresCaseOf: { classes: false, ownKeys: true, sharedKeys: true },
    memberKinds: ['key'],
    classes: QUAKE_NAMING,
    otherClasses: anyOf('func_group func_detail func_detail_(?:illusionary|wall|fence) _.*'),
    otherKeys: anyOf('_.* light mangle', 'i'),
    lightKeys: LIGHT_KEYS,
    worldKeys: anyOf('wad mapversion', 'i'),
    engineFields: anyOf('s\\..* angle classname targetname model spawnflags mins maxs'),
    stateFields: anyOf(
      'classname s\\.origin model spawnflags mins maxs move_origin move_angles s\\.(?:frame|effects|renderfx|skinnum) gravity monsterinfo\\.(?!power_armor).*',
    ),
    separateLists: [{ owner: SPAWNS_ITEMS, names: /^(?:item|weapon|ammo|key)_/ }],
  },
  // Some ports have no table of keys, and read each by a call.
  undeclared: { ...NEVER_READ, withoutKeyTable: 'unknown' },
  usualKeys: QUAKE_KEYS,
  isIncidentalKey: isIncidentalInQuake2,
  conventions: {
    target: 'trenchbroom',
    drawsHulls: true,
    commonFlags: new Map([...SKILL_FLAGS, [4096, 'Not in co-op']]),
    standsAlone: isUsualBase,
  },
};
