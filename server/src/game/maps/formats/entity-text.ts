/**
 * Reads the entities in the text of a `.map`, a `.vmf`, an `.ent` or a compiled map. All are
 * blocks of quoted keys and values; a `.vmf` gives its blocks names. Geometry is passed over line
 * by line, and the text comes in pieces, so the memory that is needed does not grow with it.
 */
import { BadFile, damaged } from '../../bytes';
import { isStoredConnection } from '../connections';
import type { MapEntity, MapPair } from '../map-entity';
import { KeyBudget } from './key-budget';

const [LINE_FEED, SPACE, QUOTE, HASH, SLASH, SEMICOLON, BACKSLASH] = [10, 32, 34, 35, 47, 59, 92];
const [OPEN_PARENTHESIS, OPEN_BRACE, CLOSE_BRACE] = [40, 123, 125];
const MAX_DEPTH = 64;
export const MAX_VALUE_LENGTH = 2 ** 18;
/** After a backslash, a quote ends a value only if the line or the entity ends with it, or a comment follows. */
const END_OF_VALUE = /[ \t]*(?:[\r\n}]|$)|[ \t]+(?:\/\/|[;#][^"\n]*(?:\n|$))/y;
/** And it ends a key only if the value follows. */
const END_OF_KEY = /[ \t]+"/y;

type Block = 'entity' | 'connections' | 'geometry' | 'other';

export const notAMap = (): BadFile => new BadFile('is not a map');

export class EntityText {
  private readonly entities: MapEntity[] = [];
  private readonly blocks: Block[] = [];
  private keys: MapPair[] | undefined;
  private connections: MapPair[] = [];
  /** The word before a block. */
  private name: string | undefined;
  private line = 0;
  /** The start of a pair that the last piece ended in. */
  private rest = '';
  private hasKeys = false;
  private readonly budget = new KeyBudget();
  private readonly copies = new Map<string, string>();

  constructor(
    private readonly path: string,
    private readonly hasNamedBlocks: boolean,
    /** It is, or may be, the entity text of a compiled Source map. */
    private readonly mayBeSource = false,
  ) {}

  /** A text that is cut from a larger one keeps all of that in memory. Its copy does not. */
  private copyOf(text: string): string {
    let copy = this.copies.get(text);
    if (copy === undefined)
      this.copies.set((copy = JSON.parse(JSON.stringify(text)) as string), copy);
    return copy;
  }

  private kindOfNextBlock(): Block {
    if (!this.hasNamedBlocks) return this.keys ? 'geometry' : 'entity';
    if (this.name === 'solid' || this.blocks.at(-1) === 'geometry') return 'geometry';
    if (this.keys) return this.name === 'connections' ? 'connections' : 'other';
    return this.name === 'entity' || this.name === 'world' ? 'entity' : 'other';
  }

  private open(): void {
    const block = this.kindOfNextBlock();
    if (this.blocks.push(block) > MAX_DEPTH) throw damaged();
    if (block === 'entity') [this.keys, this.connections] = [[], []];
    this.name = undefined;
  }

  private close(): void {
    const block = this.blocks.pop();
    if (!block) throw this.entities.length > 0 ? damaged() : notAMap();
    if (block !== 'entity' || !this.keys) return;
    const { path, keys, connections } = this;
    const className = keys.findLast(({ key }) => key === 'classname');
    if (className) this.entities.push({ path, className, keys, connections });
    this.keys = undefined;
  }

  private word(word: string): void {
    const mayStandHere = this.hasNamedBlocks
      ? this.name === undefined
      : this.blocks.length === 0 && /^(?:Version|\d+)$/.test(word);
    if (!mayStandHere) throw this.entities.length > 0 ? damaged() : notAMap();
    this.name = word.toLowerCase();
  }

  private add(pair: MapPair): void {
    const isConnection = this.hasNamedBlocks
      ? this.blocks.at(-1) === 'connections'
      : isStoredConnection(pair, this.mayBeSource);
    this.budget.spend(pair);
    (isConnection ? this.connections : this.keys)?.push(pair);
    this.hasKeys = true;
  }

  private static closingQuote(text: string, start: number, ending: RegExp): number {
    for (let end = text.indexOf('"', start); end >= 0; end = text.indexOf('"', end + 1)) {
      ending.lastIndex = end + 1;
      if (text.charCodeAt(end - 1) !== BACKSLASH || ending.test(text)) return end;
    }
    return -1;
  }

  /** Reads the key and the value whose first quote is at `at`. Gives where they end, or -1 if the piece ends first. */
  private pair(text: string, at: number, lineStart: number): number {
    const keyEnd = EntityText.closingQuote(text, at + 1, END_OF_KEY);
    let valueStart = keyEnd + 1;
    while (text.charCodeAt(valueStart) <= SPACE) valueStart++;
    if (keyEnd < 0 || valueStart >= text.length) return -1;
    if (text.charCodeAt(valueStart) !== QUOTE) throw this.hasKeys ? damaged() : notAMap();
    const valueEnd = EntityText.closingQuote(text, valueStart + 1, END_OF_VALUE);
    if (valueEnd < 0) return -1;
    const block = this.blocks.at(-1);
    if (!block) throw notAMap();
    if (block === 'entity' || block === 'connections') {
      const [key, value] = [
        this.copyOf(text.slice(at + 1, keyEnd)),
        this.copyOf(text.slice(valueStart + 1, valueEnd)),
      ];
      this.add({ key, value, line: this.line, character: at + 1 - lineStart });
    }
    return valueEnd + 1;
  }

  /** A texture's name may start with a brace, so only one that stands by itself counts. */
  private inGeometry(text: string, at: number, lineEnd: number): number {
    const code = text.charCodeAt(at);
    const isBrace = code === OPEN_BRACE || code === CLOSE_BRACE;
    const next = text.charCodeAt(at + 1);
    if (isBrace && (code === CLOSE_BRACE || !(next > SPACE) || next === OPEN_PARENTHESIS)) {
      if (code === OPEN_BRACE) this.open();
      else this.close();
      return at + 1;
    }
    let last = lineEnd - 1;
    while (last > at && text.charCodeAt(last) <= SPACE) last--;
    const mayEndInBrace =
      text.charCodeAt(last) === OPEN_BRACE || text.charCodeAt(last) === CLOSE_BRACE;
    if (!mayEndInBrace) return lineEnd;
    // A brush that is written on one line is read word by word.
    let end = at + 1;
    while (text.charCodeAt(end) > SPACE) end++;
    return end;
  }

  /** Each piece but the last must end with a line. */
  push(piece: string): void {
    const text = this.rest + piece;
    this.rest = '';
    for (let at = 0, lineStart = 0, lineEnd = -1; at < text.length;) {
      while (lineEnd < at) {
        if (lineEnd >= 0) this.line++;
        lineStart = lineEnd + 1;
        lineEnd = text.indexOf('\n', lineStart);
        if (lineEnd < 0) lineEnd = text.length;
      }
      const code = text.charCodeAt(at);
      if (code <= SPACE) at++;
      else if (code === SEMICOLON || (code === SLASH && text.charCodeAt(at + 1) === SLASH))
        at = lineEnd;
      else if (this.blocks[this.blocks.length - 1] === 'geometry')
        at = this.inGeometry(text, at, lineEnd);
      // In a brush, it may start the name of a texture.
      else if (code === HASH) at = lineEnd;
      else if (code === QUOTE) {
        const end = this.pair(text, at, lineStart);
        if (end < 0) this.rest = ' '.repeat(at - lineStart) + text.slice(at);
        if (this.rest.length > MAX_VALUE_LENGTH) throw damaged();
        if (end < 0) return;
        at = end;
      } else at = this.braceOrWord(text, at);
    }
    if (text.charCodeAt(text.length - 1) === LINE_FEED) this.line++;
  }

  private braceOrWord(text: string, at: number): number {
    const code = text.charCodeAt(at);
    let end = at + 1;
    if (code === OPEN_BRACE) this.open();
    else if (code === CLOSE_BRACE) this.close();
    else {
      while (text.charCodeAt(end) > SPACE && text.charCodeAt(end) !== OPEN_BRACE) end++;
      this.word(text.slice(at, end));
    }
    return end;
  }

  finish(): MapEntity[] {
    const isCut = this.blocks.length > 0 || this.rest !== '' || this.name !== undefined;
    if (isCut) throw this.hasKeys ? damaged() : notAMap();
    // Every map has its world, so this is what a crash during a save has left.
    if (this.entities.length === 0) throw this.hasKeys ? notAMap() : new BadFile('has no entity');
    return this.entities;
  }
}
