/** Reads the entities of Quake 2 and its rerelease: the spawn table, the item list and the field tables. */
import { words } from '../../dialects/dialect';
import { bodyAt, captured, nameIn } from './code-text';
import type { CodeClass, CodeMember, CodeText, Engine, Facts, GameType } from './facts';

const SPAWN_ROW = /\{\s*"(\w+)"(?=\s*,\s*(SP_\w+)\s*\})/g;
const ITEM_LIST = /\bitemlist\s*\[\s*\w*\s*\]\s*=\s*\{/;
/** The class name is a row's first string. The rerelease has an id before it. */
const ITEM_ROW = /\{\s*(?:IT_\w+\s*,\s*)?"([a-z]+_\w+)"\s*,/g;
const FIELD_ROW =
  /\{\s*"(\w+)"(?=\s*,\s*(?:\(\w+\)\s*)?(?:F|ST)OFS\s*\([^()]*\)\s*,\s*F_(\w+)|\s*,\s*0\s*,\s*F_IGNORE|\s*,\s*\[\s*\])/g;
const FIELD_MACRO = /(?<!define\s+)\bFIELD_(AUTO|AUTO_NAMED|COLOR)\s*\(\s*"?(\w+)(?=["\s]*[,)])/g;
const SPAWN_FUNCTION = /^void\s+(SP_\w+)\s*\([^()]*\)\s*\{/gm;
const FIELD_READ = /(?:\bst\.|!\s*(?:self|ent)->)(\w+)\b(?![.(-])/g;

const FIELD_TYPES = new Map<string, GameType>([
  ['INT', 'integer'],
  ['FLOAT', 'float'],
  ['ANGLEHACK', 'float'],
  ['LSTRING', 'string'],
  ['GSTRING', 'string'],
  ['VECTOR', 'vector'],
]);
/** The rerelease's macros name no type. */
const VECTOR_KEYS = words('origin angles move_origin move_angles mins maxs skyaxis');

function itemsIn(file: CodeText): CodeClass[] {
  const list = file.code.includes('itemlist') ? file.code.search(ITEM_LIST) : -1;
  if (list < 0) return [];
  return [...file.code.matchAll(ITEM_ROW)]
    .filter(({ index }) => index > list)
    .map((match) => ({ ...nameIn(file, match, match[1] ?? ''), owner: 'itemlist' }));
}

function fieldsIn(file: CodeText): CodeMember[] {
  if (!/OFS\b|FIELD_AUTO/.test(file.code)) return [];
  const key = (match: RegExpExecArray, name = '', type: GameType = 'any'): CodeMember => ({
    ...nameIn(file, match, name),
    kind: 'key',
    type,
  });
  const macros = [...file.code.matchAll(FIELD_MACRO)];
  const rows = [...file.code.matchAll(FIELD_ROW)];
  return [
    ...rows.map((match) => key(match, match[1], FIELD_TYPES.get(match[2] ?? ''))),
    ...macros.map((match) =>
      key(match, match[2], VECTOR_KEYS.has(match[2] ?? '') ? 'vector' : 'any'),
    ),
  ];
}

function read(file: CodeText): Facts {
  const hasSpawns = file.code.includes('SP_');
  const rows = hasSpawns ? [...file.code.matchAll(SPAWN_ROW)] : [];
  const functions = hasSpawns ? [...file.code.matchAll(SPAWN_FUNCTION)] : [];
  return {
    classes: [
      ...rows.map((match) => ({ ...nameIn(file, match, match[1] ?? ''), owner: match[2] ?? '' })),
      ...itemsIn(file),
    ],
    members: fieldsIn(file),
    owners: functions.map((match) => ({
      ...nameIn(file, match, match[1] ?? ''),
      reads: captured(bodyAt(file, match.index + match[0].length - 1), FIELD_READ),
    })),
  };
}

export const quake2: Engine = {
  name: 'Quake 2',
  files: /\.(?:c|cpp|cc|h)$/i,
  read,
  weigh: ({ classes = [] }) => classes.length,
  ignoresCaseOf: { classes: false, ownKeys: true, sharedKeys: true },
  otherClasses: words(
    'func_group func_detail func_detail_illusionary func_detail_wall func_detail_fence',
  ),
  otherKeys: /^(?:_.*|light|mangle)$/i,
};
