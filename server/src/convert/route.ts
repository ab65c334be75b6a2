/** The two ends of a conversion, and how text travels between them. */
import type { Construct } from '../dialects/constructs';
import type { Dialect, Limits } from '../dialects/dialect';
import { utf8Length } from '../syntax/lines';
import { PLAIN_NAME } from '../syntax/literals';
import type { Span } from '../syntax/tree';
import type { Bundle } from './bundle';
import type { Lose, Losses } from './losses';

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
    return this.takes('tags') && !this.bundle.selectsByTags;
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
      const room = new Uint8Array(longest - '...'.length);
      result = `${result.slice(0, new TextEncoder().encodeInto(result, room).read)}...`;
    }
    return `"${result.replaceAll('\n', '\\n')}"`;
  }

  /** Whether the target can read a name as it is. */
  takesName(name: string): boolean {
    if (name.length > (this.to.limits?.name ?? Infinity)) return false;
    if (PLAIN_NAME.test(name)) return true;
    return this.takes('unusual-name') && /^[^\s"'()[\]{}:;,=?@#/+]+$/.test(name);
  }
}
