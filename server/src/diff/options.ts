/** Compares two lists of choices or of flags. An option is known by its value, and a move by its caption. */
import { excerpt, quoted } from '../base/excerpts';
import { append } from '../base/lists';
import type { Dialect } from '../dialects/dialect';
import { hasFlag, isChoice } from '../game/maps/option-uses';
import {
  flagBit,
  flagStartsOn,
  type ResolvedMember,
  type ResolvedOption,
} from '../model/classes/members';
import { parseNumber } from '../syntax/literals';
import type { Difference } from './difference';

interface Listed {
  readonly value: string;
  readonly caption: string;
  readonly startsOn: boolean;
}

const wordsOf = ({ caption }: Listed): string[] =>
  caption.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const gistOf = (option: Listed): string => wordsOf(option).join(' ');

function listedIn({ options, dialect }: Side, isFlags: boolean): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  for (const { node } of options) {
    const number = isFlags ? flagBit(node) : parseNumber(node.value.text);
    const value = Number.isFinite(number) ? String(number) : node.value.text;
    const startsOn = isFlags && flagStartsOn(node, dialect);
    if (!listed.has(value))
      listed.set(value, { value, caption: node.caption?.text ?? '', startsOn });
  }
  return listed;
}

/** The caption of a value that is kept free. It says nothing about which option this is. */
const PLACEHOLDER = /^(?:unused|not used|reserved)?$/;

/** By their captions, leaving out placeholders and any caption that is used twice. */
function byCaption(options: ReadonlyMap<string, Listed>): Map<string, Listed> {
  const all = new Map<string, Listed[]>();
  for (const option of options.values()) append(all, gistOf(option), option);
  return new Map(
    [...all].flatMap(([gist, [only, other]]) =>
      !PLACEHOLDER.test(gist) && only && !other ? [[gist, only] as const] : [],
    ),
  );
}

/** One member, as one of the two FGDs has it. */
export interface Side {
  readonly member: ResolvedMember;
  readonly options: readonly ResolvedOption[];
  readonly dialect: Dialect;
}

export function compareOptions(old: Side, now: Side, isFlags: boolean): Difference[] {
  const [before, after] = [listedIn(old, isFlags), listedIn(now, isFlags)];
  const [oldCaptions, newCaptions] = [byCaption(before), byCaption(after)];
  const valueOf = ({ value }: Listed): string =>
    isFlags && /^-?\d+$/.test(value) ? value : quoted(value);
  const differences: Difference[] = [];
  const note = (
    change: Difference['change'],
    breaking: boolean,
    option: Listed,
    what: string,
  ): void => {
    const text = `The ${isFlags ? 'flag' : 'choice'} ${valueOf(option)} (${excerpt(option.caption)}) of ${quoted(old.member.node.name.text)} ${what}.`;
    const concerns = (value: string): boolean =>
      isFlags ? hasFlag(value, Number(option.value)) : isChoice(value, option.value);
    // No map can have ticked a flag of value 0.
    const isInMaps = !isFlags || option.value !== '0';
    differences.push({
      change,
      breaking: breaking && isInMaps,
      text,
      member: old.member,
      concerns,
    });
  };

  const accountedFor = new Set<Listed>();
  for (const option of before.values()) {
    const namesake = oldCaptions.has(gistOf(option)) ? newCaptions.get(gistOf(option)) : undefined;
    const successor = namesake ?? after.get(option.value);
    const isTakenOver =
      successor &&
      !namesake &&
      oldCaptions.has(gistOf(successor)) &&
      newCaptions.has(gistOf(successor));
    if (!successor || isTakenOver) {
      note('removed', true, option, 'was removed');
      continue;
    }
    accountedFor.add(successor);
    if (successor.value !== option.value)
      note('changed', true, option, `moved to ${valueOf(successor)}`);
    if (successor.startsOn !== option.startsOn)
      note('changed', false, option, `now starts ${successor.startsOn ? 'ticked' : 'unticked'}`);
  }
  for (const option of after.values())
    if (!accountedFor.has(option)) note('added', false, option, 'was added');
  return differences;
}
