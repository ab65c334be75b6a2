/** A type that cannot hold the value that the game reads. */
import { quoted } from '../../../../base/excerpts';
import type { Dialect } from '../../../../dialects/dialect';
import { typeName, valueShapeOf, type ValueShape } from '../../../../dialects/types';
import { fgdTypeOf } from '../../../../game/classes/declarations';
import type { CodeMember, GameType, Located } from '../../../../game/code/facts';
import { placeOfName } from '../../../../game/classes/places';
import { bestTypeOf } from '../../../../game/code/fgd-types';
import type { GameCode } from '../../../../game/code/game-code';
import type { Severity } from '../../../../project/settings/settings';
import { isClass, membersOf, type Member, type Token } from '../../../../syntax/tree';
import { changeType } from '../../../fixes/change-type';
import type { Finding, Rule } from '../../../rule';
import { fittingCode, linkedSubclasses } from '../game-scope';

const NOUNS: Readonly<Partial<Record<GameType, string>>> = {
  void: 'no value',
  vector: 'a vector',
  color: 'a colour',
  string: 'text',
  model: 'a path',
  sound: 'a path',
  entity: 'a name',
  integer: 'a number',
  float: 'a number',
  boolean: '0 or 1',
};
const NUMBERS: readonly ValueShape[] = ['integer', 'float', 'boolean'];

/** How surely a written type is wrong for one of the game's. The game converts between numbers. */
function mismatch({ kind, type: written }: Member, type: GameType): Severity | undefined {
  const name = typeName(written?.text);
  const shape = valueShapeOf(name);
  const isNumber = NUMBERS.includes(shape);
  const hasParts = shape === 'vector' || shape === 'color255';
  if (type === 'any') return undefined;
  const takesNumber = type === 'integer' || type === 'float' || type === 'boolean';
  const takesParts = type === 'vector' || type === 'color';
  if (kind === 'input') {
    // Many inputs are declared with a value that their handler ignores, or without text that it does not need.
    if (type === 'void') return name === 'void' ? undefined : 'hint';
    if (name === 'void') return takesNumber || takesParts ? 'warning' : undefined;
    if (name === 'string' && (takesNumber || takesParts)) return 'hint';
  }
  if (takesParts) return isNumber ? 'warning' : undefined;
  if (takesNumber) return hasParts ? 'warning' : undefined;
  // A game may keep a number as text, and convert it later.
  return isNumber ? 'hint' : undefined;
}

/** Quake's editors turn an entity by the one number in `angle`, whatever its type says. */
const isYaw = ({ name, type }: Member): boolean =>
  name.text.toLowerCase() === 'angle' && typeName(type?.text) === 'angle';

function checkMember(
  member: Member,
  type: Token,
  subclasses: readonly string[],
  dialect: Dialect,
  code: GameCode,
): Finding | undefined {
  const { kind, name } = member;
  let wrong: { found: Located<CodeMember>; severity: Severity } | undefined;
  for (const subclass of subclasses) {
    for (const found of code.find(subclass, kind, name.text)) {
      const severity = mismatch(member, found.type);
      if (!severity) return undefined;
      wrong ??= { found, severity };
    }
  }
  if (!wrong) return undefined;
  const { found, severity } = wrong;
  const suggested = fgdTypeOf({ kind, type: bestTypeOf(found) }, dialect);
  return {
    at: type,
    severity,
    message: `The ${kind} ${quoted(name.text)} has the type ${quoted(type.text)}, but the game's code takes ${NOUNS[found.type] ?? found.type}.`,
    inGame: [{ ...placeOfName(found), message: "The game's code declares it here." }],
    fixes: [changeType(member, type, suggested)],
  };
}

export const gameType: Rule = {
  code: 'game-type',
  severity: 'warning',
  summary:
    'A key has a type that cannot hold the value that the game reads, such as `integer` for a vector, or an input has another type than in the game. It is a hint where the game may convert or ignore the value. This rule needs the setting `game.code`.',
  example: {
    game: { code: ['.'] },
    wrong:
      '@PointClass = misc_fan [ wind(integer) : "Wind" ]\n//- fan.qc\n.vector wind;\nvoid() misc_fan = { blow(self.wind); };',
    right:
      '@PointClass = misc_fan [ wind(string) : "Wind" ]\n//- fan.qc\n.vector wind;\nvoid() misc_fan = { blow(self.wind); };',
  },
  checkGame(entry, scope, report) {
    const code = fittingCode(scope, entry);
    if (!code || !isClass(entry.item)) return;
    const subclasses = linkedSubclasses(entry, code);
    for (const member of membersOf(entry.item)) {
      if (!member.type || member.broken || member.kind === 'output' || isYaw(member)) continue;
      const finding = checkMember(member, member.type, subclasses, scope.load.dialect, code);
      if (finding) report(finding);
    }
  },
};
