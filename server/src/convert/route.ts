/** The two ends of a conversion, and how text travels between them. */
import type { Construct } from '../dialects/constructs';
import type { Dialect, Limits } from '../dialects/dialect';
import type { Refusal } from '../dialects/readers/tokens';
import { utf8Length } from '../syntax/lines';
import { isAscii, PLAIN_NAME } from '../syntax/literals';
import type { Member, Span } from '../syntax/tree';
import type { Bundle } from '../bundle/bundle';
import { fitInBytes, inPieces } from './bytes';
import type { Lose, Losses } from './losses';

/** One character for each byte, as an editor that knows no encodings sees a UTF-8 file. */
function asBytes(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(/[^\0-\x7f]/gu, (character) =>
    String.fromCharCode(...new TextEncoder().encode(character)),
  );
}

export class Route {
  readonly from: Dialect;

  constructor(
    readonly bundle: Bundle,
    readonly to: Dialect,
    readonly losses: Losses,
  ) {
    this.from = bundle.load.dialect;
  }

  /** Whether the target takes a construct with no complaint. */
  takes(construct: Construct): boolean {
    return this.to.constructs[construct] === undefined;
  }

  get keepsTags(): boolean {
    return this.takes('tags') && !this.bundle.variants.areChosen;
  }

  /** A path, default or choice value, as the inside of a string. */
  value(text: string): string {
    const slashed = text
      .replaceAll('\\"', "'")
      .replace(this.to.decodesEscapes ? /\\+/g : /\\+$/, '/');
    return slashed.replace(/\s*[\r\n]\s*/g, ' ').replaceAll('"', "'");
  }

  /** A label, caption or description, in quotes and within the target's limit. */
  text(text: string, limit: keyof Limits, at: Span, lose: Lose): string {
    const { from, to } = this;
    const broken =
      (from.decodesEscapes ?? to.decodesEscapes)
        ? text.replace(/\\[\\n]/g, (escape) => (escape === '\\n' ? '\n' : '\\'))
        : text;
    const lines = broken
      .replaceAll("\\'", "'")
      .split(/[ \t]*(?:\r\n?|\n)[ \t]*/)
      .map((line) => this.value(line));
    let result = lines.join(to.decodesEscapes ? '\n' : ' ');
    const longest = to.limits?.[limit] ?? Infinity;
    if (utf8Length(result) > longest) {
      lose(at, `The text is cut to the ${longest} bytes that ${to.name} allows.`);
      result = `${fitInBytes(result, longest - '...'.length)}...`;
    }
    const escaped = result.replaceAll('\n', '\\n');
    const splits = to.decodesEscapes === true && this.takes('joined-text');
    return (splits ? inPieces(escaped) : [escaped]).map((piece) => `"${piece}"`).join(' + ');
  }

  /** Where the target's parser would stop in a text, if that parser is known. Its limits count bytes. */
  refusalOf(text: string): (Refusal & { readonly line: number }) | undefined {
    const read = this.to.limits ? asBytes(text) : text;
    const refusal = this.to.strictReader?.(read, this.to);
    return refusal && { ...refusal, line: read.slice(0, refusal.start).split('\n').length - 1 };
  }

  /** Whether the target can read a name as it is. What it takes for a number depends on the place. */
  takesName(name: string, of: Member['kind'] | 'class'): boolean {
    if (name.length > (this.to.limits?.name ?? Infinity)) return false;
    if (PLAIN_NAME.test(name)) return true;
    if (!this.takes('unusual-name') || !/^[^\s"'()[\]{}:;,=?@#/+]+$/.test(name)) return false;
    const sample =
      of === 'class'
        ? `@BaseClass = ${name} []`
        : `@BaseClass = sample\n[\n${of === 'key' ? '' : of} ${name}(string)\n]`;
    return this.refusalOf(sample) === undefined;
  }
}
