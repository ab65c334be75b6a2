/** Writes a first FGD from the folders of a game's code. */
import { countOf, sentences, someOf } from '../base/english';
import { quoted } from '../base/excerpts';
import { append } from '../base/lists';
import type { Dialect } from '../dialects/dialect';
import { requireDialect } from '../dialects/index';
import type { ClassSource } from '../game/classes/class-source';
import type { GameCode } from '../game/code/game-code';
import { counting } from '../game/indexes/work';
import type { GameReaders } from '../game/readers';
import { describeUnreadFiles } from '../game/unread';
import { draftOfSource } from './draft/from-source';
import {
  damageTo,
  withoutHarmless,
  type Damage,
  type TextSource,
} from '../project/encodings/text-guard';
import type { CodePage, Host, ReadResult } from '../project/host';
import { isAscii } from '../syntax/literals';
import { writeDraftInSteps, type Written } from './draft/write-draft';

export interface CodeSource {
  readonly folders: readonly string[];
  readonly codePage?: CodePage | undefined;
  /** A path as the user should see it. */
  readonly show: (path: string) => string;
}

export type CodeImport =
  | (Written & {
      /** A sentence for each file that was not read. */
      readonly unread: readonly string[];
      /** Every file that was looked at. */
      readonly inputs: readonly string[];
      /** The id of the editor that it is written for. */
      readonly target: string;
    })
  | { readonly text?: undefined; readonly failure: string };

const MAX_NAMES = 20;
const COMPILERS_NOTE =
  "The map compilers' own classes, such as 'func_detail', and most of their keys are left out, because they are not in the game's code. To keep them, add to an existing FGD with --into.";

function unreadOf({ unread, absentFiles }: GameCode, { show }: CodeSource): string[] {
  return [
    ...unread.map(
      ({ path, message }) => `${message} What '${show(path)}' defines is not imported.`,
    ),
    ...absentFiles.map((name) => `The code lists ${quoted(name)}, which is not there.`),
  ];
}

/** One sentence for each reason. */
function leftOutOf({ leftOut }: ClassSource): string[] {
  const byReason = new Map<string, string[]>();
  for (const { name, reason } of leftOut) append(byReason, reason, quoted(name));
  return [...byReason].map(
    ([reason, names]) =>
      `Left out ${countOf(names.length, 'possible class')}, because ${reason}: ${someOf(names.sort(), MAX_NAMES)}.`,
  );
}

function* writeGame(code: GameCode, to: Dialect): Generator<void, Written> {
  const classes = yield* draftOfSource(code);
  const { text, losses } = yield* writeDraftInSteps(classes, to);
  return {
    text: `// Imported from ${code.name} game code, for ${to.name}\n\n${text}`,
    losses: [...losses, ...leftOutOf(code), COMPILERS_NOTE],
  };
}

/** A game has thousands of files, and most of their comments never reach the result. */
function* damageIn(
  result: string,
  inputs: readonly string[],
  read: (path: string) => ReadResult,
): Generator<void, Damage | undefined> {
  if (isAscii(result)) return undefined;
  const sources: TextSource[] = [];
  for (const path of inputs) {
    const saved = read(path);
    if (saved.text !== undefined && !isAscii(saved.text))
      sources.push({ path, text: saved.text, saved });
    yield;
  }
  return damageTo(withoutHarmless(sources, result), result);
}

/** Without `to`, it writes for the engine's usual editor. It yields how many files it has read. */
export function* importCode(
  { readCodeIn, noCodeFound }: GameReaders,
  host: Host,
  from: CodeSource,
  to?: Dialect,
): Generator<number, CodeImport> {
  const { code, unread, inputs } = yield* readCodeIn(host, from.folders, from.codePage);
  const where = `'${from.folders.map(from.show).join("', '")}'`;
  if (!code) return { failure: noCodeFound(where, unread) };
  if (code.classes.length === 0) {
    const why = `The ${code.name} code in ${where} defines no entity.`;
    return { failure: sentences(why, describeUnreadFiles(unread, 'code')) };
  }
  const dialect = to ?? requireDialect(code.conventions.target);
  const written = yield* counting(writeGame(code, dialect), inputs.length);
  const damage = yield* counting(
    damageIn(written.text, inputs, (path) => host.read(path, from.codePage)),
    inputs.length,
  );
  if (damage)
    return { failure: `Nothing was imported: '${from.show(damage.path)}' ${damage.problem}.` };
  return { ...written, unread: unreadOf(code, from), inputs, target: dialect.id };
}
