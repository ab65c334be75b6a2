/** Chooses among the tagged variants of classes, members and options, as a HammerAddons build does. */
import { expandTags, tagsMatch } from '../../dialects/tags';
import type { Tags } from '../../syntax/tree';
import { flagBit, nameId, tagsId, type ResolvedMember, type ResolvedOption } from './members';
import { typeOf } from './merge';
import { helpersNamed, ResolvedClass } from './resolved-class';

export const tagTexts = (tags: Tags | undefined): string[] =>
  tags?.names.map(({ text }) => text) ?? [];

interface Variant {
  readonly node: { readonly tags: Tags | undefined };
}

function optionIdIn(member: ResolvedMember): (option: ResolvedOption) => string {
  const isFlags = typeOf(member) === 'flags';
  return ({ node }) => (isFlags && flagBit(node) >= 0 ? String(flagBit(node)) : node.value.text);
}

export class Variants {
  private readonly active: ReadonlySet<string> | undefined;
  private readonly built = new Map<ResolvedClass, ResolvedClass>();

  /** Without tags, every class is kept. With them, `SRCTOOLS` is on unless they turn it off. */
  constructor(tags: readonly string[] | undefined) {
    this.active = tags && expandTags([...tags, 'SRCTOOLS']);
  }

  get areChosen(): boolean {
    return this.active !== undefined;
  }

  /** `ENGINE` marks what only the compiler's own database holds. */
  matches(tags: Tags | undefined): boolean {
    const texts = tagTexts(tags);
    return this.active
      ? tagsMatch(texts, this.active)
      : !texts.some((tag) => /^\+?engine$/i.test(tag));
  }

  applies({ item }: ResolvedClass): boolean {
    if (!this.active) return true;
    const tags = helpersNamed(item, 'appliesto').flatMap((helper) => helper.arguments);
    return tagsMatch(
      tags.map(({ text }) => text),
      this.active,
    );
  }

  /** With tags, the matching variant that has most of them. Without, the one that suits most games. */
  private weightOf({ node }: Variant): number {
    const tags = tagTexts(node.tags);
    return this.active ? tags.length : -tags.filter((tag) => !/^[-!]/.test(tag)).length;
  }

  private oneOfEach<Chosen extends Variant>(
    variants: Iterable<Chosen>,
    idOf: (variant: Chosen) => string,
    weightOf = (variant: Variant): number => this.weightOf(variant),
  ): Chosen[] {
    const best = new Map<string, Chosen>();
    for (const variant of variants) {
      if (!this.matches(variant.node.tags)) continue;
      const rival = best.get(idOf(variant));
      if (!rival || weightOf(variant) > weightOf(rival)) best.set(idOf(variant), variant);
    }
    return [...best.values()];
  }

  /** One variant of each member that a class writes. Repeats of that variant stay, for the merge to settle. */
  private chosenMembers({ written, dialect }: ResolvedClass): ResolvedMember[] {
    const idOf = ({ node }: ResolvedMember): string => nameId(node.kind, node.name.text, dialect);
    const variantOf = (member: ResolvedMember): string => idOf(member) + tagsId(member.node.tags);
    const chosen = new Set(this.oneOfEach(written, idOf).map(variantOf));
    return written
      .filter((member) => chosen.has(variantOf(member)))
      .map((member) =>
        member.options.some(({ node }) => node.tags)
          ? { ...member, options: this.oneOfEach(member.options, optionIdIn(member)) }
          : member,
      );
  }

  /**
   * The class as a build with the chosen tags has it. Each class makes its choice before it inherits,
   * so its own member wins over an inherited one whatever their tags.
   */
  build(resolved: ResolvedClass): ResolvedClass {
    if (!this.active) return resolved;
    let result = this.built.get(resolved);
    if (!result) {
      const { path, item, description, dialect, patched, linked } = resolved;
      const written = this.chosenMembers(resolved);
      const chosenHelpers = item.node.helpers.filter(({ tags }) => this.matches(tags));
      result = new ResolvedClass(
        { path, item, description, written, chosenHelpers },
        dialect,
        resolved.bases.filter((base) => this.applies(base)).map((base) => this.build(base)),
        patched && this.build(patched),
        linked,
      );
      this.built.set(resolved, result);
    }
    return result;
  }

  /** A class's members after inheritance, one variant of each. */
  membersOf({ members, dialect }: ResolvedClass): ResolvedMember[] {
    return this.oneOfEach(members.values(), ({ node }) =>
      nameId(node.kind, node.name.text, dialect),
    );
  }

  /** One option for each value. A merged list has the class's own first, and in a build those win. */
  optionsOf(member: ResolvedMember): ResolvedOption[] {
    return this.oneOfEach(member.options, optionIdIn(member), this.active && (() => 0));
  }
}
