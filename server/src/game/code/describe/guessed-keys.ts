/** Tells the keys that the game would take for a class, but that its author is unlikely to want. */
import type { Analysis } from '../analysis';
import type { Use } from '../classes/class-keys';
import type { Traits } from '../engines/usual-keys';
import type { CodeMember, Located } from '../facts';
import type { ClassCode } from './class-code';

/** A key that the class's own `KeyValue` takes is meant for it, wherever it is read. */
function isDeclaredForClass(
  member: Located<CodeMember>,
  className: string,
  code: Analysis,
): boolean {
  return (
    code.declaredBy(member.owner ?? '').includes(member) &&
    (member.variable === undefined ||
      code.linksOf(className).some(({ owner }) => owner === member.owner))
  );
}

/** For a class whose methods are only skimmed. */
function isUsedByMethods(name: string, className: string, code: Analysis): boolean {
  const owners = code.ownersOf(className).filter((owner) => !code.isShared(owner.name));
  return (
    owners.some(({ usedKeys }) => usedKeys?.includes(name)) &&
    !owners.some(({ filledKeys }) => filledKeys?.includes(name))
  );
}

export function isGuessedKey(
  member: Located<CodeMember>,
  traits: Traits,
  { uses, showsReads }: ClassCode,
  code: Analysis,
): boolean {
  const { kind, name, owner = '', variable = name } = member;
  const { name: className, isBrush, isMonster } = traits;
  if (kind !== 'key') return false;
  // The compiler gives a brush its model.
  if (isBrush && name === 'model') return true;
  const isIncidental = code.engine.isIncidentalKey({ name, owner }, traits);
  if (!showsReads)
    return isIncidental && code.isShared(owner) && !isUsedByMethods(name, className, code);
  if (isDeclaredForClass(member, className, code)) return false;
  const readsOf = (field: string): Use[] => uses.get(field)?.filter(({ read }) => read) ?? [];
  const reads = readsOf(variable);
  // if (self.classname == "monster_eel") zap(self.volts); in code that all monsters run
  if (reads.length === 0) return true;
  if (!reads.every(({ routine }) => code.isGeneral(routine.owner ?? routine.name, className)))
    return false;
  // Every trigger turns its angles into a direction, and few look at that.
  if (isBrush && /angles$/.test(variable)) return readsOf('movedir').length === 0;
  // T_Damage(other, self, self, 10) leads to all that is read of an attacker, which is mostly meant for monsters.
  return isIncidental || (!isMonster && reads.every(({ slot }) => slot > 1));
}
