/** What Source and GoldSrc write alike: class links, C++ inheritance and `KeyValue` methods. */
import { bodyAt, captured, nameIn } from './code-text';
import type { CodeClass, CodeMember, CodeText, Facts, GameType, Name, Owner } from './facts';

const LINK = /\bLINK_ENTITY_TO_CLASS\w*\s*\(\s*(\w+)(?=\s*,\s*(\w+))/g;
const CLASS =
  /\b(?:class|struct)\s+(?:[A-Z_]+\s+)?(\w+)(?:\s+final)?\s*:(?!:)(?=([^{};]{1,400})\{)/g;
/** A template with its arguments filled in, which is then used as a base. */
const TYPEDEF = /\btypedef\s+(\w+\s*<[^;(){}]{1,400}>)\s*(\w+)\s*;/g;
const BASE_NAME = /\b(?!public|protected|private|virtual)([A-Za-z_]\w*)/g;
const CLASS_PREFIX = String.raw`(?:(\w+)\s*(?:<[^<>\n]{0,80}>\s*)?::\s*)?`;
const PARAMETERS_AND_BRACE = String.raw`\s*\(([^()]{1,200})\)\s*(?:const\s*)?(?:override\s*)?\{`;
const functionsNamed = (name: string): RegExp =>
  new RegExp(String.raw`\b${CLASS_PREFIX}(${name})${PARAMETERS_AND_BRACE}`, 'g');
const KEY_VALUE = functionsNamed(String.raw`\w*KeyValue\w*`);
/** GoldSrc passes keys in a type of their own, which shows a helper of any name to be a reader. */
const TAKES_KEY_VALUE_DATA = functionsNamed(
  String.raw`\w*KeyValue\w*|\w+(?=\s*\([^()]{0,200}KeyValueData)`,
);
const IGNORES_CASE = /icmp|casecmp/i;

/** A value that the code converts by hand shows its type in how it is converted. */
const CONVERSIONS: readonly [RegExp, GameType][] = [
  [/StringToVector/, 'vector'],
  [/StringToColor/, 'color'],
  [/\batof\b/, 'float'],
  [/\batoi\b/, 'integer'],
  [/ALLOC_STRING|AllocPooledString/, 'string'],
];
const CONVERSION_REACH = 300;
/** What follows a comparison that is only there to refuse the key. */
const ONLY_WARNS = /^[^{;]*\{\s*Warning\s*\([^;]*;\s*return\b/;

export function linksIn(file: CodeText): CodeClass[] {
  if (!file.code.includes('LINK_ENTITY_TO_CLASS')) return [];
  const isDefinition = (index: number): boolean =>
    /#\s*define\s+$/.test(file.code.slice(Math.max(0, index - 20), index));
  return [...file.code.matchAll(LINK)]
    .filter(({ index }) => !isDefinition(index))
    .map((match) => ({ ...nameIn(file, match, match[1] ?? ''), owner: match[2] ?? '' }));
}

/** A template's arguments count as bases, since these games use them for mix-ins. */
export function inheritanceIn(file: CodeText): Owner[] {
  const owner = (match: RegExpExecArray, name = '', bases = ''): Owner => ({
    ...nameIn(file, match, name),
    bases: captured(bases, BASE_NAME),
  });
  return [
    ...[...file.code.matchAll(CLASS)].map((match) => owner(match, match[1], match[2])),
    ...[...file.code.matchAll(TYPEDEF)].map((match) => owner(match, match[2], match[1])),
  ];
}

/** The class in whose declaration a method is defined. */
function enclosingClass({ code }: CodeText, offset: number): string | undefined {
  const start = code.lastIndexOf('\nclass ', offset);
  if (start < 0 || code.slice(start, offset).includes('\n};')) return undefined;
  return /^\nclass\s+(?:[A-Z_]+\s+)?(\w+)/.exec(code.slice(start, start + 200))?.[1];
}

function convertedType(after: string): GameType {
  const [branch = ''] = after.split(/\belse\b|\breturn\b/);
  return CONVERSIONS.find(([pattern]) => pattern.test(branch))?.[1] ?? 'any';
}

/** A pattern for the key's name, or for any variable that a function copies it to. */
function withCopies(key: string, body: string): string {
  const copies = captured(body, new RegExp(String.raw`\b(\w+)\s*=\s*${key}\s*;`, 'g'));
  return `(?:${[key, ...copies.map((name) => String.raw`\b${name}\b`)].join('|')})`;
}

/** `parameter` is a pattern for the expression that holds the key's name. */
function readMethod(
  file: CodeText,
  owner: Name,
  open: number,
  parameter: string,
): Required<Pick<Facts, 'members' | 'owners'>> {
  const body = bodyAt(file, open);
  const key = withCopies(parameter, body);
  const compared = new RegExp(
    String.raw`\b(\w+)\s*\(\s*(?:${key}\s*,\s*"([^"\n]+)"|"([^"\n]+)"\s*,\s*${key})`,
    'g',
  );
  const takesAny = new RegExp(
    String.raw`(?:StripToken|ALLOC_STRING|AllocPooledString|atoi|sscanf)\s*\(\s*&?${key}|${key}\s*\[`,
  );
  const members: CodeMember[] = [];
  const prefixes: string[] = [];
  for (const { 0: call, 1: comparison = '', 2: second, 3: first, index } of body.matchAll(
    compared,
  )) {
    const name = second ?? first ?? '';
    const after = body.slice(index + call.length, index + call.length + CONVERSION_REACH);
    if (ONLY_WARNS.test(after)) continue;
    if (/strn|prefix/i.test(comparison)) prefixes.push(name);
    else if (/eq|cmp/i.test(comparison)) {
      const type = convertedType(after);
      members.push({
        kind: 'key',
        name,
        type,
        owner: owner.name,
        ...(IGNORES_CASE.test(comparison) && { ignoresCase: true }),
        ...file.spotAt(open + index + call.indexOf('"') + 1),
      });
    }
  }
  return { members, owners: [{ ...owner, prefixes, isOpen: takesAny.test(body) }] };
}

/** `keyOf` gives a pattern for the key's name from a method's parameters, if they are this engine's. */
export function keyValueMethodsIn(
  file: CodeText,
  keyOf: (parameters: string) => string | undefined,
): Required<Pick<Facts, 'members' | 'owners'>> {
  const pattern = file.code.includes('KeyValueData') ? TAKES_KEY_VALUE_DATA : KEY_VALUE;
  const matches = file.code.includes('KeyValue') ? [...file.code.matchAll(pattern)] : [];
  const methods = matches.flatMap(
    ({ 0: header, 1: className, 2: method = '', 3: parameters = '', index }) => {
      const key = keyOf(parameters);
      if (key === undefined || /^Get/.test(method)) return [];
      const name = className ?? enclosingClass(file, index) ?? method;
      return readMethod(file, { name, ...file.spotAt(index) }, index + header.length - 1, key);
    },
  );
  return {
    members: methods.flatMap(({ members }) => members),
    owners: methods.flatMap(({ owners }) => owners),
  };
}

const FIELD_TYPES: readonly [RegExp, GameType][] = [
  [/VOID/, 'void'],
  [/VECTOR$/, 'vector'],
  [/COLOR32/, 'color'],
  [/BOOLEAN/, 'boolean'],
  [/FLOAT|TIME/, 'float'],
  [/INTEGER|SHORT|TICK/, 'integer'],
  [/MODELNAME/, 'model'],
  [/SOUNDNAME/, 'sound'],
  [/STRING/, 'string'],
  [/EHANDLE|CLASSPTR|EDICT/, 'entity'],
];

/** For a name such as `FIELD_FLOAT`. */
export function fieldType(written: string): GameType {
  return FIELD_TYPES.find(([pattern]) => pattern.test(written))?.[1] ?? 'any';
}

export const CPP_FILES = /\.(?:cpp|cc|cxx|h|hpp|inl)$/i;
