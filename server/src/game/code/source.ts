/** Reads the entities of a Source game: its class links, data tables and `KeyValue` methods. */
import { words } from '../../dialects/dialect';
import { captured } from './code-text';
import { CPP_FILES, fieldType, keyValueMethodsIn, linksIn } from './cpp';
import type { CodeMember, CodeText, Engine, Facts, Owner } from './facts';

/** The start of a table, the start of a macro that holds rows, or a row. */
const TABLE_PART =
  /\bBEGIN_(?:SIMPLE_)?DATADESC\w*\s*\(\s*(?<table>\w+)(?:\s*,\s*(?<base>\w+))?|#\s*define\s+(?<macro>\w+)|\bEND_DATADESC\b|\bDEFINE_(?<row>\w+)\s*\((?<values>(?:[^()]|\([^()]*\)){0,300})\)/g;
const QUOTED_NAME = /"(\w[^"]*)"/;
const FIELD_TYPE = /\bFIELD_\w+/;
/** A game's own macro may link a class, so a name among its first arguments counts as used. */
const MACRO_CALL = /^[A-Z][A-Z_]{5,}\s*\((?:\s*\w+\s*,)?\s*([a-z]+_[a-z\d_]+)\s*[,)]/gm;
const KEY_PARAMETER = /^\s*const\s+char\s*\*\s*(\w+)\s*,/;
/** An output's value is set where it is fired, so its row has no type. */
const ROWS: readonly [RegExp, readonly CodeMember['kind'][]][] = [
  [/^INPUT$/, ['key', 'input']],
  [/^INPUTFUNC/, ['input']],
  [/^OUTPUT/, ['output']],
  [/KEY/, ['key']],
];

function membersOfRow(file: CodeText, match: RegExpExecArray, owner: string): CodeMember[] {
  const { row = '', values = '' } = match.groups ?? {};
  const name = QUOTED_NAME.exec(values)?.[1];
  const kinds = ROWS.find(([pattern]) => pattern.test(row))?.[1];
  if (name === undefined || !kinds) return [];
  const type = row.includes('ARRAY') ? 'any' : fieldType(FIELD_TYPE.exec(values)?.[0] ?? '');
  const spot = file.spotAt(match.index + match[0].indexOf('"') + 1);
  return kinds.map((kind) => ({ kind, name, type, owner, ...spot }));
}

/** A macro that expands to rows is read as a base of the tables that use it. */
function tablesIn(file: CodeText): Required<Pick<Facts, 'members' | 'owners'>> {
  const members: CodeMember[] = [];
  const owners: Owner[] = [];
  let table: string | undefined;
  let macro = '';
  for (const match of file.code.includes('DEFINE_') ? file.code.matchAll(TABLE_PART) : []) {
    const { table: started, base, macro: defined, row } = match.groups ?? {};
    const inherit = (name: string, from: string): void => {
      owners.push({ name, bases: [from], ...file.spotAt(match.index) });
    };
    if (defined !== undefined) macro = defined;
    else if (row === undefined) table = started;
    else if (row.endsWith('DATADESC')) inherit(table ?? macro, `DEFINE_${row}`);
    else members.push(...membersOfRow(file, match, table ?? macro));
    if (started !== undefined && base !== undefined) inherit(started, base);
  }
  return { members, owners };
}

function read(file: CodeText): Facts {
  const tables = tablesIn(file);
  const methods = keyValueMethodsIn(file, (parameters) =>
    KEY_PARAMETER.exec(parameters)?.[1]?.concat('\\b'),
  );
  return {
    classes: linksIn(file),
    members: [...tables.members, ...methods.members],
    owners: [...tables.owners, ...methods.owners],
    used: file.name.endsWith('.cpp') ? captured(file.code, MACRO_CALL) : [],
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
  files: CPP_FILES,
  read,
  // Some forks of GoldSrc have tables of key fields too, but none has inputs and outputs.
  weigh: ({ classes = [], members = [] }) =>
    classes.length +
    members.filter(({ kind }) => kind !== 'key').length +
    (members.length > 0 ? 0.01 : 0),
  ignoresCaseOf: { classes: true, ownKeys: true, sharedKeys: true },
  hasIndirectMembers: true,
  hasConnections: true,
  otherClasses:
    words(`func_detail func_instance func_instance_parms func_ladder func_viscluster prop_static
    static_prop prop_detail detail_prop prop_detail_sprite env_cubemap info_lighting info_no_dynamic_shadow
    info_overlay info_overlay_transition test_sidelist parallax_obb`),
  otherKeys: new RegExp(`^(?:_.*|${[...words(COMPILER_KEYS, BASE_ENTITY_KEYS)].join('|')})$`, 'i'),
};
