/** Reads one file of code with every engine that could have written it. */
import { prepare } from './code-text';
import { CPP_FILES, inheritanceIn } from './cpp';
import type { Engine, Facts, Name, Owner } from './facts';
import { goldsrc } from './goldsrc';
import { quake2 } from './quake2';
import { quakeC } from './quakec';
import { source } from './source';

/** Of two that weigh the same, the earlier one is chosen. */
export const ENGINES: readonly Engine[] = [goldsrc, source, quake2, quakeC];

export interface CodeFile {
  /** By the engine's place in `ENGINES`. */
  readonly facts: readonly (Facts | null)[];
  readonly inheritance: readonly Owner[];
  readonly literals: readonly Name[];
}

/** Beside `door.cpp`, macOS may leave a binary `._door.cpp` with that file's attributes. */
export const isCodePath = (path: string): boolean =>
  ENGINES.some(({ files }) => files.test(path)) && !/(?:^|\/)\._[^/]*$/.test(path);

const isEmpty = (facts: Facts): boolean =>
  Object.values(facts).every((list: readonly unknown[]) => list.length === 0);

export function readCode(name: string, text: string): CodeFile {
  const { file, literals } = prepare(name, text);
  const facts = ENGINES.map((engine) => {
    const found = engine.files.test(name) ? engine.read(file) : undefined;
    return found && !isEmpty(found) ? found : null;
  });
  const inheritance = CPP_FILES.test(name) ? inheritanceIn(file) : [];
  // A name that is cut from a text keeps all of that text in memory. Its copy does not.
  return JSON.parse(JSON.stringify({ facts, inheritance, literals })) as CodeFile;
}
