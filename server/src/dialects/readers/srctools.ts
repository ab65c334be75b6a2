/** Reads a text as strictly as srctools does for HammerAddons, to learn whether it would load. */
import type { Dialect } from '../dialect';
import { readConnection, readKey, readList } from './srctools-members';
import {
  eatSnippet,
  eatTags,
  reaches,
  scanArguments,
  scanSrctools,
  skipLines,
  take,
  takeInteger,
  unquoted,
} from './srctools-tokens';
import { raise, refusalIn, Tokens, type Refusal } from './tokens';

const NOINHERIT_KIND = /^(?:k|key|kv|keyvalue|i|in|inp|o|out|output)$/i;
const UNTAGGED_HELPERS = new Set(['appliesto', 'orderby']);
const SNIPPET_MEMBERS = new Set(['keyvalue', 'input', 'output']);
/** No class has such a name, so the build stops at an unknown base. */
const INVISIBLE = /^$|[\p{C}\p{Z}]/u;
const PITCH_SCALE = 3;

/** The helper that is being read. Its name is absent if srctools does not know it. */
interface PendingHelper {
  readonly known: string | undefined;
  readonly start: number;
  tagged?: boolean;
}

class Reader {
  private readonly tokens: Tokens;

  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    this.tokens = new Tokens(text, scanSrctools);
  }

  private whyRefused(
    { known = '', tagged }: PendingHelper,
    values: readonly string[],
  ): string | undefined {
    const [first = ''] = values;
    if (this.dialect.helperCounts?.get(known)?.includes(values.length) === false)
      return `${known}() cannot have ${values.length} arguments.`;
    if (known === 'base' && values.some((name) => INVISIBLE.test(name)))
      return 'The name of a base has an invisible character in it.';
    if (tagged && UNTAGGED_HELPERS.has(known)) return `${known}() cannot have tags.`;
    if (known === 'noinherit' && !NOINHERIT_KIND.test(first))
      return 'noinherit() must start with a kind of member.';
    if (known === 'autovis' && values.length <= (first.toLowerCase() === 'auto' ? 1 : 0))
      return 'autovis() must name a group.';
    if (known === 'lightcone' && Number.isNaN(Number(values[PITCH_SCALE] ?? 1)))
      return 'The last argument of lightcone() must be a number.';
    return undefined;
  }

  private finish(helper: PendingHelper, values: readonly string[]): void {
    const message = this.whyRefused(helper, values);
    if (message !== undefined)
      raise({ start: helper.start, end: this.tokens.previousEnd, message });
  }

  /** At the `(`. */
  private helperArguments({ known }: PendingHelper): string[] {
    const { tokens } = this;
    const values: string[] = [];
    if (known === 'size') {
      do {
        tokens.next();
        for (let count = 0; count < 3; count++) values.push(take(tokens, 'string', 'a number'));
      } while (values.length === 3 && tokens.at(','));
      take(tokens, ')');
      return values;
    }
    tokens.rescan(known === 'autovis' ? scanSrctools : scanArguments, tokens.end);
    while (!tokens.at(')')) {
      if (tokens.at('string')) values.push(unquoted(tokens));
      if (!tokens.eat(',')) tokens.expect('string', "an argument or ')'");
    }
    tokens.rescan(scanSrctools, tokens.end);
    return values;
  }

  private knows(name: string): boolean {
    return this.dialect.helpers.known.has(name) || this.dialect.helperCounts?.has(name) === true;
  }

  private helpers(): void {
    const { tokens } = this;
    let pending: PendingHelper | undefined;
    while (!reaches(tokens, '=')) {
      if (pending && tokens.at('[') && !pending.tagged) pending.tagged = eatTags(tokens) > 0;
      else if (pending && tokens.at('(')) {
        this.finish(pending, this.helperArguments(pending));
        pending = undefined;
      } else {
        if (pending?.known !== undefined) this.finish(pending, []);
        // After an unknown word with no parentheses, the next helper is taken as unknown too.
        const followsUnknown = pending !== undefined && pending.known === undefined;
        const name = unquoted(tokens);
        pending = {
          known: this.knows(name) && !followsUnknown ? name : undefined,
          start: tokens.start,
        };
        tokens.expect('string', "a helper or '='");
      }
    }
    if (pending?.known === 'base') tokens.expected("'('");
    if (pending) this.finish(pending, []);
    tokens.next();
  }

  private description(): void {
    const { tokens } = this;
    skipLines(tokens);
    if (!tokens.eat(':')) return;
    skipLines(tokens);
    if (tokens.at('[')) return;
    do {
      skipLines(tokens);
      if (!eatSnippet(tokens)) tokens.expect('string', 'a description');
      skipLines(tokens);
    } while (tokens.eat('+'));
  }

  /** It passes over punctuation here, and loses the token that follows a path. */
  private resources(): void {
    const { tokens } = this;
    take(tokens, '[');
    while (!tokens.eat(']')) {
      const isEntry = tokens.at('string');
      const isKnown = this.dialect.resourceTypes?.known.has(unquoted(tokens).toLowerCase());
      if (tokens.at('end') || (isEntry && !isKnown)) tokens.expected("a kind of resource or ']'");
      tokens.next();
      if (!isEntry) continue;
      take(tokens, 'string', 'a path');
      if (tokens.at('[')) eatTags(tokens);
      else if (tokens.at(']')) tokens.expected('the end of the line');
      else tokens.next();
    }
  }

  private member(): void {
    const { tokens } = this;
    const word = unquoted(tokens).toLowerCase();
    if (tokens.atWord('#snippet')) {
      tokens.next();
      skipLines(tokens);
      if (!SNIPPET_MEMBERS.has(unquoted(tokens).toLowerCase()))
        tokens.expected("'keyvalue', 'input' or 'output'");
      tokens.next();
      take(tokens, 'string', 'the name of a snippet');
    } else if (word === 'input' || word === 'output') {
      tokens.next();
      readConnection(tokens);
    } else if (word === '@resources') {
      tokens.next();
      this.resources();
    } else readKey(tokens);
  }

  /** Runs `entry` until the `]` of a block whose `[` is next. */
  private block(entry: () => void): void {
    const { tokens } = this;
    take(tokens, '[');
    while (!reaches(tokens, ']')) entry();
    tokens.next();
  }

  private names(): void {
    this.block(() => take(this.tokens, 'string', "a name or ']'"));
  }

  private snippet(): void {
    const { tokens } = this;
    const kind = take(tokens, 'string', 'the kind of snippet').toLowerCase();
    if (tokens.current() === 'replace') tokens.next();
    take(tokens, 'string', 'the name of the snippet');
    take(tokens, '=');
    if (kind === 'desc' || kind === 'description') {
      do take(tokens, 'string', 'a description');
      while (tokens.eat('+'));
      tokens.expect('newline', 'a line break');
    } else if (kind === 'choices' || kind === 'flags' || kind === 'spawnflags') {
      readList(tokens, kind !== 'choices');
    } else {
      const read = kind === 'input' || kind === 'output' ? readConnection : readKey;
      if (tokens.at('[')) this.block(read.bind(undefined, tokens));
      else read(tokens);
    }
  }

  private colorVariable(): void {
    const { tokens } = this;
    take(tokens, 'string', 'a name');
    eatTags(tokens);
    take(tokens, '=');
    for (let count = 0; count < 3; count++) takeInteger(tokens);
    if (tokens.eat(':')) take(tokens, 'string', 'a label');
  }

  private item(name: string): void {
    const { tokens } = this;
    switch (name) {
      case '@include':
        take(tokens, 'string', 'a path');
        break;
      case '@mapsize':
        for (const lead of ['(', ',']) {
          take(tokens, lead);
          takeInteger(tokens);
        }
        take(tokens, ')');
        break;
      case '@materialexclusion':
        skipLines(tokens);
        eatTags(tokens, '(', ')');
        this.names();
        break;
      case '@autovisgroup':
        take(tokens, '=');
        take(tokens, 'string', 'the name of the group');
        this.block(() => {
          take(tokens, 'string', "the name of a group or ']'");
          this.names();
        });
        break;
      case '@snippet':
        this.snippet();
        break;
      case '@colorvar':
        this.colorVariable();
        break;
      default:
        this.helpers();
        take(tokens, 'string', 'a class name');
        this.description();
        this.block(this.member.bind(this));
    }
  }

  read(): void {
    const { tokens } = this;
    while (!reaches(tokens, 'end')) {
      const name = unquoted(tokens).toLowerCase();
      if (!this.dialect.directives.known.has(name)) tokens.expected('a known directive');
      tokens.next();
      this.item(name);
    }
  }
}

export function readAsSrctools(text: string, dialect: Dialect): Refusal | undefined {
  return refusalIn(() => {
    new Reader(text, dialect).read();
  });
}
