/** A file that is to be added to, with what is learnt from it and from the files that load with it. */
import type { Dialect } from '../../dialects/dialect';
import type { ClassSource } from '../../game/classes/class-source';
import type { NamedPlace } from '../../game/classes/description';
import { ignoredFor, type Ignored } from '../../game/classes/ignored';
import { missingClasses } from '../../game/classes/pairing';
import type { Load } from '../../model/load/load';
import type { FgdWorkspace } from '../../model/workspace';
import { SourceFile } from '../../syntax/source-file';
import { basesIn, type Base } from './choose-bases';
import { chooseDialect } from './choose-dialect';
import { Examples } from './examples';
import { Layout } from './layout';

/** The game's classes that are in none of these loads. A second declaration would replace the author's. */
export function missingFromAll(loads: readonly Load[], source: ClassSource): NamedPlace[] {
  const [first = [], ...others] = loads.map((load) => missingClasses(load, source));
  const sets = others.map((missing) => new Set(missing));
  return first.filter((one) => sets.every((missing) => missing.has(one)));
}

/** It holds until the next edit. */
export class Destination {
  readonly load: Load;
  /** Also those of the files that include it. */
  readonly allLoads: readonly Load[];
  /** The editor that new text is written for. */
  readonly dialect: Dialect;
  readonly file: SourceFile;
  readonly layout: Layout;
  readonly ignored: Ignored;
  readonly examples: Examples;
  readonly bases: readonly Base[];

  constructor(
    workspace: FgdWorkspace,
    readonly path: string,
    readonly source: ClassSource,
    /** For a class whose place is already chosen: the order of the last entry before it. */
    lastOrder = Infinity,
  ) {
    this.load = workspace.mainLoad(path);
    this.allLoads = workspace.allLoads(path);
    this.dialect = chooseDialect(workspace.targets.of(path), source);
    this.file = workspace.files.get(path) ?? SourceFile.parse('');
    this.layout = new Layout(this.file);
    this.ignored = ignoredFor(workspace, path);
    this.examples = new Examples(this.load, source);
    this.bases = basesIn(this.load, path, this.examples.all).filter(
      ({ entry }) => entry.order <= lastOrder,
    );
  }
}
