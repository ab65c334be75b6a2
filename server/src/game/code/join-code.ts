/** Joins the facts of a game's files, as the engine that they speak for most. */
import { NONE } from '../../syntax/tree';
import { BadFile } from '../bytes';
import { quotedName } from '../unread';
import type { Engine } from './engines/engine';
import type { Facts } from './facts';
import { GameCode } from './game-code';
import { ENGINES, type CodeFile } from './read-code';

function factsOf(file: CodeFile | BadFile, engine: Engine): Facts {
  return file instanceof BadFile ? {} : (file.facts[ENGINES.indexOf(engine)] ?? {});
}

function chooseEngine(files: ReadonlyMap<string, CodeFile | BadFile>): Engine | undefined {
  const weights = ENGINES.map((engine) =>
    [...files.values()].reduce((sum, file) => sum + engine.weigh(factsOf(file, engine)), 0),
  );
  const most = Math.max(...weights);
  return most > 0 ? ENGINES[weights.indexOf(most)] : undefined;
}

/** Nothing, if the files are not a game's. It yields after each file, so that it can be paused. */
export function* joinCode(
  files: ReadonlyMap<string, CodeFile | BadFile>,
): Generator<void, GameCode | undefined> {
  const engine = chooseEngine(files);
  if (!engine) return undefined;
  const own = [...files]
    .filter(([path]) => engine.files.test(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const selected = engine.select?.(
    new Map(own.map(([path, file]) => [path, factsOf(file, engine)])),
  );
  const code = new GameCode(engine, selected?.absent ?? NONE);
  const read: [string, CodeFile][] = [];
  for (const [path, file] of own.filter(([one]) => selected?.paths.has(one) !== false)) {
    if (file instanceof BadFile)
      code.unread.push({ path, message: `${quotedName(path)} ${file.message}.` });
    else {
      code.addDefinitions(path, file, factsOf(file, engine));
      read.push([path, file]);
    }
    yield;
  }
  for (const [path, file] of read) {
    const facts = factsOf(file, engine);
    code.add(path, file, facts);
    for (const routine of facts.routines ?? NONE) code.routines.add({ ...routine, path });
    yield;
  }
  yield* code.survey();
  return code;
}
