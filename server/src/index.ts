/** The library: the engine of the editor and of the `fgd` command, as four functions. */
import { Bundle } from './bundle/bundle';
import { plainDiagnostic, toProblem } from './checks/diagnostic';
import { diagnose } from './checks/engine/diagnose';
import type { Problem } from './checks/problem';
import { syntax } from './checks/rules/syntax/syntax';
import { exportJson } from './convert/json/index';
import type { ExportedFgd } from './convert/json/shape';
import { requireDialect, type Target } from './dialects/index';
import { formatText } from './features/format/index';
import { gameReaders } from './game/readers';
import { Workspace } from './game/workspace';
import { encodingSettings } from './host/code-pages';
import { corePath, diskHost } from './host/disk-host';
import { gameSettings } from './project/settings/settings';
import { SourceFile } from './syntax/source-file';
import { isClass, membersOf } from './syntax/tree';

export type { Problem } from './checks/problem';
export type * from './convert/json/shape';
export type { Target } from './dialects/index';

/** The text of an FGD, or a file. With a path, includes and `fgdconfig.json` are read from the disk. */
export type Input = string | { readonly path: string; readonly text?: string };

/** These win over `fgdconfig.json`. */
export interface Options {
  readonly targets?: readonly Target[];
  readonly includePaths?: readonly string[];
  /** A WHATWG label such as `shift_jis`, for the files that are not Unicode. A wrong one throws. */
  readonly encoding?: string;
  /** The game's folders, as under `game` in `fgdconfig.json`. */
  readonly code?: readonly string[];
  readonly assets?: readonly string[];
  readonly maps?: readonly string[];
}

export interface ParsedClass {
  readonly name: string;
  /** As written, without its `@`. */
  readonly kind: string;
  readonly description: string;
  readonly bases: readonly string[];
  readonly members: readonly {
    readonly kind: 'key' | 'input' | 'output';
    readonly name: string;
    readonly type: string;
  }[];
  readonly line: number;
}

export interface Parsed {
  readonly includes: readonly string[];
  readonly classes: readonly ParsedClass[];
  readonly errors: readonly Problem[];
}

const UNTITLED = 'untitled';

function open(
  input: Input,
  { targets, includePaths, encoding, ...game }: Options,
): { workspace: Workspace; path: string; name: string } {
  const overrides = {
    ...(targets && { targets: targets.map(requireDialect) }),
    ...(includePaths && { includePaths: includePaths.map(corePath) }),
    ...encodingSettings(encoding),
    ...gameSettings(game, corePath),
  };
  const workspace = new Workspace(diskHost, gameReaders, { overrides });
  const [name, path, text] =
    typeof input === 'string'
      ? [UNTITLED, UNTITLED, input]
      : [input.path, workspace.files.disk.identify(corePath(input.path)), input.text];
  if (text !== undefined) workspace.open(path, text);
  const problem = workspace.files.problemWith(path);
  if (problem !== undefined) throw new Error(`'${name}' ${problem}.`);
  return { workspace, path, name };
}

/** What one text declares, with nothing included or inherited. It never throws. */
export function parse(text: string): Parsed {
  const file = SourceFile.parse(text);
  return {
    includes: file.items.flatMap(({ node }) =>
      node.kind === 'include' ? (node.path?.text ?? []) : [],
    ),
    classes: file.items.flatMap((item, index) => {
      if (!isClass(item)) return [];
      const { name, keyword, description, bases } = item.node;
      return {
        name: name?.text ?? '',
        kind: keyword.text.slice(1),
        description: description?.text ?? '',
        bases: bases.map((base) => base.text),
        members: membersOf(item).map((member) => ({
          kind: member.kind,
          name: member.name.text,
          type: member.type?.text ?? '',
        })),
        line: file.rangeOf(keyword, file.startOf(index)).start.line + 1,
      };
    }),
    errors: file.items.flatMap(({ errors }, index) =>
      errors.map((error) =>
        toProblem(
          UNTITLED,
          plainDiagnostic(
            syntax.code,
            'error',
            error.message,
            file.rangeOf(error, file.startOf(index)),
          ),
        ),
      ),
    ),
  };
}

/** What `fgd check` finds in one file. Throws if the file cannot be read. */
export function check(input: Input, options: Options = {}): Problem[] {
  const { workspace, path, name } = open(input, options);
  return diagnose(workspace, path).map((diagnostic) => toProblem(name, diagnostic));
}

/** The classes after includes and inheritance, as `fgd convert --to json` gives them. */
export function resolve(
  input: Input,
  options: Options & { readonly tags?: readonly string[] } = {},
): ExportedFgd {
  const { workspace, path } = open(input, options);
  return exportJson(new Bundle(workspace, { paths: [path], tags: options.tags }));
}

/** `indent` is one level, a tab or some spaces; by default it is what the text mostly uses. */
export function format(
  text: string,
  options: { readonly indent?: string; readonly alignColons?: boolean } = {},
): string {
  return formatText(SourceFile.parse(text), options);
}
