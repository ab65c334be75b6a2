/** Reads keys, inputs, outputs and their lists as strictly as srctools does. */
import { eatSnippet, eatTags, reaches, take, unquoted } from './srctools-tokens';
import { raise, type Tokens } from './tokens';

const MODIFIERS = new Set(['readonly', 'report', 'editor']);
const EXPONENT = /^2?\^\s*[-+]?\d+$/;
const WHOLE_NUMBER = /^\s*\+?\d+\s*$/;
/** A line that starts with `+` goes on with the text of the line before. */
const CONTINUATION = /[ \t]*\+/y;

/** Reads the fields up to the end of the line, and counts them. A snippet may be the one at `snippetAt`. */
function countFields(tokens: Tokens, snippetAt: number): number {
  let count = 0;
  let awaitsField = false;
  for (;;) {
    if (tokens.eat(':')) {
      if (awaitsField) count++;
      awaitsField = true;
    } else if (awaitsField) {
      if (tokens.eat('newline')) continue;
      if (count !== snippetAt || !eatSnippet(tokens)) tokens.expect('string', 'a field');
      count++;
      awaitsField = false;
    } else if (tokens.at('newline') && tokens.match(CONTINUATION, tokens.end) >= 0) tokens.next();
    else if (count > 0 && tokens.eat('+')) take(tokens, 'string', "a string after the '+'");
    else if (tokens.at('string') || tokens.at('+') || tokens.atWord('#snippet'))
      tokens.expected("':' or the end of the line");
    else return count;
  }
}

function fields(tokens: Tokens, least: number, most: number, snippetAt = -1): void {
  const { start } = tokens;
  const count = countFields(tokens, snippetAt);
  if (count < least) tokens.expected("':' and a caption");
  if (count > most) {
    const message = `This has ${count} fields, and the most allowed here is ${most}.`;
    raise({ start, end: tokens.previousEnd, message });
  }
}

function isFlagBit(text: string): boolean {
  return (
    EXPONENT.test(text) || (WHOLE_NUMBER.test(text) && Number.isInteger(Math.log2(Number(text))))
  );
}

export function readList(tokens: Tokens, isFlags: boolean): void {
  if (eatSnippet(tokens)) return;
  take(tokens, '[');
  while (!reaches(tokens, ']')) {
    if (eatSnippet(tokens)) continue;
    if (isFlags && !isFlagBit(unquoted(tokens))) tokens.expected("a power of two or ']'");
    tokens.expect('string', "a choice or ']'");
    fields(tokens, 1, isFlags ? 3 : 1);
    eatTags(tokens);
  }
  tokens.next();
}

/** Reads from the name to the `)`, and gives the type. */
function signature(tokens: Tokens): string {
  take(tokens, 'string', "a key or ']'");
  eatTags(tokens);
  take(tokens, '(');
  const type = take(tokens, 'string', 'a type');
  take(tokens, ')');
  return type.toLowerCase().replace(/^\*/, '');
}

export function readKey(tokens: Tokens): void {
  const type = signature(tokens);
  const isFlags = type === 'flags';
  const modifiers = new Set(MODIFIERS);
  while (tokens.at('string')) {
    if (!modifiers.delete(unquoted(tokens).toLowerCase())) tokens.expected("':'");
    tokens.next();
  }
  if (tokens.at(':')) fields(tokens, 0, isFlags ? 2 : 3, 2);
  else if (!tokens.at('newline') && !tokens.at('=')) tokens.expected("':' or the end of the line");
  else if (tokens.at('=') && !isFlags) {
    // The first `=` is lost here, so only a list that has two of them can be read.
    tokens.next();
    fields(tokens, 0, 3, 2);
  }
  if (isFlags || type === 'choices') {
    tokens.expect('=', "'=' and a list, with the '=' on the same line");
    readList(tokens, isFlags);
  } else if (tokens.at('=') || tokens.at(']')) tokens.expected('the end of the line');
  // Whatever else ends the key is dropped.
  else tokens.next();
}

/** After the word `input` or `output`. */
export function readConnection(tokens: Tokens): void {
  signature(tokens);
  fields(tokens, 0, 1, 0);
  tokens.expect('newline', 'the end of the line');
}
