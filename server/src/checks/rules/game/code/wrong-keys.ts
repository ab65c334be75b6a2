/** Keys that seem to have a use, in the editor or in the game, but stand in place of one that the class's code needs. */
import { keysGivingPath } from '../../../../appearance/asset-references';
import { quoted } from '../../../../base/excerpts';
import type { MemberDescription, Shown } from '../../../../game/classes/description';
import { missingMembers } from '../../../../game/classes/lacks';
import { fileAndLine, placeOfSpot } from '../../../../game/classes/places';
import type { GameCode } from '../../../../game/code/game-code';
import { resolveClass } from '../../../../model/classes/inheritance';
import { keysUsedBy } from '../../../../model/classes/key-uses';
import type { Entry } from '../../../../model/load/entry';
import { isEntity, linksOf, withAncestors, withSubclasses } from '../../../../model/load/links';
import type { Load } from '../../../../model/load/load';
import { innerSpan, isClass, type Member } from '../../../../syntax/tree';
import { proposeAll, type Finding } from '../../../rule';

/** A key that a helper reads, or that the mapper cannot change, is there for the editor. */
export function isForEditor({ kind, name, modifiers }: Member, entry: Entry): boolean {
  if (kind !== 'key') return false;
  if (modifiers.some(({ text }) => /^(?:readonly|editor)$/i.test(text))) return true;
  const lower = name.text.toLowerCase();
  return [...withSubclasses(entry), ...withAncestors(linksOf(entry))].some(
    ({ item }) =>
      isClass(item) &&
      item.node.helpers.some((helper) =>
        [...helper.arguments, ...keysUsedBy(helper)].some(
          ({ text }) => text.toLowerCase() === lower,
        ),
      ),
  );
}

/** The keys that an entity's own code surely reads, and that it lacks. */
function neededKeys(entry: Entry, load: Load, code: GameCode): Shown<MemberDescription>[] {
  const resolved = isEntity(entry) ? resolveClass(load, entry) : undefined;
  return (resolved?.complete ? missingMembers(resolved, code) : []).filter(
    ({ kind, found }) => kind === 'key' && found.certainty === 'sure' && !found.isGeneral,
  );
}

/** The fix renames the key in its class's helpers too. */
function insteadOf(
  { name }: Member,
  needed: Shown<MemberDescription>,
  { item }: Entry,
): Pick<Finding, 'at' | 'advice' | 'inGame' | 'fixes'> {
  const uses = (isClass(item) ? item.node.helpers : [])
    .flatMap(keysUsedBy)
    .filter(({ text }) => text === name.text);
  const edits = [...uses, innerSpan(name)].map(({ start, end }) => ({
    start,
    end,
    text: needed.name,
  }));
  return {
    at: name,
    advice: `It reads ${quoted(needed.name)}, which this class lacks (${fileAndLine(needed.found)}).`,
    inGame: [{ ...placeOfSpot(needed.found), message: "The game's code reads it here." }],
    fixes: [proposeAll(`Change to ${quoted(needed.name)}`, edits)],
  };
}

/** For a key that the game does not read: the editor takes the model from it, and the game from another. */
export function checkModelKey(
  member: Member,
  entry: Entry,
  load: Load,
  code: GameCode,
): Finding | undefined {
  const { text } = member.name;
  if (!keysGivingPath(entry.item).includes(text)) return undefined;
  const needed = neededKeys(entry, load, code).find(({ type }) => type === 'studio');
  return (
    needed && {
      ...insteadOf(member, needed, entry),
      severity: 'warning',
      message: `The editor takes the model from ${quoted(text)}, but the game's code does not read that key.`,
    }
  );
}

/** The key names the field that the class changes on other entities, and not the one that says how. */
export function checkKeyOfOthers(
  member: Member,
  entry: Entry,
  load: Load,
  code: GameCode,
): Finding | undefined {
  const [{ name = '' }, { text }] = [entry, member.name];
  if (!isEntity(entry) || code.readingOf(name, member.kind, text) !== 'read') return undefined;
  if (code.describe(name)?.members.some((one) => one.name === text)) return undefined;
  const [needed] = neededKeys(entry, load, code);
  if (!needed || !code.onlyChangesOnOthers(name, text)) return undefined;
  return {
    ...insteadOf(member, needed, entry),
    severity: 'hint',
    message: `The code of this class changes ${quoted(text)} of other entities, but never reads its own.`,
  };
}
