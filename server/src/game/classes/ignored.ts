/** The entries of `game.ignore`: the classes, members and flags that an author does not want in the FGD. */
import type { FgdWorkspace } from '../../model/workspace';
import { Globs } from '../../project/settings/globs';
import { flagNameOf, type FlagDescription, type MemberDescription } from './description';

type Part = MemberDescription | FlagDescription;

/** A class then stands for its members, as a folder does for its files. */
const asPath = (entry: string): string => entry.replaceAll('.', '/');

const nameOf = (part: Part): string => ('bit' in part ? flagNameOf(part) : part.name);

/** What many classes get from one owner is declined once, under that owner's name. */
export function ignoreEntryOf(className: string, part: Part): string {
  const owner = part.found?.isGeneral ? part.found.owner : undefined;
  return `${owner ?? className}.${nameOf(part)}`;
}

export class Ignored {
  private readonly globs: Globs;

  constructor(private readonly entries: readonly string[]) {
    this.globs = new Globs(entries.map(asPath));
  }

  hasClass(className: string): boolean {
    return this.globs.coverFile(asPath(className));
  }

  hasPart(className: string, part: Part): boolean {
    if (this.entries.length === 0) return false;
    const entries = [ignoreEntryOf(className, part), `${className}.${nameOf(part)}`];
    if ('bit' in part) entries.push(`${className}.${part.bit}`);
    return entries.some((entry) => this.globs.coverFile(asPath(entry)));
  }
}

export function ignoredFor({ configs }: FgdWorkspace, path: string): Ignored {
  return new Ignored(configs.settingsFor(path).ignore);
}
