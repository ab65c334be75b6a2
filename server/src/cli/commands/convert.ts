/** `fgd convert`. */
import { convert as convertFiles } from '../../convert/index';
import { TARGET_IDS } from '../../dialects/index';
import { isDefPath } from '../../import/def';
import { damageTo, sourceAt } from '../../project/encodings/text-guard';
import { ENCODING_HELP, OUTPUT_FLAG, parseFlags, PROJECT_FLAGS, type Command } from '../command';
import { deliver } from '../deliver';
import { requireOneLoad, TAGS_FLAG, tagsOf } from '../one-fgd';
import { outputEncoding } from '../output-encoding';
import { dialectOf, Session } from '../session';
import { UsageError, warn } from '../terminal';
import { expandWildcards } from '../wildcards';

const FLAGS = {
  ...PROJECT_FLAGS,
  ...OUTPUT_FLAG,
  ...TAGS_FLAG,
  to: { type: 'string' },
} as const;

function runConvert(args: string[]): number {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (values.to === undefined)
    throw new UsageError(`Name a target with --to: ${TARGET_IDS.join(', ')} or json.`);
  if (positionals.flatMap(expandWildcards).length !== 1)
    throw new UsageError('Name one FGD file, or one HammerAddons folder.');
  const to = values.to === 'json' ? 'json' : dialectOf(values.to);
  const session = new Session(values);
  const { workspace } = session;
  const files = session.expand(positionals, false);
  const [first] = files;
  if (!first) return 2;
  requireOneLoad(session, first, files);
  const paths = files.map(({ path }) => path);
  session.printConfigErrors(files);
  const { text, failure, notes, inputs, unreadable } = convertFiles(
    workspace,
    { paths, tags: tagsOf(values.tags) },
    to,
    first.folder,
  );
  const output = outputEncoding(workspace.files, inputs, text ?? '', to);
  const sources = inputs.map((path) => sourceAt(workspace.files, path));
  if (text === undefined) {
    session.printNotes(notes.map((note) => ({ ...note, kind: 'error' })));
    warn(`fgd: ${failure}`);
    const damage = damageTo(sources, '', output.encoding);
    if (damage) warn(`fgd: '${session.show(damage.path)}' ${damage.problem}.`);
    if (isDefPath(first.path)) warn("fgd: For Radiant definitions, use 'fgd import'.");
    return 1;
  }
  deliver(session, values.output, {
    text,
    sources,
    otherInputs: unreadable,
    encoding: output.encoding,
  });
  session.printNotes(notes);
  for (const warning of output.warnings) warn(`fgd: ${warning}`);
  return session.failed ? 2 : 0;
}

export const convert: Command = {
  summary: 'Write one self-contained FGD for another editor, or export JSON',
  help: `Usage: fgd convert --to TARGET|json [options] FILE

FILE may also be a HammerAddons folder. Every loss is listed on standard error.

Options:
      --to T              ${TARGET_IDS.join(', ')} or json
  -o, --output OUT        The file to write. Standard output by default
      --tags A,B          The HammerAddons tags to build for. A,-SRCTOOLS leaves out the post-compiler
  -t, --target T          The editor that the source is written for. Detected by default
  -I, --include-path DIR  Another folder to look for includes in; may be repeated
  ${ENCODING_HELP}

Exit code: 0 if it converted, 2 if it could not run. It is 1 if the source has syntax errors
or is over a limit, or if the target would refuse the result.

Examples:
  fgd convert --to trenchbroom mymod.fgd -o mymod-tb.fgd
  fgd convert --to hammer4 --tags P2 fgd/ -o portal2.fgd
  fgd convert --to json mymod.fgd`,
  run: runConvert,
};
