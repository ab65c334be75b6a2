/** Reads the keys that a C++ method takes by comparing their names. */
import type { Case, CodeMember, GameType, Owner } from '../facts';
import { Body } from '../routines/body';
import { casesOfSwitch } from '../routines/cases';
import type { FunctionHead } from '../routines/outline';
import { commentAfter } from '../tokens/comments';
import type { TokenRange, Tokens } from '../tokens/tokens';
import { METHOD_STYLE, ROOT_CLASS } from './cpp';

export interface KeyReading {
  readonly members: readonly CodeMember[];
  readonly owners: readonly Owner[];
}

/** What a function does with a key's name, by its own name. The first that matches counts. */
const CALLEES = [
  [/KeyValue|alert|warn|msg|print|log|assert|strlen|crc|^(?:if|while|return|switch)$/i, 'harmless'],
  [/strn|prefix|starts/i, 'prefix'],
  [/eq|cmp/i, 'compares'],
  [/StripToken|ALLOC_STRING|AllocPooledString|atoi|sscanf/, 'takesAny'],
] as const;
const IGNORES_CASE = /icmp|casecmp/i;
/** A value that the code converts by hand shows its type in how it is converted. */
const CONVERSIONS: readonly [RegExp, GameType][] = [
  [/StringToVector/, 'vector'],
  [/StringToColor/, 'color'],
  [/\batof\b/, 'float'],
  [/\batoi\b/, 'integer'],
  [/ALLOC_STRING|AllocPooledString/, 'string'],
];
const MAX_BRANCH_TOKENS = 120;
/** A comparison that is only there to refuse the key. */
const ONLY_WARNS = /^\{ Warning \([^;]*; return\b/;
/** It does no more than say that the key is handled. */
const DISCARDS = /^(?:[{};\s]|\w+ -> fHandled = \w+|return(?: true)?)*$/i;
/** `m_stuff = (Stuff)atoi(...)`, or the same with `static_cast`. */
const CAST = /= (?:\(|static_cast <) (\w+) [)>] [\w(]/;
const KEPT_IN = /(?:\b(m_\w+)|\bpev -> (\w+))(?: \[[^\]]*\]| \. \w+)? =\s/;

class KeyValueReader {
  readonly members: CodeMember[] = [];
  private readonly prefixes: string[] = [];
  private isOpen = false;
  /** It reads a key's name from somewhere after its start. */
  private readsEnding = false;
  private passesKeysOn = false;
  private readonly tokens: Tokens;

  constructor(
    private readonly body: Body,
    private readonly owner: string,
  ) {
    this.tokens = body.tokens;
  }

  /** The statement that runs if the condition around a token holds. */
  private branchAfter(at: number): TokenRange | undefined {
    const { body, tokens } = this;
    let open = body.enclosingBracket(at);
    while (open !== undefined && !tokens.is(open - 1, 'if')) open = body.enclosingBracket(open);
    if (open === undefined) return undefined;
    const [from, to] = body.statementAt(tokens.after(open));
    return [from, Math.min(to, from + MAX_BRANCH_TOKENS)];
  }

  /** `int state = atoi(pkvd->szValue); switch (state) { ... }` */
  private casesIn(branch: TokenRange): Case[] | undefined {
    const { tokens } = this;
    const at = tokens.search(branch, (index) => tokens.is(index, 'switch'));
    return at === undefined ? undefined : casesOfSwitch(tokens, tokens.after(at + 1));
  }

  private addKey(at: number, comparison: string): void {
    const { tokens } = this;
    const range = this.branchAfter(at);
    const branch = range && tokens.joined(range);
    if (ONLY_WARNS.test(branch ?? '')) return;
    const [, member, variable] = KEPT_IN.exec(branch ?? '') ?? [];
    this.members.push({
      ...tokens.name(at),
      kind: 'key',
      type: CONVERSIONS.find(([pattern]) => pattern.test(branch ?? ''))?.[1] ?? 'any',
      owner: this.owner,
      variable: member ?? variable,
      cases: range && this.casesIn(range),
      castTo: CAST.exec(branch ?? '')?.[1],
      comment: range && commentAfter(tokens, range[0] - 1),
      ...(tokens.isWord(at) && { isConstant: true }),
      ...(IGNORES_CASE.test(comparison) && { ignoresCase: true }),
      ...(branch !== undefined && DISCARDS.test(branch) && { isUseless: true }),
    });
  }

  private readCall(open: number, [start, end]: TokenRange): void {
    const { tokens } = this;
    const callee = tokens.text(open - 1);
    const use = CALLEES.find(([pattern]) => pattern.test(callee))?.[1];
    const [other] =
      tokens.entries(open).find(([from, to]) => from !== start && to - from === 1) ?? [];
    // atoi(szKeyName + 12)
    if (use === 'takesAny' && tokens.is(end, '+')) this.readsEnding = true;
    else if (use === 'takesAny') this.isOpen = true;
    else if (use === 'compares') {
      if (other !== undefined) this.addKey(other, callee);
    } else if (use === 'prefix' && other !== undefined && tokens.string(other))
      this.prefixes.push(tokens.name(other).name);
    // Hammer lets a key be repeated as `name#2`, and the game cuts that off.
    else if (use !== 'harmless' && !tokens.is(other ?? -1, "'#'") && tokens.isWord(open - 1))
      this.passesKeysOn = true;
  }

  /** `key` is where the method names the key's name. */
  read(key: TokenRange): void {
    const { body, tokens } = this;
    const [start, end] = key;
    const open = body.enclosingBracket(start);
    // szKeyName[12]
    if (tokens.is(end, '[') && !tokens.is(end + 1, '0')) this.readsEnding = true;
    else if (tokens.is(end, '[')) this.isOpen = true;
    else if (tokens.is(end, '==') && tokens.string(end + 1) !== undefined) this.addKey(end + 1, '');
    else if (open !== undefined) this.readCall(open, key);
  }

  ownerFacts(): Owner {
    const { owner: name, prefixes, passesKeysOn } = this;
    // What follows a known prefix is the number of a key, which lets no other name in.
    const isOpen = this.isOpen || (this.readsEnding && prefixes.length === 0);
    // The root class looks each key up in the tables, which are read by themselves.
    return { name, prefixes, isOpen, passesKeysOn: passesKeysOn && name !== ROOT_CLASS };
  }
}

/** `keyName` is the word for the key's name: a parameter, or a field of one. */
export function readKeyValue(tokens: Tokens, head: FunctionHead, keyName: string): KeyReading {
  const reader = new KeyValueReader(
    new Body(tokens, METHOD_STYLE, head),
    head.owner ?? tokens.text(head.name),
  );
  const names = new Set([keyName]);
  for (let at = head.body[0]; at < head.body[1]; at++) {
    if (!tokens.isWord(at) || !names.has(tokens.text(at))) continue;
    const start = tokens.is(at - 1, '->') ? at - 2 : at;
    const isCopied = /^[={]$/.test(tokens.text(start - 1)) && /^[;}]$/.test(tokens.text(at + 1));
    if (isCopied) names.add(tokens.text(start - 2));
    else reader.read([start, at + 1]);
  }
  return { members: reader.members, owners: [reader.ownerFacts()] };
}
