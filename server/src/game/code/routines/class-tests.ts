/** Finds the conditions that hold only for entities of some classes. */
import type { TokenRange, Tokens } from '../tokens/tokens';

export interface ClassTest {
  /** The variable that holds the entity. */
  readonly holder: string;
  readonly classNames: readonly string[];
}

const MAX_CONDITION_TOKENS = 120;
/** Each has the variable and the class name as its groups. */
const TESTS = [
  /^(\w+) \. classname == "(\w+)"$/,
  /^FClassnameIs \( (\w+)(?: -> pev)? , "(\w+)" \)$/,
  /^! \w*cmp \( (\w+) -> classname , "(\w+)" \)$/,
  /^\w*cmp \( (\w+) -> classname , "(\w+)" \) == 0$/,
];

function testIn(tokens: Tokens, range: TokenRange): ClassTest | undefined {
  const [from, to] = range;
  if (tokens.is(from, '(') && tokens.after(from) === to) return testIn(tokens, tokens.inside(from));
  const alternatives = tokens.split(range, '||');
  if (alternatives.length > 1) {
    const tests = alternatives.map((part) => testIn(tokens, part));
    const [first] = tests;
    return first && tests.every((test) => test?.holder === first.holder)
      ? { holder: first.holder, classNames: tests.flatMap((test) => test?.classNames ?? []) }
      : undefined;
  }
  const parts = tokens.split(range, '&&');
  if (parts.length > 1) return parts.map((part) => testIn(tokens, part)).find(Boolean);
  const text = tokens.joined(range);
  const [, holder, className] = TESTS.map((test) => test.exec(text)).find(Boolean) ?? [];
  return holder && className ? { holder, classNames: [className] } : undefined;
}

/** `self.classname == "monster_eel" || self.classname == "monster_cod"` */
export function classTestIn(tokens: Tokens, [from, to]: TokenRange): ClassTest | undefined {
  const mayTest =
    to - from <= MAX_CONDITION_TOKENS &&
    tokens.source.slice(tokens.start(from), tokens.end(to - 1)).includes('lassname');
  return mayTest ? testIn(tokens, [from, to]) : undefined;
}
