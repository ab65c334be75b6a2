/** What one conversion takes in: a file with its includes, and the bases that they need. */
import type { Workspace } from '../game/workspace';
import { finalClass } from '../model/classes/inheritance';
import type { ResolvedMember, ResolvedOption } from '../model/classes/members';
import type { ResolvedClass } from '../model/classes/resolved-class';
import { Variants } from '../model/classes/variants';
import type { Entry } from '../model/load/entry';
import { finalClasses, linksOf } from '../model/load/links';
import type { Load } from '../model/load/load';

export interface Selection {
  /** The files to convert. All must be in the load of the first. */
  readonly paths: readonly string[];
  /** The HammerAddons tags to build for. Without them every class is kept. */
  readonly tags?: readonly string[];
}

export class Bundle {
  readonly load: Load;
  /** The chosen files and all that they include. */
  readonly paths: ReadonlySet<string>;
  /** In load order. */
  readonly entries: readonly Entry[];
  /** The classes that the editor ends up with. */
  readonly classes: ReadonlyMap<Entry, ResolvedClass>;
  readonly variants: Variants;

  constructor(
    readonly workspace: Workspace,
    selection: Selection,
  ) {
    const load = (this.load = workspace.mainLoad(selection.paths[0] ?? ''));
    const variants = (this.variants = new Variants(selection.tags));
    const paths = (this.paths = new Set(selection.paths));
    const wanted = new Set<Entry>();
    for (const path of paths) {
      for (const entry of load.byPath.get(path) ?? []) {
        wanted.add(entry);
        if (entry.include?.path !== undefined) paths.add(entry.include.path);
      }
    }
    for (const entry of wanted)
      for (const { target } of linksOf(entry)) if (target) wanted.add(target);
    this.entries = load.entries.filter((entry) => wanted.has(entry));
    this.classes = new Map(
      finalClasses(load, (entry) => wanted.has(entry)).flatMap((entry) => {
        const resolved = finalClass(load, entry);
        return resolved && variants.applies(resolved)
          ? [[entry, variants.build(resolved)] as const]
          : [];
      }),
    );
  }

  /** A key's options, without those that only repeat a value for other tags or from a base. */
  optionsOf(member: ResolvedMember): readonly ResolvedOption[] {
    const { options } = member;
    const repeats =
      this.load.dialect.inheritance.choices === 'append' || options.some(({ node }) => node.tags);
    return repeats ? this.variants.optionsOf(member) : options;
  }
}
