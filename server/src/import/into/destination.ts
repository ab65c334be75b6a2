/** A file that is to be added to, with what is learnt from it and from the files that load with it. */
import type { ClassSource } from '../../game/classes/class-source';
import { ignoredFor, type Ignored } from '../../game/classes/ignored';
import type { Load } from '../../model/load/load';
import type { FgdWorkspace } from '../../model/workspace';
import { SourceFile } from '../../syntax/source-file';
import { basesIn, type Base } from './choose-bases';
import { Examples } from './examples';
import { Layout } from './layout';

/** It holds until the next edit. */
export class Destination {
  readonly load: Load;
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
    this.file = workspace.files.get(path) ?? SourceFile.parse('');
    this.layout = new Layout(this.file);
    this.ignored = ignoredFor(workspace, path);
    this.examples = new Examples(this.load, source);
    this.bases = basesIn(this.load, path, this.examples.all).filter(
      ({ entry }) => entry.order <= lastOrder,
    );
  }
}
