/** TrenchBroom's block after the first line: `{ base("a"); choice "k" ((0, "No")); model("a.mdl"); }`. */
import { PLAIN_NAME } from '../../syntax/literals';
import type { ClassDescription, MemberDescription } from '../classes/description';
import type { Broken } from './header';

export type Choices = NonNullable<MemberDescription['choices']>;
type Model = Pick<ClassDescription, 'model' | 'modelExpression'>;

export interface Block {
  readonly bases: string[];
  readonly choices: Map<string, Choices>;
  readonly defaults: Map<string, string>;
  readonly model: Model;
  /** The text after the block. */
  readonly rest: string;
}

const MARKS = /"[^"\n]*"|\/\/.*|[{};]/g;
const CHOICE = /\(\s*"?([\w.-]+)"?\s*,\s*"([^"]*)"\s*\)/g;

const stringsIn = (text: string): string[] =>
  Array.from(text.matchAll(/"([^"]*)"/g), ([, inner = '']) => inner);

/** Nothing if the block is not closed. */
function statementsOf(text: string): { statements: string[]; rest: string } | undefined {
  const statements: string[] = [];
  let [statement, depth, done] = ['', 0, 0];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    statement += text.slice(done, index);
    done = index + mark.length;
    if (mark === '{') depth++;
    if (mark === '}') depth--;
    if (depth === 0 || (depth === 1 && (mark === ';' || mark === '{'))) {
      statements.push(statement.replace(/\s+/g, ' ').trim());
      statement = '';
    } else if (!mark.startsWith('//')) statement += mark;
    if (depth === 0) return { statements, rest: text.slice(done) };
  }
  return undefined;
}

/** Old files start a path with a colon. */
function modelIn(argument: string): Model {
  const path = stringsIn(argument).find((text) => text.includes('.'));
  return {
    model: path?.replace(/^:/, ''),
    modelExpression: argument === `"${path ?? ''}"` ? undefined : argument,
  };
}

/** A text that starts with no block gives an empty one. */
export function parseBlock(text: string): Block | Broken {
  const hasBlock = /^\s*\{\s*(?:base|choice|model|default|\}|\/\/)/.test(text);
  const found = hasBlock ? statementsOf(text) : { statements: [], rest: text };
  if (!found) return { problem: "The block that starts with '{' is not closed." };
  const block: Block = {
    bases: [],
    choices: new Map(),
    defaults: new Map(),
    model: {},
    rest: found.rest,
  };
  let model: Model = {};
  for (const statement of found.statements) {
    const [name = '', value = ''] = stringsIn(statement);
    const keyword = /^\w*/.exec(statement)?.[0];
    if (keyword === 'model') model = modelIn(statement.replace(/^model ?\(|\)$/g, '').trim());
    else if (keyword === 'base') block.bases.push(name);
    else if (!PLAIN_NAME.test(name)) continue;
    else if (keyword === 'default') block.defaults.set(name, value);
    else if (keyword === 'choice')
      block.choices.set(
        name,
        Array.from(statement.matchAll(CHOICE), ([, value = '', caption = '']) => ({
          value,
          caption,
        })),
      );
  }
  return { ...block, model };
}
