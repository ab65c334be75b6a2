/** The first line of a definition: its name, colour, box and flags. */
import { tripleOf, type Triple } from '../../base/boxes';
import { quoted } from '../../base/excerpts';
import { numbersIn, PLAIN_NAME } from '../../syntax/literals';
import type { ClassDescription } from '../classes/description';

export interface Header extends Pick<ClassDescription, 'role' | 'name' | 'color' | 'box'> {
  /** The word of each flag that is used, by its bit. */
  readonly flags: ReadonlyMap<number, string>;
}

export interface Broken {
  /** A whole sentence. */
  readonly problem: string;
}

const FLAG_BITS = 32;
const UNUSED_FLAG = /^(?:[^\p{L}]*|x+\d*|(?:un|not_?|do_?not_?)used?_?\d*)$/iu;

/** As in TrenchBroom, the parts are fractions unless one is over 1. */
function colorOf(parts: Triple): Triple | undefined {
  if (parts.some((part) => part < 0 || part > 255)) return undefined;
  const scale = parts.some((part) => part > 1) ? 1 : 255;
  return tripleOf(parts.map((part) => Math.round(part * scale)));
}

function flagsIn(words: string): Map<number, string> {
  const flags = words
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, FLAG_BITS)
    .map((word, position) => [2 ** position, word] as const);
  return new Map(flags.filter(([, word]) => !UNUSED_FLAG.test(word)));
}

/** A definition with a box is a point class, and one with nothing after its name is a base. */
export function parseHeader(line: string): Header | Broken {
  const [, name = '', groups = '', rest = ''] =
    /^\s*([^\s(]*)\s*((?:\([^()]*\)\s*){0,3})([^]*)$/.exec(line) ?? [];
  if (name === '') return { problem: 'This definition has no name.' };
  if (!PLAIN_NAME.test(name))
    return { problem: `The name ${quoted(name)} is not allowed for a class in an FGD.` };
  const triples = Array.from(groups.matchAll(/\((.*?)\)/gs), ([, inner = '']) => {
    const numbers = numbersIn(inner.replaceAll(',', ' '));
    return numbers?.length === 3 ? tripleOf(numbers) : undefined;
  });
  const [shade, min, max] = triples;
  const color = shade && colorOf(shade);
  if (triples.length === 0 && rest === '') return { role: 'base', name, flags: new Map() };
  if (!color)
    return { problem: `The colour of ${quoted(name)} must be three numbers, such as (0 .5 .8).` };
  if (triples.length === 1 && !rest.startsWith('('))
    return { role: 'solid', name, color, flags: flagsIn(rest.replace(/^\?/, '')) };
  if (!min || !max)
    return {
      problem: `The box of ${quoted(name)} must be two corners, such as (-8 -8 -8) (8 8 8).`,
    };
  return { role: 'point', name, color, box: { min, max }, flags: flagsIn(rest) };
}
