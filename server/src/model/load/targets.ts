/** Chooses the editors that a file is checked for. */
import { cluesIn, firstClue } from '../../detection/clues';
import { Detector, type Detection } from '../../detection/detect';
import type { Dialect } from '../../dialects/dialect';
import { DATABASE_DIALECT } from '../../dialects/index';
import type { IncludeOrder } from '../../project/includes/include-order';
import type { Project } from '../../project/project';
import type { Item } from '../../syntax/tree';
import { outsideClue, type OutsideClue } from './outside-clues';

export interface Targets {
  readonly dialects: readonly Dialect[];
  readonly how: 'set' | 'detected' | 'guessed';
  /** Completes a sentence that ends with "because". It may read every item, so it is not kept. */
  readonly reason: () => string;
}

function detected({ dialect, clear }: Detection, reason: () => string): Targets {
  return { dialects: [dialect], how: clear ? 'detected' : 'guessed', reason };
}

export class TargetChooser {
  private readonly detectors = new Map<
    IncludeOrder,
    { detector: Detector; clue: OutsideClue | undefined }
  >();
  private readonly chosen = new Map<string, Targets>();

  constructor(private readonly project: Project) {}

  forget(): void {
    this.detectors.clear();
    this.chosen.clear();
  }

  /** For an item that an edit replaced one for one. */
  replace(path: string, before: Item, after: Item): void {
    if (this.detectors.size === 0 || cluesIn(before) === cluesIn(after)) return;
    for (const [{ runs }, { detector }] of this.detectors) {
      if (runs.some((run) => run.path === path)) detector.replace(before, after);
    }
    this.chosen.clear();
  }

  private itemsFrom(root: string): Item[] {
    return this.project
      .includeOrderFrom(root)
      .runs.flatMap(
        ({ path, from, to }) => this.project.files.get(path)?.items.slice(from, to) ?? [],
      );
  }

  /** From a file and all that it includes. */
  private detectFrom(root: string): Detection & { readonly outsideReason?: string } {
    const order = this.project.includeOrderFrom(root);
    const known = this.detectors.get(order) ?? {
      detector: new Detector(this.itemsFrom(root)),
      clue: outsideClue(this.project.files, root),
    };
    this.detectors.set(order, known);
    const { detector, clue } = known;
    const own = detector.detect();
    const confirmed = clue && detector.confirm(clue.dialects);
    const addsNothing = confirmed?.dialect === own.dialect && confirmed.clear === own.clear;
    return confirmed && !addsNothing ? { ...confirmed, outsideReason: clue.reason } : own;
  }

  /** A fragment takes the editor of the files that include it, if they clearly agree. */
  private fromIncluders(path: string): Targets | undefined {
    const [first, ...others] = this.project.includers
      .rootsOf(path)
      .map((root) => this.detectFrom(root));
    if (!first?.clear || others.some(({ dialect }) => dialect !== first.dialect)) return undefined;
    return detected(first, () => `a file that includes it is written for ${first.dialect.name}`);
  }

  private choose(path: string): Targets {
    const { configs, databases, includers } = this.project;
    const { targets } = configs.settingsFor(path);
    if (targets.length > 0) {
      return {
        dialects: targets,
        how: 'set',
        reason: () => `it is set ${configs.originOfTargets(path)}`,
      };
    }
    if (databases.byLayout(path) !== undefined && includers.of(path).length === 0) {
      return {
        dialects: [DATABASE_DIALECT],
        how: 'detected',
        reason: () => 'its folder is laid out as a database',
      };
    }
    const own = this.detectFrom(path);
    const inherited = own.clear && own.fits ? undefined : this.fromIncluders(path);
    return (
      inherited ??
      detected(own, () => {
        if (own.outsideReason !== undefined) return own.outsideReason;
        const clue = firstClue(this.itemsFrom(path), own.dialect, own.strength);
        return clue === undefined ? 'nothing in it is specific to one editor' : `it uses ${clue}`;
      })
    );
  }

  of(path: string): Targets {
    const targets = this.chosen.get(path) ?? this.choose(path);
    this.chosen.set(path, targets);
    return targets;
  }
}
