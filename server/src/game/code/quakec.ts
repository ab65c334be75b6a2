/** Reads the entities of a QuakeC game. Any function can be spawned, and any field can be a key. */
import { words } from '../../dialects/dialect';
import { folderOf, normalize, resolve } from '../../project/paths';
import { bodyAt, captured, nameIn } from './code-text';
import type {
  CodeClass,
  CodeMember,
  CodeText,
  Engine,
  Facts,
  GameType,
  Owner,
  Selection,
} from './facts';

const TYPE = '(?:void|float|vector|string|entity|int|integer|bool)';
const PARAMETERS = String.raw`\((?:[^()]|\([^()]*\)){0,1000}\)`;
/** `void() name = {`, `void name() {`, a frame function's `= [`, or another function's alias. */
const FUNCTION = new RegExp(
  String.raw`(?<!\.)\b${TYPE}(?:\s*${PARAMETERS}\s*(\w+)|\s+(\w+)\s*${PARAMETERS})\s*(?=(?:=\s*)?[{[]|=\s*[A-Za-z_])|^spawnfunc\((\w+)\)`,
  'gm',
);
const FIELDS = new RegExp(
  String.raw`(?<![\w)\]])\.(\w+)(?:\s*(${PARAMETERS})\s*|\s+)(?=([A-Za-z_][\w\s,[\]]{0,2000});)`,
  'g',
);
const FIELD_TYPES = new Map<string, GameType>([
  ['float', 'float'],
  ['int', 'integer'],
  ['bool', 'boolean'],
  ['vector', 'vector'],
  ['string', 'string'],
]);
const FIELD_READ = /\b(?:self|this)\.(\w+)\b(?!\s*=[^=])/g;
const VECTOR_PART = /_[xyz]$/;
const CALLED_OR_ASSIGNED = /[=,;{)]\s*([a-z]+_\w+)\s*[;\](](?!\s*=)/g;
const LISTED_FILE = /([\w./\\-]+\.(?:qc|qh|src|inc|h))\b/gi;
const INCLUDE = /#\s*include\s*["<]([^">\n]+)/g;
const OTHER_PROGRAM = /(?:csprogs|menu)\.dat/i;
const ENTITY_NAME =
  /^(?:worldspawn|light|(?:air|ambient|ammo|env|event|func|info|item|light|misc|monster|path|target|trap|trigger|weapon)_\w+)$/;
/** A spawn function reads these, but the mapper does not set them. */
const SET_BY_ENGINE = words(
  'classname origin flags size mins maxs absmin absmax ltime nextthink solid movetype modelindex',
);

function fieldsIn(file: CodeText): CodeMember[] {
  return [...file.code.matchAll(FIELDS)].flatMap(
    ({ 0: lead, 1: written = '', 2: parameters, 3: list = '', index }) => {
      const type = (parameters === undefined ? FIELD_TYPES.get(written) : undefined) ?? 'any';
      return [...list.matchAll(/(?<![\w[])[A-Za-z_]\w*/g)].flatMap(
        ({ 0: name, index: within }): CodeMember[] => {
          const field = {
            kind: 'key',
            name,
            type,
            ...file.spotAt(index + lead.length + within),
          } as const;
          const parts = type === 'vector' ? ['_x', '_y', '_z'] : [];
          return [
            field,
            ...parts.map((part) => ({ ...field, name: name + part, type: 'float' as const })),
          ];
        },
      );
    },
  );
}

function functionsIn(file: CodeText): Required<Pick<Facts, 'classes' | 'owners'>> {
  const classes: CodeClass[] = [];
  const owners: Owner[] = [];
  for (const match of file.code.matchAll(FUNCTION)) {
    const written = match[1] ?? match[2] ?? match[3] ?? '';
    const found = nameIn(file, match, written);
    // FTE and DarkPlaces also find a function with this prefix.
    classes.push({ ...found, name: written.replace(/^spawnfunc_/, ''), owner: written });
    const end = match.index + match[0].length;
    const opening = /^\s*(?:=\s*)?\{/.exec(file.code.slice(end, end + 200))?.[0];
    if (opening === undefined) continue;
    const reads = captured(bodyAt(file, end + opening.length - 1), FIELD_READ);
    owners.push({
      ...found,
      reads: reads.filter((name) => !SET_BY_ENGINE.has(name) && !VECTOR_PART.test(name)),
    });
  }
  return { classes, owners };
}

function read(file: CodeText): Facts {
  if (/\.src$/i.test(file.name))
    return { includes: OTHER_PROGRAM.test(file.code) ? [] : captured(file.code, LISTED_FILE) };
  const documented = new Set(captured(file.text, /\/\*QUAKED\s+(\w+)/g));
  return {
    ...functionsIn(file),
    members: fieldsIn(file),
    includes: captured(file.code, INCLUDE),
    used: captured(file.code, CALLED_OR_ASSIGNED).filter((name) => !documented.has(name)),
  };
}

/** The files that a name in a list or an include stands for. */
function filesNamed(written: string, from: string, paths: readonly string[]): string[] {
  const beside = resolve(folderOf(from) ?? '/', written).toLowerCase();
  const exact = paths.filter((path) => path.toLowerCase() === beside);
  // The compiler may be run from another folder, so the end of a path is enough.
  const ending = `/${normalize(written)}`.toLowerCase();
  return exact.length > 0 ? exact : paths.filter((path) => path.toLowerCase().endsWith(ending));
}

/** The files that a `.src` list of the server leads to. Files that no list names are dead. */
function select(files: ReadonlyMap<string, Facts>): Selection {
  const paths = [...files.keys()];
  const lists = paths.filter((path) => /\.src$/i.test(path));
  const reached = new Set(lists);
  const absent: string[] = [];
  for (const path of reached) {
    for (const written of files.get(path)?.includes ?? []) {
      const found = filesNamed(written, path, paths);
      for (const other of found) reached.add(other);
      if (found.length === 0 && lists.includes(path) && /\.qc$/i.test(written))
        absent.push(written);
    }
  }
  return { paths: reached.size > lists.length ? reached : new Set(paths), absent };
}

export const quakeC: Engine = {
  name: 'QuakeC',
  files: /\.(?:qc|qh|src)$/i,
  read,
  weigh: ({ classes = [] }) =>
    classes.filter(({ name }) => ENTITY_NAME.test(name)).length + classes.length / 100,
  select,
  isEntity: (name) => ENTITY_NAME.test(name),
  ignoresCaseOf: { classes: false, ownKeys: false, sharedKeys: false },
  otherClasses:
    words(`func_group func_detail func_detail_illusionary func_detail_wall func_detail_fence
    func_illusionary_visblocker misc_external_map dynamiclight`),
  otherKeys:
    /^(?:_.*|angle|light|mangle|wad|sky|fog|skyfog|(?:water|lava|slime|tele)?alpha|scale|mapversion|dynamiclight)$/,
};
