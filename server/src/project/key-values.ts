/** Reads Valve's KeyValues text, as in `gameinfo.txt`. */
import { core, ParseError } from 'fast-vdf';
import { withoutLoneReturns } from '../base/characters';

export interface KeyValue {
  /** The names of the blocks around it and its own key, in lower case. */
  readonly path: readonly string[];
  readonly value: string;
}

/** Real files are nested five or six deep. */
const MAX_DEPTH = 32;

/** A value may be followed by a condition, such as `[$X360]`. */
const FOR_CONSOLES = /^(?:\$(?:x360|ps3|gameconsole)[\s|]*)+$/i;

/** Every value in order, but none that is only for a console. A broken file gives those before the break. */
export function readKeyValues(text: string): KeyValue[] {
  const values: KeyValue[] = [];
  const blocks: string[] = [];
  try {
    core.parse(withoutLoneReturns(text), {
      escapes: false,
      multilines: false,
      types: false,
      on_enter: (name) => blocks.push(name.toLowerCase()),
      on_exit: () => blocks.pop(),
      // After a value that is followed by a block, the library gives that value with no key.
      on_key: (key: string | null, value, condition = '') => {
        if (key !== null && !FOR_CONSOLES.test(condition) && blocks.length < MAX_DEPTH)
          values.push({ path: [...blocks, key.toLowerCase()], value: String(value) });
      },
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return values;
}
