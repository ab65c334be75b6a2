/** Writes a bundle as one FGD for the target: each class once, after its bases. */
import { quoted } from '../base/excerpts';
import { resolveClass } from '../model/classes/inheritance';
import type { ResolvedClass } from '../model/classes/resolved-class';
import type { Entry } from '../model/load/entry';
import { excludedBy } from '../model/load/load';
import { endOfLine } from '../syntax/lines';
import { isClass, type Item } from '../syntax/tree';
import type { Route } from './route';
import { ClassConverter, keywordFor } from './write/class';
import { Comments } from './write/comments';
import { convertDirective } from './write/directive';
import { withoutOuterBlanks } from './write/print';

/** Where an item's own comments end, and those that introduce the next item start. */
const endOfOwnText = ({ text, end }: Item): number => (end === 0 ? 0 : endOfLine(text, end));

/** The lines that one item of the source has become. */
export interface Chunk {
  readonly entry: Entry;
  readonly lines: readonly string[];
}

class Writer {
  readonly chunks: Chunk[] = [];
  private readonly converter: ClassConverter;
  private readonly started = new Set<Entry>();
  private readonly written = new Map<Entry, ResolvedClass>();
  private readonly previous = new Map<Entry, Entry>();
  /** The final form of each declaration, by its item. */
  private readonly finals = new Map<Item, Entry>();
  private readonly names = new Map<string, Entry>();

  constructor(private readonly route: Route) {
    const { load, entries, classes } = route.bundle;
    this.converter = new ClassConverter(route);
    for (const path of new Set(entries.map((entry) => entry.path))) {
      load.byPath.get(path)?.reduce((before, entry) => (this.previous.set(entry, before), entry));
    }
    for (const [entry, resolved] of classes) {
      for (let layer: ResolvedClass | undefined = resolved; layer; layer = layer.patched)
        this.finals.set(layer.item, entry);
    }
    // Entities keep their names, so a base gives way where the two clash.
    for (const [entry, { role, name }] of classes) {
      if (role !== 'base' && !this.names.has(this.nameKey(name)))
        this.names.set(this.nameKey(name), entry);
    }
  }

  private nameKey(name: string): string {
    return this.route.to.caseSensitive.classes === false ? name.toLowerCase() : name;
  }

  private nameFor(entry: Entry, { name, role, item }: ResolvedClass): string {
    const { route } = this;
    const longest = (route.to.limits?.name ?? Infinity) - 3;
    const stem =
      route.takesName(name, 'class') && Number.isNaN(Number(name))
        ? name
        : name
            .replace(/\W/g, '_')
            .replace(/^(?=\d|$)/, '_')
            .slice(0, longest);
    const isFree = (candidate: string): boolean => {
      const holder = this.names.get(this.nameKey(candidate));
      return (
        !holder ||
        holder === entry ||
        (route.to.namesPerKind === true &&
          role !== 'base' &&
          route.from.namesPerKind === true &&
          holder.role !== 'base')
      );
    };
    let result = stem;
    for (let count = 2; !isFree(result); count++) result = `${stem}_${count}`;
    if (!this.names.has(this.nameKey(result))) this.names.set(this.nameKey(result), entry);
    if (result !== name)
      route.losses.in(entry)(
        item.node.name ?? item.node.keyword,
        `${quoted(name)} is renamed to ${quoted(result)}: ${route.to.name} does not allow that name here.`,
      );
    return result;
  }

  private introduction(entry: Entry): string[] {
    const before = this.previous.get(entry)?.item;
    if (!before) return [];
    const comments = new Comments(before, { start: endOfOwnText(before), end: before.text.length });
    return [...comments.before(), ...comments.gapBefore(before.text.length)];
  }

  private writeClass(entry: Entry, resolved: ResolvedClass, comments: Comments): string[] {
    const layers = resolved.ancestry().filter(({ item }) => this.finals.get(item) === entry);
    const wanted = layers
      .reverse()
      .flatMap(({ bases }) => bases.flatMap(({ item }) => this.finals.get(item) ?? []));
    for (const base of wanted) this.write(base);
    const bases = [...new Set(wanted)].flatMap((base) => this.written.get(base) ?? []);
    const { lines, result } = this.converter.convert(
      resolved,
      this.nameFor(entry, resolved),
      bases,
      comments,
    );
    this.written.set(entry, result);
    return lines;
  }

  private whyDropped(entry: Entry): string | undefined {
    const { bundle, to } = this.route;
    const resolved = resolveClass(bundle.load, entry);
    if (!resolved || !bundle.variants.applies(resolved)) return undefined;
    if (resolved.role === 'patch') return 'the class that it adds to is not defined';
    if (bundle.classes.has(entry)) return `${to.name} has no ${resolved.keyword}`;
    return this.finals.has(entry.item) ? undefined : 'it is replaced or excluded elsewhere';
  }

  private writeItem(entry: Entry): string[] {
    const { route } = this;
    const { item } = entry;
    const { node } = item;
    const comments = new Comments(item, { start: 0, end: endOfOwnText(item) });
    const resolved = route.bundle.classes.get(entry);
    if (resolved && keywordFor(route, resolved)) return this.writeClass(entry, resolved, comments);
    if (
      node.kind === 'directive' &&
      (excludedBy(item) ?? !route.bundle.variants.matches(node.tags))
    )
      return comments.before();
    const outcome =
      node.kind === 'directive'
        ? convertDirective(route, item, node, endOfOwnText(item))
        : { whyDropped: this.whyDropped(entry) };
    if ('lines' in outcome) return outcome.lines;
    const reason = outcome.whyDropped;
    const name = isClass(item) ? item.node.name : undefined;
    const at = name ?? (node.kind === 'text' ? undefined : node.keyword);
    if (reason !== undefined && at)
      route.losses.in(entry)(at, `${quoted(at.text)} is dropped: ${reason}.`);
    return comments.before();
  }

  write(entry: Entry): void {
    if (this.started.has(entry)) return;
    this.started.add(entry);
    const { bundle } = this.route;
    const lines = this.writeItem(entry);
    const last =
      bundle.paths.has(entry.path) && bundle.load.byPath.get(entry.path)?.at(-1) === entry;
    const closing = last
      ? new Comments(entry.item, { start: endOfOwnText(entry.item), end: Infinity }).before()
      : [];
    const all = withoutOuterBlanks([...this.introduction(entry), ...lines, ...closing]);
    if (all.length > 0) this.chunks.push({ entry, lines: all });
  }
}

/** Each chunk is written only when it is asked for. */
export function* retarget(route: Route): Generator<Chunk> {
  const writer = new Writer(route);
  for (const entry of route.bundle.entries) {
    writer.write(entry);
    yield* writer.chunks.splice(0);
  }
}

export const textOf = (chunks: readonly Chunk[]): string =>
  chunks.map(({ lines }) => `${lines.join('\n')}\n`).join('\n');
