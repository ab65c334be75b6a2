/** Applies one quick fix to every finding of its kind in a file. */
import type { Diagnostic } from '../../checks/diagnostic';
import { compatibleFixes } from '../../checks/fixes/fix-all';
import type { Fix } from '../../checks/rule';

/** Two fixes are of one kind if their titles differ only in the names and values that they quote. */
const kindOf = ({ title }: Fix): string =>
  title.replace(/'[^']*\w[^']*'|"[^"]*"|\w+\(.*\)|-?\d[\d. ]*/g, '_');

/** The list of problems leaves hints out, so they are counted and fixed apart from the others. */
const groupOf = ({ code, severity }: Diagnostic): string =>
  `${code} ${String(severity === 'hint')}`;

export class FixKinds {
  private readonly byGroup = new Map<string, Fix[][]>();

  constructor(private readonly diagnostics: readonly Diagnostic[]) {}

  private fixesFor(group: string): Fix[][] {
    const lists =
      this.byGroup.get(group) ??
      this.diagnostics.filter((other) => groupOf(other) === group).map(({ fixes }) => fixes());
    this.byGroup.set(group, lists);
    return lists;
  }

  /** Nothing, if the file has no second finding like it. `isOnly` says that the finding has no other fix. */
  allLike(diagnostic: Diagnostic, fix: Fix, isOnly: boolean): Fix | undefined {
    if (fix.command ?? fix.isShared) return undefined;
    const kind = kindOf(fix);
    // Where the text has one reading, that is no reason to guess at another place.
    const isAlike = (other: Fix): boolean => kindOf(other) === kind && (other.safe || !fix.safe);
    const fixes = compatibleFixes(
      this.fixesFor(groupOf(diagnostic)).flatMap((list) => list.find(isAlike) ?? []),
    );
    if (fixes.length < 2) return undefined;
    return {
      title: `Fix all ${fixes.length} of this kind in the file${isOnly ? '' : `: ${fix.title}`}`,
      edits: fixes.flatMap(({ edits }) => edits),
      safe: false,
    };
  }
}
