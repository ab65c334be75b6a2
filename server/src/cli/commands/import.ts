/** `fgd import`. */
import { loadReaders } from '../load-readers';
import type { Dialect } from '../../dialects/dialect';
import { TARGET_IDS } from '../../dialects/index';
import { importDefinitions, isDefPath, NO_DEFINITIONS } from '../../import/def';
import { importHeaders } from '../../import/genesis/index';
import { importCode } from '../../import/import-code';
import { sourceAt, type TextSource } from '../../project/encodings/text-guard';
import { child, isFgdPath } from '../../project/paths';
import { CONFIG_NAME } from '../../project/settings/settings';
import { GAME_FLAGS, OUTPUT_FLAG, PROJECT_FLAGS, parseFlags, type Command } from '../command';
import { deliver } from '../deliver';
import { dialectOf, Session } from '../session';
import { showCount, UsageError, warn } from '../terminal';
import { expandWildcards } from '../wildcards';
import { importInto } from './import-into';

const FLAGS = {
  ...OUTPUT_FLAG,
  ...PROJECT_FLAGS,
  code: GAME_FLAGS.code,
  to: { type: 'string' },
  into: { type: 'string' },
  class: { type: 'string', multiple: true },
  'dry-run': { type: 'boolean' },
} as const;

const ONLY_WITH_INTO = ['class', 'dry-run', 'target', 'include-path'] as const;
const NOT_WITH_INTO = ['output', 'to'] as const;

interface Options {
  readonly encoding: string | undefined;
  readonly output: string | undefined;
  readonly to: Dialect | undefined;
}

function fromCode(names: readonly string[], { encoding, output, to }: Options): number {
  const session = new Session({ encoding, code: names });
  const { files, configs } = session.workspace;
  const folders = [...new Set(names.map((name) => session.pathOf(name)))];
  const { codePage } = configs.settingsFor(child(folders[0] ?? '', CONFIG_NAME));
  const show = (path: string): string => session.show(path);
  const result = showCount(
    'Reading game code',
    importCode(loadReaders().gameReaders(), files.disk.host, { folders, codePage, show }, to),
  );
  if (result.text === undefined) throw new UsageError(result.failure);
  deliver(session, output, { text: result.text, sources: [], otherInputs: result.inputs });
  for (const sentence of [...result.unread, ...result.losses]) warn(`fgd: ${sentence}`);
  return session.failed ? 2 : Number(result.unread.length > 0);
}

function readFiles(session: Session, names: readonly string[]): TextSource[] {
  const paths = new Set(names.map((name) => session.pathOf(name)));
  return [...paths].map((path) => {
    if (session.workspace.files.disk.host.kindOf(path) === 'folder')
      throw new UsageError(
        `'${session.show(path)}' is a folder. To import a game's code, name it with --code.`,
      );
    return sourceAt(session.workspace.files, path, session.read(path).text);
  });
}

function fromDefinitions(names: readonly string[], { encoding, output, to }: Options): number {
  const other = names.find((name) => !isDefPath(name));
  if (other !== undefined)
    throw new UsageError(`'${other}' is not a .def file. Import one kind of file at a time.`);
  const session = new Session({ encoding });
  const files = readFiles(session, names);
  const { text, notes, losses } = importDefinitions(files, to);
  if (text !== undefined) deliver(session, output, { text, sources: files });
  session.printNotes(notes);
  for (const sentence of losses) warn(`fgd: ${sentence}`);
  if (text === undefined) warn(`fgd: ${NO_DEFINITIONS}`);
  const isWhole = text !== undefined && notes.every(({ kind }) => kind !== 'loss');
  return session.failed ? 2 : Number(!isWhole);
}

function fromHeaders(names: readonly string[], { encoding, output, to }: Options): number {
  if (to) throw new UsageError("'--to' is not for headers. Give the result to 'fgd convert'.");
  const session = new Session({ encoding });
  const headers = readFiles(session, names);
  const { text, notes, whole } = importHeaders(session.workspace, headers);
  if (text !== undefined) deliver(session, output, { text, sources: headers });
  session.printNotes(notes);
  if (text === undefined)
    warn('fgd: Nothing was imported: no typedef struct follows a #pragma GE_Type.');
  return session.failed ? 2 : Number(text === undefined || !whole);
}

function run(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  const { code, encoding, output, into } = values;
  const names = [...(code ?? []), ...positionals].flatMap(expandWildcards);
  const misplaced = (into === undefined ? ONLY_WITH_INTO : NOT_WITH_INTO).find(
    (flag) => values[flag] !== undefined,
  );
  if (misplaced)
    throw new UsageError(
      into === undefined
        ? `'--${misplaced}' needs --into.`
        : `'--${misplaced}' is not for --into, which adds to the file itself, for its own editor.`,
    );
  if (into !== undefined) {
    if (!code && names.length > 0)
      throw new UsageError("--into adds from a game's code. Name its folder with --code.");
    const { target, 'include-path': includePath } = values;
    return importInto(
      { encoding, target, 'include-path': includePath, code: code && names },
      { file: into, classes: values.class, isDryRun: values['dry-run'] === true },
    );
  }
  const options = {
    encoding,
    output,
    to: values.to === undefined ? undefined : dialectOf(values.to),
  };
  if (code) return fromCode(names, options);
  if (names.length === 0)
    throw new UsageError("Name at least one header or .def file, or a game's folder with --code.");
  const fgd = names.find(isFgdPath);
  if (fgd !== undefined)
    throw new UsageError(`'${fgd}' is already an FGD. For another editor, use 'fgd convert'.`);
  const xml = names.find((name) => /\.ent$/i.test(name));
  if (xml !== undefined)
    throw new UsageError(
      `'${xml}' cannot be imported. Of Radiant's definitions, .def files are read, and .ent files are not.`,
    );
  return (names.some(isDefPath) ? fromDefinitions : fromHeaders)(names, options);
}

export const importCommand: Command = {
  summary: "Write an FGD from a game's code, Radiant definitions or Genesis3D headers",
  help: `Usage: fgd import --code DIR... [--to T] [-o OUT]
       fgd import --code DIR... --into FILE [--class GLOB]... [--dry-run]
       fgd import FILE.def... [--to T] [-o OUT]
       fgd import HEADER.h... [-o OUT]

Options:
      --code DIR    A folder with QuakeC, Quake 2, GoldSrc or Source code; may be repeated
      --to T        ${TARGET_IDS.join(', ')}
                    By default jack for GoldSrc, hammer4 for Source, and otherwise trenchbroom
  -o, --output OUT  The file to write. Standard output by default
      --encoding E  The code page of files that are not Unicode, such as shift_jis

To add what an FGD lacks, and change nothing that it has:
      --into FILE   The FGD to add to. Without --code, the code is that of fgdconfig.json
      --class GLOB  Only the classes that match, such as 'monster_*'; may be repeated
      --dry-run     List what would be added, and write nothing
  -t, --target T    The editor that the FGD is written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated

Exit code: 0 if it imported, 1 if an error or an unread file left something out, 2 if it could not run.

Examples:
  fgd import --code src/game -o game.fgd
  fgd import --code src/game --into mymod.fgd --class 'misc_*'
  fgd import entities.def --to jack -o game.fgd
  fgd import entities.h effects.h -o game.fgd`,
  run,
};
