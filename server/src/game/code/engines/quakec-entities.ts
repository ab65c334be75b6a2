/** Tells QuakeC's spawn functions from its others. The engine would call any function that a map names. */
import { Slot, type CodeClass, type FieldUse, type Routine } from '../facts';
import type { Evidence } from './engine';

export const USUAL_NAME =
  /^(?:worldspawn|light|(?:air|ambient|ammo|env|event|func|info|item|light|misc|monster|path|target|trap|trigger|weapon)_\w+)$/;
const LOWER_CASE_NAME = /^[a-z][a-z\d_]*$/;
const HELPER_NAME = /^main$|precache|_(?:init|setup|touch|think|use|die|pain|go)\d*$/i;
const DEVICE_FIELD = /^(?:classname|use|touch|solid|movetype)$/;

/** A file may only be loaded while the map spawns, so that tells a spawn function from others. */
function loadsFiles(routines: readonly Routine[]): boolean {
  return routines.some(({ calls }) => calls.some(({ name }) => name.startsWith('precache_')));
}

/** It makes a device of its entity, or fills in several fields for a function that does. */
function setsUpEntity(routines: readonly Routine[]): boolean {
  const written = (routine: Routine | undefined): FieldUse[] =>
    routine?.fields.filter(({ slot, write }) => slot === Slot.Self && write) ?? [];
  const filledIn = written(routines[0]).filter(
    ({ write, field }) => write === 'always' && field !== 'nextthink',
  );
  return (
    (filledIn.length > 1 && routines.length > 1) ||
    routines.flatMap(written).some(({ field }) => DEVICE_FIELD.test(field))
  );
}

/** `self.think = hatch; self.nextthink = time + 1;` and no animation, which a monster's unused move would have. */
function startsThinking([own]: readonly Routine[]): boolean {
  const writes = (name: string): boolean =>
    own?.fields.some(({ slot, field, write }) => slot === Slot.Self && field === name && write) ??
    false;
  return writes('think') && writes('nextthink') && !writes('frame');
}

/** For a name such as `misc_kiln`. */
function isUsualEntity(name: string, { spawning, isNamed, isQuoted }: Evidence): boolean {
  // void() trigger_touch, unless the code also has "trigger_touch" as a class name
  if (HELPER_NAME.test(name)) return isNamed === 'never' && isQuoted;
  if (isNamed === 'never') return true;
  // light_globe() { light(); }, with e.classname == "light" elsewhere
  if (isQuoted && isNamed === 'called') return true;
  // e.think = monster_eel; which counts if it loads files, or with its name in a string, if what it calls does
  return loadsFiles(isQuoted ? spawning() : spawning().slice(0, 1));
}

/** For a name such as `oven`. The code must never name the function itself. */
function isUnusualEntity(name: string, { spawning, isNamed, isQuoted }: Evidence): boolean {
  if (isNamed !== 'never' || !LOWER_CASE_NAME.test(name) || HELPER_NAME.test(name)) return false;
  if (isQuoted) return true;
  const routines = spawning();
  return (
    loadsFiles(routines) ||
    startsThinking(routines) ||
    (name.includes('_') && setsUpEntity(routines))
  );
}

export function isEntity({ name, isHelper }: CodeClass, evidence: Evidence): boolean {
  if (isHelper) return false;
  if (evidence.hasRadiantComment) return true;
  return (USUAL_NAME.test(name) ? isUsualEntity : isUnusualEntity)(name, evidence);
}

export function looksLikeEntity({ name, isHelper }: CodeClass): boolean {
  return !isHelper && USUAL_NAME.test(name) && !HELPER_NAME.test(name);
}
