/** Joins the facts of a game's files, as the engine that they speak for most. */
import { listOf, sentences } from '../../base/english';
import { NONE } from '../../base/lists';
import { BadFile } from '../bytes';
import { GameCode } from './game-code';
import { describeUnreadFiles, quotedName, type UnreadFile } from '../unread';
import type { Engine } from './engines/engine';
import type { Facts } from './facts';
import { ENGINES, type CodeFile } from './read-code';

function factsOf(file: CodeFile | BadFile, engine: Engine): Facts {
  return file instanceof BadFile ? {} : (file.facts[ENGINES.indexOf(engine)] ?? {});
}

function chooseEngine(files: ReadonlyMap<string, CodeFile | BadFile>): Engine | undefined {
  const weights = ENGINES.map((engine) =>
    [...files.values()].reduce((sum, file) => sum + engine.reader.weigh(factsOf(file, engine)), 0),
  );
  const most = Math.max(...weights);
  return most > 0 ? ENGINES[weights.indexOf(most)] : undefined;
}

export interface JoinedCode {
  /** Absent if the files that could be read are not a game's. */
  readonly code: GameCode | undefined;
  readonly unread: readonly UnreadFile[];
}

const unreadFile = (path: string, cause: BadFile): UnreadFile => ({
  path,
  message: `${quotedName(path)} ${cause.message}.`,
});

/** `where` names the folders, as the user knows them. */
export function noCodeFound(where: string, unread: readonly UnreadFile[]): string {
  const engines = ENGINES.map(({ name }) => name);
  return sentences(
    `No ${listOf(engines, 'or')} game code was found in ${where}.`,
    describeUnreadFiles(unread, 'code'),
  );
}

/** It yields after each file, so that it can be paused. */
export function* joinCode(
  files: ReadonlyMap<string, CodeFile | BadFile>,
  unlisted: readonly UnreadFile[] = NONE,
): Generator<void, JoinedCode> {
  const engine = chooseEngine(files);
  if (!engine) {
    const unread = [...files].flatMap(([path, file]) =>
      file instanceof BadFile ? unreadFile(path, file) : [],
    );
    return { code: undefined, unread: [...unread, ...unlisted] };
  }
  const own = [...files]
    .filter(([path]) => engine.reader.files.test(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const selected = engine.reader.select?.(
    new Map(own.map(([path, file]) => [path, factsOf(file, engine)])),
  );
  // A file that seems to be absent may be in a folder that cannot be listed.
  const code = new GameCode(engine, selected && unlisted.length === 0 ? selected.absent : NONE);
  const read: [string, CodeFile][] = [];
  for (const [path, file] of own.filter(([one]) => selected?.paths.has(one) !== false)) {
    if (file instanceof BadFile) code.unread.push(unreadFile(path, file));
    else {
      code.addDefinitions(path, file, factsOf(file, engine));
      read.push([path, file]);
    }
    yield;
  }
  for (const folder of unlisted) code.unread.push(folder);
  for (const [path, file] of read) {
    const facts = factsOf(file, engine);
    code.add(path, file, facts);
    for (const routine of facts.routines ?? NONE) code.routines.add({ ...routine, path });
    yield;
  }
  yield* code.survey();
  return { code, unread: code.unread };
}
