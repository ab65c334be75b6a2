/** Compares what two FGDs mean, and names each change once, at the class where it was made. */
import { quoted } from '../base/excerpts';
import type { Entry } from '../model/load/entry';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { Bundle } from '../bundle/bundle';
import { missingIncludesOf } from '../bundle/caveats';
import { compareClasses, pairUp } from './classes';
import type { Difference } from './difference';
import { probableRenames } from './renames';

export interface Change extends Difference {
  readonly class: string;
  /** The entities that have the change, by their old names. Empty for a base that none inherits. */
  readonly reaches: string[];
}

const isEntityClass = ({ role }: ResolvedClass): boolean => role === 'point' || role === 'solid';
const lower = (name: string): string => name.toLowerCase();

class Comparison {
  private readonly changes = new Map<string, Change>();
  private readonly differences = new Map<ResolvedClass, ReadonlyMap<string, Difference>>();

  constructor(
    private readonly old: Bundle,
    private readonly now: Bundle,
  ) {}

  private differencesOf(
    resolved: ResolvedClass,
    partner: ResolvedClass,
  ): ReadonlyMap<string, Difference> {
    let found = this.differences.get(resolved);
    if (!found) {
      const list = compareClasses(
        { bundle: this.old, resolved },
        { bundle: this.now, resolved: partner },
      );
      this.differences.set(resolved, (found = new Map(list.map((one) => [one.text, one]))));
    }
    return found;
  }

  /** The furthest base that has the same difference. Failing that, a base that only one FGD has. */
  private causeOf(resolved: ResolvedClass, partner: ResolvedClass, difference: Difference): string {
    for (const base of resolved.bases) {
      const other = partner.bases.find(({ name }) => lower(name) === lower(base.name));
      if (other && this.differencesOf(base, other).has(difference.text))
        return this.causeOf(base, other, difference);
    }
    const owner = difference.member?.owner;
    if (owner === undefined) return partner.name;
    const isInBoth = [this.old, this.now].every(({ load }) => load.named(owner).length > 0);
    return difference.change !== 'changed' && !isInBoth ? owner : partner.name;
  }

  private note(cause: string, difference: Difference, entity: ResolvedClass | undefined): void {
    const id = `${cause}\n${difference.text}`;
    const change = this.changes.get(id) ?? {
      ...difference,
      class: cause,
      reaches: [],
      breaking: difference.breaking && entity !== undefined,
    };
    if (entity) change.reaches.push(entity.name);
    this.changes.set(id, change);
  }

  private compareEntities(
    before: ResolvedClass | undefined,
    after: ResolvedClass | undefined,
    renames: ReadonlyMap<ResolvedClass, ResolvedClass>,
  ): void {
    const whole = (resolved: ResolvedClass, change: Change['change'], text: string): void => {
      this.note(resolved.name, { change, breaking: change !== 'added', text }, resolved);
    };
    if (before && !after) {
      const newName = renames.get(before)?.name;
      const guess = newName === undefined ? '' : ` It was probably renamed to ${quoted(newName)}.`;
      whole(before, 'removed', `The class was removed.${guess}`);
    }
    if (after && !before) whole(after, 'added', 'The class was added.');
    if (!before || !after) return;
    if (before.role !== after.role)
      whole(before, 'changed', `It was a ${before.role} class, and is now a ${after.role} class.`);
    const mindsCase =
      before.dialect.caseSensitive.classes === true && after.dialect.caseSensitive.classes === true;
    if (before.name !== after.name && mindsCase)
      whole(before, 'changed', `The class is now spelled ${quoted(after.name)}.`);
    for (const difference of this.differencesOf(before, after).values())
      this.note(this.causeOf(before, after, difference), difference, before);
  }

  run(): Change[] {
    const bundles = [this.old, this.now];
    const pairsOf = (
      wanted: (resolved: ResolvedClass) => boolean,
    ): ReturnType<typeof pairUp<ResolvedClass>> => {
      const [olds = [], news = []] = bundles.map(({ classes }) =>
        [...classes.values()].filter(wanted),
      );
      return pairUp(
        olds,
        news,
        ({ name, role }) => `${name} ${role}`,
        ({ name }) => lower(name),
      );
    };
    const pairs = pairsOf(isEntityClass);
    const renames = probableRenames(
      pairs.flatMap(([resolved, after]) =>
        resolved && !after ? { bundle: this.old, resolved } : [],
      ),
      pairs.flatMap(([before, resolved]) =>
        resolved && !before ? { bundle: this.now, resolved } : [],
      ),
    );
    for (const [before, after] of pairs) this.compareEntities(before, after, renames);

    // A file of bases may be there for others to include.
    const entities = bundles.flatMap(({ classes }) => [...classes.values()].filter(isEntityClass));
    const inherited = new Set(
      entities.flatMap((entity) => entity.ancestry().map(({ name }) => lower(name))),
    );
    for (const [before, after] of pairsOf(
      ({ role, name }) => role === 'base' && !inherited.has(lower(name)),
    )) {
      if (!before || !after) continue;
      for (const difference of this.differencesOf(before, after).values())
        this.note(this.causeOf(before, after, difference), difference, undefined);
    }
    return [...this.changes.values()];
  }
}

/** The breaking changes come first. */
export function diff(old: Bundle, now: Bundle): Change[] {
  return new Comparison(old, now).run().sort((a, b) => Number(b.breaking) - Number(a.breaking));
}

/** Why two FGDs cannot be compared. An include that both lack hides the same classes in each. */
export function obstacleTo(old: Bundle, now: Bundle): string | undefined {
  const writtenIn = ({ item: { node } }: Entry): string =>
    node.kind === 'include' ? (node.path?.text ?? '') : '';
  const [lackedByOld = [], lackedByNew = []] = [old, now].map((bundle) =>
    missingIncludesOf(bundle).map(writtenIn),
  );
  const onlyOld = lackedByOld.find((path) => !lackedByNew.includes(path));
  const lacked = onlyOld ?? lackedByNew.find((path) => !lackedByOld.includes(path));
  if (lacked === undefined) return undefined;
  return `The ${onlyOld === undefined ? 'new' : 'old'} FGD includes ${quoted(lacked)}, which was not found, so the two cannot be compared.`;
}
