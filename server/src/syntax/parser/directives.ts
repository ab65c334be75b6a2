/** The top-level items that are not classes. */
import { excerpt } from '../../base/excerpts';
import { NONE } from '../../base/lists';
import { parseBody } from './body';
import { parseDictionary } from './dictionary';
import { snippetCategory, type ItemForm } from '../keywords';
import { parseMember } from './member';
import { parseOptionList } from './options';
import type { Scanner } from '../scanner';
import type { DirectiveNode, ItemNode, SnippetNode, Token, VisGroup } from '../tree';
import { atItemEnd, atValue, parseString, parseTags } from './values';

type Content = Omit<DirectiveNode, 'kind' | 'keyword'>;

const GROUP_START = /"[^"\r\n]*"\s*\[/y;

function expectValue(scanner: Scanner, what: string): Token | undefined {
  if (atValue(scanner)) return scanner.at('string') ? parseString(scanner) : scanner.take();
  scanner.expected(what);
  return undefined;
}

/** Runs `entry` between a pair of brackets for as long as it finds one. */
function enclosed(scanner: Scanner, opener: '[' | '(', entry: () => boolean): void {
  const { start } = scanner;
  const closer = opener === '[' ? ']' : ')';
  if (!scanner.eat(opener))
    scanner.missing(`Expected '${opener}'.`, scanner.insertion(opener === '[' ? ' [' : '('));
  while (!scanner.muted && entry());
  if (scanner.eat(closer)) return;
  if (atItemEnd(scanner) || scanner.sees(GROUP_START)) scanner.unclosed(start, closer);
  else
    scanner.error({
      ...scanner.span(),
      message: `Expected '${closer}', but found ${scanner.describe()}.`,
    });
}

function parseValues(scanner: Scanner, opener: '[' | '(', separator?: ',' | ':'): Token[] {
  const values: Token[] = [];
  enclosed(scanner, opener, () => {
    if (separator && scanner.eat(separator)) return true;
    if (separator ? !atValue(scanner) : !scanner.at('string') || scanner.sees(GROUP_START))
      return false;
    values.push(scanner.take());
    return true;
  });
  return values;
}

function expectEquals(scanner: Scanner): void {
  if (!scanner.eat('=')) scanner.missing("Expected '='.", scanner.insertion(' =', true));
}

function listed(...values: (Token | undefined)[]): Token[] {
  return values.filter((value) => value !== undefined);
}

function parseVisGroups(scanner: Scanner): Content {
  expectEquals(scanner);
  const title = expectValue(scanner, 'the name of the group');
  const groups: VisGroup[] = [];
  enclosed(scanner, '[', () => {
    if (!scanner.at('string')) return false;
    const name = scanner.take();
    const classes = parseValues(scanner, '[');
    groups.push({ start: name.start, end: scanner.previousEnd, name, classes });
    return true;
  });
  return { values: listed(title), groups };
}

function parseColorVariable(scanner: Scanner): Content {
  const values = listed(expectValue(scanner, 'a name'));
  const tags = scanner.at('[') ? parseTags(scanner) : undefined;
  expectEquals(scanner);
  values.push(...listed(expectValue(scanner, 'a colour')));
  while (scanner.at('number')) values.push(scanner.take());
  if (scanner.eat(':')) values.push(...listed(expectValue(scanner, 'a label')));
  return { values, tags };
}

function parseContent(scanner: Scanner, form: ItemForm | undefined): Content {
  switch (form) {
    case 'arguments':
      return { values: parseValues(scanner, '(', ',') };
    case 'strings': {
      const tags = scanner.at('(') ? parseTags(scanner, ')') : undefined;
      return { tags, values: parseValues(scanner, '[') };
    }
    case 'visgroups':
      return parseVisGroups(scanner);
    case 'settings':
      expectEquals(scanner);
      return { values: parseValues(scanner, '[', ':') };
    case 'name':
      return { values: listed(expectValue(scanner, 'a class name')) };
    case 'dictionary': {
      const values = scanner.at('string') ? [scanner.take()] : [];
      if (scanner.at('{')) return { values, dictionary: parseDictionary(scanner) };
      if (values.length === 0) scanner.expected("a name in quotes or '{'");
      return { values };
    }
    case 'colorvar':
      return parseColorVariable(scanner);
    default: {
      // The shape of an unknown directive is unknown too; a check reports its name.
      const values: Token[] = [];
      scanner.muted = true;
      while (!atItemEnd(scanner)) {
        if (atValue(scanner)) values.push(scanner.take());
        else scanner.next();
      }
      return { values };
    }
  }
}

function parseSnippet(scanner: Scanner, keyword: Token): SnippetNode {
  const category = expectValue(scanner, 'the kind of snippet');
  let name = expectValue(scanner, 'the name of the snippet');
  const replaces = name?.text.toLowerCase() === 'replace' && atValue(scanner);
  if (replaces) name = scanner.take();
  const node = { kind: 'snippet', keyword, category, replaces, name } as const;
  const kind = snippetCategory(category?.text);
  if (category && !kind) {
    const message = `'${excerpt(category.text)}' is not a kind of snippet. Use desc, choices, flags, keyvalue, input or output.`;
    scanner.error({ start: category.start, end: category.end, message });
  }
  expectEquals(scanner);
  if (!kind || scanner.muted) return node;
  if (kind === 'description')
    return { ...node, description: expectValue(scanner, 'a description') };
  if (kind === 'choices' || kind === 'flags') return { ...node, list: parseOptionList(scanner) };
  if (scanner.at('[')) return { ...node, body: parseBody(scanner, kind) };
  if (!atValue(scanner)) {
    scanner.expected("an entry or '['");
    return node;
  }
  const member = parseMember(scanner, kind);
  const { start, end } = member;
  return { ...node, body: { start, end, members: [member], snippetUses: NONE, resources: NONE } };
}

function parseInclude(scanner: Scanner, keyword: Token): ItemNode {
  if (scanner.at('word')) {
    const span = scanner.span();
    const certain = /\.fgd$/i.test(scanner.current());
    const fix = { ...span, title: 'Add quotes', certain, text: `"${scanner.current()}"` };
    scanner.error({ ...span, message: 'The path of an include needs quotes.', fix });
  }
  return { kind: 'include', keyword, path: expectValue(scanner, 'a path in quotes') };
}

export function parseDirective(
  scanner: Scanner,
  keyword: Token,
  form: ItemForm | undefined,
): ItemNode {
  if (form === 'include') return parseInclude(scanner, keyword);
  if (form === 'snippet') return parseSnippet(scanner, keyword);
  return { kind: 'directive', keyword, ...parseContent(scanner, form) };
}
