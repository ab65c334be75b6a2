/** A label or description that names another default than the game's code has. */
import type { GameCode } from '../../../../game/code/game-code';
import { fileAndLine, placeOfSpot } from '../../../../game/code/places';
import { isEntity } from '../../../../model/load/links';
import type { Span } from '../../../../syntax/tree';
import { membersOf, type Member } from '../../../../syntax/tree';
import { propose, quoted, type Finding, type Rule } from '../../../rule';
import { fittingCode } from '../game-scope';

const NUMBER = String.raw`-?(?:\d+\.\d+|\.\d+|\d+)`;
/** "default 5", "def=5", "defaults to 5" or "(5 default)". A vector, a range or a numbered choice is none of these. */
const CLAIM = new RegExp(
  String.raw`(?<=\bdef(?:aults?)?\b\.?\s{0,3}(?:value )?(?:is|of|to|[=:])?\s{0,3}\(?)(?<![\d.-])${NUMBER}(?!\.?\d|\s*(?:[-=/%x*]|\d))|(?<=\()${NUMBER}(?= (?:is |by )?default\))`,
  'gi',
);

/** The one number that a key's own texts call its default. Zero only says that the key may be left out. */
function claimIn(
  text: string,
  { label, description }: Member,
): (Span & { readonly value: number }) | undefined {
  const claims = [label, description].flatMap((token) =>
    token
      ? [...text.slice(token.start, token.end).matchAll(CLAIM)].map(({ 0: number, index }) => ({
          start: token.start + index,
          end: token.start + index + number.length,
          value: Number(number),
        }))
      : [],
  );
  const [first] = claims;
  return first?.value && claims.every(({ value }) => value === first.value) ? first : undefined;
}

function checkKey(
  member: Member,
  text: string,
  className: string,
  code: GameCode,
): Finding | undefined {
  const claim =
    member.kind === 'key' && !member.list && !member.broken ? claimIn(text, member) : undefined;
  const [key] = claim ? code.find(className, 'key', member.name.text) : [];
  const fallback = key && code.profileOf(className).fallbacks.get(key.variable ?? key.name);
  if (!claim || typeof fallback?.value !== 'number' || fallback.value === claim.value)
    return undefined;
  const value = String(Number(fallback.value.toPrecision(6)));
  if (Number(value) === claim.value) return undefined;
  return {
    at: claim,
    severity: 'warning',
    message: `This text says that the default of ${quoted(member.name.text)} is ${claim.value}, but the game's code falls back on ${value} (${fileAndLine(fallback)}).`,
    inGame: [{ ...placeOfSpot(fallback), message: "The game's code sets it here." }],
    fixes: [propose(`Change to ${value}`, claim, value)],
  };
}

const FAN = '//- fan.qc\n.float speed;\nvoid() misc_fan = { if (!self.speed) self.speed = 20; };';

export const gameDefault: Rule = {
  code: 'game-default',
  severity: 'warning',
  summary:
    'A key\'s label or description names a default, such as "default 5", and the game\'s code falls back on another value. This rule needs the setting `game.code`.',
  example: {
    game: { code: ['.'] },
    wrong: `@PointClass = misc_fan [ speed(integer) : "Speed (default 5)" ]\n${FAN}`,
    right: `@PointClass = misc_fan [ speed(integer) : "Speed (default 20)" ]\n${FAN}`,
  },
  checkGame(entry, scope, report) {
    // A base's text serves several classes, and each may have a fall-back of its own.
    const code = isEntity(entry) ? fittingCode(scope, entry) : undefined;
    if (!code) return;
    for (const member of membersOf(entry.item)) {
      const finding = checkKey(member, entry.item.text, entry.name ?? '', code);
      if (finding) report(finding);
    }
  },
};
