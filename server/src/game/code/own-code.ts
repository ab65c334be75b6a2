/** Questions about the code that runs for one class, which its description does not answer. */
import type { Evidence } from '../classes/description';
import type { Analysis } from './analysis';
import { factsAlong, reachOf, type Found } from './classes/reach';
import { Slot, type Look } from './facts';
import { isModelPath } from './routines/looks';

/** The files that spawn a class, or hold one of its own methods. */
export function filesOfClass(code: Analysis, className: string): Set<string> {
  const links = code.linksOf(className);
  const methods = links.flatMap(({ owner }) => code.routines.methodsOf(owner));
  return new Set([...links, ...code.placesOf(className), ...methods].map(({ path }) => path));
}

/** Every model that the class's code gives it or loads, at any time. */
export function modelsOfClass(code: Analysis, className: string): string[] {
  const { visits } = reachOf(code, code.routines, className);
  return factsAlong(visits, ({ looks }) => looks).flatMap(({ text, path }) => {
    const file = code.constants.valueOf(text, path);
    return typeof file === 'string' && isModelPath(file) ? file : [];
  });
}

/** The line at which the game goes wrong for a class of the other kind. */
export interface KindNeed extends Evidence {
  readonly role: 'point' | 'solid';
}

const isAlways = ({ when, isConditional }: Found<Look>): boolean =>
  when === 'now' && !isConditional;

/** Nothing, for a class that works as either kind, as a trigger does that is only fired by name. */
export function kindNeededBy(code: Analysis, className: string): KindNeed | undefined {
  const { visits } = reachOf(code, code.routines, className);
  const looks = factsAlong(visits, (routine) => routine.looks);
  const always = (what: Look['what']): Found<Look> | undefined =>
    looks.find((look) => look.what === what && isAlways(look));
  const need = (
    at: Found<Look> | undefined,
    role: KindNeed['role'],
    certainty: KindNeed['certainty'],
  ): KindNeed | undefined =>
    at && { path: at.path, line: at.line, character: at.character, role, certainty };

  const { modelSource } = code.profileOf(className);
  // setmodel(self, "progs/a.mdl"); and never the map's model
  if (modelSource === 'code' && !looks.some(({ what }) => what === 'mapModel'))
    return need(always('model'), 'point', 'sure');
  if (modelSource !== 'map' || !always('mapModel')) return undefined;
  // self.solid = SOLID_BSP;
  if (always('solidBrush')) return need(always('mapModel'), 'solid', 'sure');
  // Only a spawn function shows that it waits to be touched.
  const mayBeTouched =
    code.engine.spawning.by !== 'function' ||
    factsAlong(visits, ({ fields }) => fields).some(({ field }) => field === 'touch');
  return mayBeTouched && code.engine.names.classes.brushes.test(className)
    ? need(always('mapModel'), 'solid', 'likely')
    : undefined;
}

/** `other.pouch = other.pouch - self.seized;` in the class's own file, and never `self.pouch`. */
export function onlyChangesOnOthers(code: Analysis, className: string, key: string): boolean {
  if (code.engine.spawning.by !== 'function' || code.engine.names.engineFields.test(key))
    return false;
  const variable = code.variableOf(key);
  const files = filesOfClass(code, className);
  const uses = reachOf(code, code.routines, className).visits.flatMap(({ routine, slot }) =>
    routine.fields
      .filter(({ field }) => code.variableOf(field) === variable)
      .map((use) => ({
        isOwn: use.slot === slot,
        changesOther: files.has(routine.path) && use.slot !== Slot.New && use.write === 'changed',
      })),
  );
  return uses.some(({ changesOther }) => changesOther) && !uses.some(({ isOwn }) => isOwn);
}
