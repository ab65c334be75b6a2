/** Reads one file of code with every engine that could have written it. */
import { withoutLoneReturns } from '../../base/characters';
import type { Engine } from './engines/engine';
import { goldsrc } from './engines/goldsrc';
import { quake2 } from './engines/quake2';
import { isQuakeC, quakeC } from './engines/quakec';
import { source } from './engines/source';
import type { CommonFacts, Facts, Name } from './facts';
import { outlineOfCpp } from './routines/cpp-outline';
import { outlineOfQuakeC } from './routines/quakec-outline';
import { radiantComments } from './tokens/comments';
import { macrosIn } from './tokens/constants';
import { tokenize, tokenizeDirective } from './tokens/tokenize';
import type { Tokens } from './tokens/tokens';

/** Of two that weigh the same, the earlier one is chosen. */
export const ENGINES: readonly Engine[] = [goldsrc, source, quake2, quakeC];
/** A string that could be a name in a map, or a pattern for numbered names. */
const NAME = /^[A-Za-z_][\w.]{0,63}(?:%\d*[diu]\w{0,30})?$/;

export interface CodeFile extends CommonFacts {
  /** By the engine's place in `ENGINES`. */
  readonly facts: readonly (Facts | null)[];
}

/** Beside `door.cpp`, macOS may leave a binary `._door.cpp` with that file's attributes. */
export const isCodePath = (path: string): boolean =>
  ENGINES.some(({ reader }) => reader.files.test(path)) && !/(?:^|\/)\._[^/]*$/.test(path);

const isEmpty = (facts: Facts): boolean =>
  Object.values(facts).every((list: readonly unknown[]) => list.length === 0);

function literalsIn(file: Tokens): Name[] {
  const macros = file.directives
    .filter(({ start, end }) => /^#\s*define[^"]*"/.test(file.source.slice(start, end)))
    .map((directive) => tokenizeDirective(file, directive));
  const literals = new Map<string, Name>();
  for (const tokens of [file, ...macros]) {
    for (const at of tokens.strings) {
      const text = tokens.string(at) ?? '';
      if (NAME.test(text) && !literals.has(text)) literals.set(text, tokens.name(at));
    }
  }
  return [...literals.values()];
}

export function readCode(name: string, text: string): CodeFile {
  const tokens = tokenize(withoutLoneReturns(text));
  const language = isQuakeC(name, text) ? 'QuakeC' : 'C++';
  const outline = language === 'QuakeC' ? outlineOfQuakeC(tokens) : outlineOfCpp(tokens);
  const file: CodeFile = {
    facts: ENGINES.map((engine) => {
      const found = engine.reader.files.test(name)
        ? engine.reader.read({ name, language, tokens, outline })
        : undefined;
      return found && !isEmpty(found) ? found : null;
    }),
    constants: [...macrosIn(tokens), ...outline.constants],
    enumerations: outline.enumerations,
    inheritance: outline.inheritance,
    literals: literalsIn(tokens),
    radiantComments: radiantComments(tokens),
  };
  // A name that is cut from a text keeps all of that text in memory. Its copy does not.
  return JSON.parse(JSON.stringify(file)) as CodeFile;
}
