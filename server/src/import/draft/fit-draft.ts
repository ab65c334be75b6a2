/** Takes out of a draft what conversion would pass on, but the editor would not show or build. */
import { countOf, someOf } from '../../base/english';
import { quoted } from '../../base/excerpts';
import { cutsChoice, hasCheckbox, type Dialect } from '../../dialects/dialect';
import type { ClassDescription, MemberDescription } from '../../game/classes/description';
import { isSoundExpression } from './model-expression';
import { typeOfKey } from './print-draft';

type Lose = (sentence: string) => void;

interface Lineage {
  readonly draft: ClassDescription;
  readonly layers: readonly ClassDescription[];
  readonly members: readonly MemberDescription[];
}

const MAX_NAMED = 3;

const idOf = ({ name }: MemberDescription): string => name.toLowerCase();
const isKey = ({ kind }: MemberDescription): boolean => kind === 'key';

function withoutConnections(
  classes: readonly ClassDescription[],
  to: Dialect,
  lose: Lose,
): ClassDescription[] {
  const count = classes.flatMap(({ members }) => members).filter((one) => !isKey(one)).length;
  if (count > 0)
    lose(`${to.name} has no inputs or outputs, so the FGD lacks ${countOf(count, 'member')}.`);
  return classes.map((draft) => ({ ...draft, members: draft.members.filter(isKey) }));
}

function withoutLongKeys(draft: ClassDescription, to: Dialect, lose: Lose): ClassDescription {
  const longest = to.limits?.compiledKey ?? Infinity;
  const long = draft.members.filter((member) => isKey(member) && member.name.length > longest);
  for (const { name } of long)
    lose(
      `The key ${quoted(name)} of ${quoted(draft.name)} is left out: many map compilers stop at a key of over ${longest} characters.`,
    );
  return { ...draft, members: draft.members.filter((member) => !long.includes(member)) };
}

function withoutHighFlags(draft: ClassDescription, to: Dialect, lose: Lose): ClassDescription {
  const high = draft.flags.filter(({ bit }) => !hasCheckbox(bit, to));
  for (const { bit } of high)
    lose(
      `The flag ${bit} of ${quoted(draft.name)} is left out: ${to.name} has no checkbox for it.`,
    );
  return { ...draft, flags: draft.flags.filter((flag) => !high.includes(flag)) };
}

/** With no list, a mapper can type any of the values. */
function withoutCutChoices(draft: ClassDescription, to: Dialect, lose: Lose): ClassDescription {
  const members = draft.members.map((member) => {
    if (!member.choices?.some(({ value }) => cutsChoice(value, to))) return member;
    lose(
      `The choices of ${quoted(member.name)} in ${quoted(draft.name)} are left out: ${to.name} cuts a value at its colon.`,
    );
    return { ...member, choices: [] };
  });
  return { ...draft, members };
}

function withSoundModel({ draft, layers, members }: Lineage, lose: Lose): ClassDescription {
  const { name, modelExpression } = draft;
  if (modelExpression === undefined) return draft;
  const keys = members.filter(isKey).map((key) => key.name);
  if (layers.some(({ flags }) => flags.length > 0)) keys.push('spawnflags');
  if (isSoundExpression(modelExpression, keys)) return draft;
  lose(
    `The model of ${quoted(name)} keeps only its path: its expression is outdated or has a fault.`,
  );
  return { ...draft, modelExpression: undefined };
}

/** For each class, itself and then all that it inherits from. */
function lineagesOf(classes: readonly ClassDescription[]): Lineage[] {
  const byName = new Map(classes.map((draft) => [draft.name, draft]));
  return classes.map((draft) => {
    const layers = new Set([draft]);
    for (const { bases = [] } of layers)
      for (const base of bases.flatMap((name) => byName.get(name) ?? [])) layers.add(base);
    return { draft, layers: [...layers], members: [...layers].flatMap(({ members }) => members) };
  });
}

/** Of the members that share a name in any class, a key stays, or else an input. */
function withoutNamesakes(
  classes: readonly ClassDescription[],
  to: Dialect,
  lose: Lose,
): ClassDescription[] {
  const lost = new Set<MemberDescription>();
  for (const { members } of lineagesOf(classes)) {
    const kinds = new Map<string, MemberDescription['kind']>();
    for (const kind of ['key', 'input', 'output'] as const)
      for (const member of members.filter((one) => one.kind === kind)) {
        if ((kinds.get(idOf(member)) ?? kind) === kind) kinds.set(idOf(member), kind);
        else lost.add(member);
      }
  }
  const names = [...new Set([...lost].map(({ name }) => quoted(name)))];
  if (names.length > 0)
    lose(
      `In ${to.name} two members cannot share a name, so the FGD lacks the input or output ${someOf(names, MAX_NAMED)}.`,
    );
  return classes.map((draft) => ({
    ...draft,
    members: draft.members.filter((member) => !lost.has(member)),
  }));
}

function hasKeyOfTwoTypes({ members }: Lineage): boolean {
  const keys = members.filter(isKey);
  const types = new Map(keys.map((key) => [idOf(key), typeOfKey(key)]));
  return keys.some((key) => types.get(idOf(key)) !== typeOfKey(key));
}

function excessKeys({ layers, members }: Lineage, { limits }: Dialect): string[] {
  const hasFlags = layers.some(({ flags }) => flags.length > 0);
  const room = (limits?.keys ?? Infinity) - Number(hasFlags);
  return [...new Set(members.filter(isKey).map(idOf))].slice(room);
}

/** A class that the editor cannot inherit in full gives up its bases, and writes out what fits. */
function inheritable(lineage: Lineage, to: Dialect, lose: Lose): ClassDescription {
  const { draft, layers, members } = lineage;
  const excess = excessKeys(lineage, to);
  if (excess.length > 0)
    lose(
      `${quoted(draft.name)} has more keys than ${to.name} shows, so it lacks ${someOf(excess.map(quoted), MAX_NAMED)}.`,
    );
  else if (!to.inheritance.fixedTypes || !hasKeyOfTwoTypes(lineage)) return draft;
  return {
    ...draft,
    bases: [],
    members: members.filter((member) => !isKey(member) || !excess.includes(idOf(member))),
    flags: layers.flatMap(({ flags }) => flags),
  };
}

export function fitDraft(
  drafts: readonly ClassDescription[],
  to: Dialect,
  lose: Lose,
): ClassDescription[] {
  let classes = lineagesOf(drafts)
    .map((lineage) => withSoundModel(lineage, lose))
    .map((draft) => withoutLongKeys(draft, to, lose))
    .map((draft) => withoutHighFlags(draft, to, lose))
    .map((draft) => withoutCutChoices(draft, to, lose));
  if (to.constructs['input-output']) classes = withoutConnections(classes, to, lose);
  if (to.inheritance.sharedNamespace) classes = withoutNamesakes(classes, to, lose);
  return lineagesOf(classes).map((lineage) => inheritable(lineage, to, lose));
}
