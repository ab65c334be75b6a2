/** A label or description that names another default than the game's code has. */
import { quoted } from '../../../../base/excerpts';
import type { ClassSource } from '../../../../game/classes/class-source';
import { isSameMember } from '../../../../game/classes/lacks';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import { isEntity } from '../../../../model/load/links';
import { parseNumber } from '../../../../syntax/literals';
import { membersOf, type Member } from '../../../../syntax/tree';
import { propose, type Finding, type Rule } from '../../../rule';
import { namedDefaultsIn, type NamedDefault } from '../../../../base/named-defaults';
import { fittingCode } from '../game-scope';

/** The one number that a key's own texts call its default. Zero only says that the key may be left out. */
function claimIn(text: string, { label, description }: Member): NamedDefault | undefined {
  const claims = [label, description].flatMap((token) =>
    token ? namedDefaultsIn(text.slice(token.start, token.end), token.start) : [],
  );
  const [first] = claims;
  return first?.value && claims.every(({ value }) => value === first.value) ? first : undefined;
}

function checkKey(
  member: Member,
  text: string,
  className: string,
  code: ClassSource,
): Finding | undefined {
  const claim =
    member.kind === 'key' && !member.list && !member.broken ? claimIn(text, member) : undefined;
  const key = claim && code.describe(className)?.members.find((one) => isSameMember(one, member));
  const fallback = key?.found?.default;
  const number = parseNumber(key?.default ?? '');
  if (!claim || !fallback || number === undefined) return undefined;
  const value = String(Number(number.toPrecision(6)));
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
