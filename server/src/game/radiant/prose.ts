/** Sorts the free text of a definition into its description, its keys and the help of its flags. */
import { asSentences } from '../../base/english';

export interface KeyText {
  /** As the author wrote it, in `key(integer)` or `<float>`. */
  type?: string | undefined;
  readonly lines: string[];
}

export interface Prose {
  readonly description: string[];
  readonly keys: Map<string, KeyText>;
  /** By the flag's word in lower case. */
  readonly flags: Map<string, string[]>;
  model?: string | undefined;
}

type Section = 'keys' | 'flags' | 'other';

/** `1) base`, `1 = base`, `1 - base` or `1 : "base"`. */
export const NUMBERED = /^"?(-?\d+)"?(?: ?[)=:]|\.? -|\. |\t) ?(.+)$/;

const RULED = /^[-=*]{3}/;
const KEYS_HEADING = /^(?:\w+ )?(?:keys?|fields|key ?values|properties)$/i;
const FLAGS_HEADING = /^(?:spawn ?)?flags?$/i;
const MODEL_LINE = /^model(?:disabled)? ?= ?"([^"]+\.\w+)"$/;
const QUOTED_KEY = /^["']([A-Za-z_]\w*)["'](?![,.'])\s?(?:[:=]|-+(?!\d))?(.*)$/;
const TYPED_KEY = /^([A-Za-z_]\w*) ?\((\w+)\) ?:(.*)$/;
const BARE_KEY = /^\.?([A-Za-z_]\w*)(?:\s?[:=]|\s-+(?!\d)|\t)(.*)$/;
const ANNOUNCED_KEY = /^(?:[^"]*"([A-Za-z_]\w*)"[^"]*|([a-z_]\w*))$/;
const FLAG_LINE = /^["']?([\w-]*\w)["']?(?:\s\(?\d+\)?(?=\s?[:=-]|$))?(\s?[:=]|\s-+|\s|$)(.*)$/;
const NOT_A_KEY =
  /^(?:notes?|nb|eg|ie|examples?|defaults?|warning|todo|fixme|usage|https?|x|classname|spawnflags?)$/i;
const UNFINISHED = /(?:[(/-]|\b(?:an?|the|of|to|and|or|in|on|by|for|with|is|if))$/;

/** Undoes the author's wrapping of lines. */
export function joinLines(lines: readonly string[]): string {
  const sentences: string[][] = [];
  for (const line of lines.filter(Boolean)) {
    const open = sentences.at(-1);
    const startsAnew = /^[A-Z\d+*-]/.test(line) && !UNFINISHED.test(open?.at(-1) ?? '');
    if (open && !startsAnew) open.push(line);
    else sentences.push([line]);
  }
  return asSentences(...new Set(sentences.map((parts) => parts.join(' '))));
}

function sectionOf(line: string): Section | undefined {
  const title = line.replace(/[-=*:]/g, ' ').trim();
  if (KEYS_HEADING.test(title) && (title !== line || !title.includes(' '))) return 'keys';
  if (FLAGS_HEADING.test(title)) return 'flags';
  return RULED.test(line) || /^notes?$/i.test(title) ? 'other' : undefined;
}

/** Two spaces or more set columns apart, as a tab does. */
const squeezed = (line: string): string =>
  line
    .trim()
    .replace(/\s+/g, (gap, at: number, text: string) =>
      gap !== ' ' && !/[.,:=-]/.test(text.charAt(at - 1)) ? '\t' : ' ',
    );

class ProseReader {
  readonly prose: Prose = { description: [], keys: new Map(), flags: new Map() };
  private section: Section = 'other';
  /** The key or the flag that the next line may go on with. */
  private entry: { readonly lines: string[]; readonly indent: number } | undefined;
  private previous = '';

  constructor(private readonly flagWords: ReadonlySet<string>) {}

  private flagLines(line: string): string[] | undefined {
    const [, word = '', mark = '', text = ''] = FLAG_LINE.exec(line) ?? [];
    const id = word.toLowerCase();
    const isInCapitals = word === word.toUpperCase();
    const isSetApart = mark !== ' ' || /^["']/.test(line);
    const isMeant =
      isInCapitals || this.section === 'flags' || (this.section === 'other' && isSetApart);
    if (!this.flagWords.has(id) || !isMeant) return undefined;
    const lines = this.prose.flags.get(id) ?? [];
    lines.push(text.trim());
    this.prose.flags.set(id, lines);
    return lines;
  }

  private addKey(name: string, text: string, type?: string): string[] | undefined {
    if (NOT_A_KEY.test(name)) return undefined;
    const [, inBrackets, rest = text] = /^\s?<(\w+)>\s?(?:- )?(.*)$/.exec(text) ?? [];
    const key = this.prose.keys.get(name) ?? { lines: [] };
    key.type ??= type ?? inBrackets;
    key.lines.push(rest.trim());
    this.prose.keys.set(name, key);
    return key.lines;
  }

  private keyLines(line: string, next: string): string[] | undefined {
    if (this.section === 'flags' && !/^["'.][a-z_]/.test(line)) return undefined;
    const [, quoted, quotedText = ''] = QUOTED_KEY.exec(line) ?? [];
    if (quoted && /[a-z]/.test(quoted)) return this.addKey(quoted, quotedText);
    const [, typed, type, fields = ''] = TYPED_KEY.exec(line) ?? [];
    if (typed) return this.addKey(typed, fields.replace(/^\s?"(.*)"$/, '$1'), type);
    const [, bare = '', text = ''] = BARE_KEY.exec(line) ?? [];
    if (/^[a-z_]/.test(bare)) return this.addKey(bare, text);
    // A list of keys may start each line with a capital, as a sentence does.
    if (this.section === 'keys' && /^[A-Z][a-z\d_]+$/.test(bare))
      return this.addKey(bare.toLowerCase(), text);
    const [, inSentence, announced = inSentence] = ANNOUNCED_KEY.exec(line) ?? [];
    const startsList = NUMBERED.test(next) && !NUMBERED.test(line);
    return announced && startsList ? this.addKey(announced, '') : undefined;
  }

  private goesOn(line: string, indent: number): boolean {
    if (!this.entry) return false;
    if (indent > this.entry.indent || NUMBERED.test(line)) return true;
    const isEmpty = this.entry.lines.every((text) => text === '');
    if (this.previous === '' || (this.section === 'flags' && BARE_KEY.test(line))) return false;
    return isEmpty || /^[a-z(]/.test(line) || this.section === 'keys';
  }

  private readText(line: string, indent: number, next: string): void {
    // A wrapped sentence may happen to go on with the name of a key or a flag.
    const isWrapped = !this.entry && this.section === 'other' && UNFINISHED.test(this.previous);
    const lines = isWrapped ? undefined : (this.flagLines(line) ?? this.keyLines(line, next));
    if (lines) this.entry = { lines, indent };
    else if (this.goesOn(line, indent)) this.entry?.lines.push(line);
    else {
      this.entry = undefined;
      if (!/^(?:x\s+-|~)/i.test(line)) this.prose.description.push(line);
    }
  }

  read(written: string, next: string): void {
    const line = squeezed(written);
    const section = sectionOf(line);
    const model = MODEL_LINE.exec(line)?.[1];
    if (section) [this.section, this.entry] = [section, undefined];
    else if (model) this.prose.model ??= model;
    else if (line !== '') this.readText(line, written.search(/\S/), squeezed(next));
    this.previous = section ? '' : line;
  }
}

export function readProse(text: string, flagWords: Iterable<string>): Prose {
  const reader = new ProseReader(new Set(Array.from(flagWords, (word) => word.toLowerCase())));
  // Some authors start each line of a comment with a star.
  const lines = text.split('\n').map((line) => line.replace(/^ \*(?: |$)/, ''));
  lines.forEach((line, index) => {
    reader.read(line, lines[index + 1] ?? '');
  });
  return reader.prose;
}
