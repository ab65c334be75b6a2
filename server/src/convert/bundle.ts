/** What one conversion takes in: a file with its includes, and the bases that they need. */
import { expandTags, tagsMatch } from '../dialects/tags';
import type { Entry } from '../model/entry';
import { finalClass } from '../model/inheritance';
import { finalClasses, linksOf } from '../model/links';
import type { Load } from '../model/load';
import { nameId, type ResolvedMember, type ResolvedOption } from '../model/members';
import { helpersNamed, ResolvedClass } from '../model/resolved-class';
import type { Workspace } from '../model/workspace';
import type { Tags } from '../syntax/tree';

export interface Selection {
  /** The files to convert. All must be in the load of the first. */
  readonly paths: readonly string[];
  /** The HammerAddons tags to build for. Without them every class is kept. */
  readonly tags?: readonly string[];
}

const textsOf = (tags: Tags | undefined): string[] => tags?.names.map(({ text }) => text) ?? [];

export class Bundle {
  readonly load: Load;
  /** The chosen files and all that they include. */
  readonly paths: ReadonlySet<string>;
  /** In load order. */
  readonly entries: readonly Entry[];
  /** The classes that the editor ends up with. */
  readonly classes: ReadonlyMap<Entry, ResolvedClass>;
  private readonly active: ReadonlySet<string> | undefined;
  private readonly narrowed = new Map<ResolvedClass, ResolvedClass>();

  constructor(
    readonly workspace: Workspace,
    selection: Selection,
  ) {
    const load = (this.load = workspace.mainLoad(selection.paths[0] ?? ''));
    this.active = selection.tags && expandTags([...selection.tags, 'SRCTOOLS']);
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
        return resolved && this.applies(resolved) ? [[entry, this.narrow(resolved)] as const] : [];
      }),
    );
  }

  get selectsByTags(): boolean {
    return this.active !== undefined;
  }

  /** `ENGINE` marks what only the compiler's own database holds. */
  matches(tags: readonly string[]): boolean {
    return this.active
      ? tagsMatch(tags, this.active)
      : !tags.some((tag) => /^\+?engine$/i.test(tag));
  }

  hasTags(tags: Tags | undefined): boolean {
    return this.matches(textsOf(tags));
  }

  applies({ item }: ResolvedClass): boolean {
    return (
      !this.active ||
      this.matches(
        helpersNamed(item, 'appliesto').flatMap((helper) =>
          helper.arguments.map(({ text }) => text),
        ),
      )
    );
  }

  /** The class without the bases that the tags leave out. */
  private narrow(resolved: ResolvedClass): ResolvedClass {
    if (!this.active) return resolved;
    let result = this.narrowed.get(resolved);
    if (!result) {
      const bases = resolved.bases
        .filter((base) => this.applies(base))
        .map((base) => this.narrow(base));
      const patched = resolved.patched && this.narrow(resolved.patched);
      this.narrowed.set(
        resolved,
        (result = new ResolvedClass(resolved, resolved.dialect, bases, patched, resolved.linked)),
      );
    }
    return result;
  }

  /** With tags, the matching variant that has most of them. Without, the one that suits most games. */
  private oneOfEach<Variant extends { node: { tags: Tags | undefined } }>(
    variants: Iterable<Variant>,
    idOf: (variant: Variant) => string,
  ): Variant[] {
    const weight = ({ node }: Variant): number => {
      const tags = textsOf(node.tags);
      return this.active ? tags.length : -tags.filter((tag) => !/^[-!]/.test(tag)).length;
    };
    const best = new Map<string, Variant>();
    for (const variant of variants) {
      if (!this.hasTags(variant.node.tags)) continue;
      const rival = best.get(idOf(variant));
      if (!rival || weight(variant) > weight(rival)) best.set(idOf(variant), variant);
    }
    return [...best.values()];
  }

  /** A class's members after inheritance, one variant of each. */
  membersOf(resolved: ResolvedClass): ResolvedMember[] {
    const members = [...resolved.members.values()];
    return this.oneOfEach(members, ({ node }) =>
      nameId(node.kind, node.name.text, resolved.dialect),
    );
  }

  optionsOf({ options }: ResolvedMember): readonly ResolvedOption[] {
    const repeats =
      this.load.dialect.inheritance.choices === 'append' || options.some(({ node }) => node.tags);
    return repeats ? this.oneOfEach(options, ({ node }) => node.value.text) : options;
  }
}
