/** Reads an argument that must be one FGD: a file, or for `convert` and `diff` a HammerAddons folder. */
import { Bundle } from '../bundle/bundle';
import { whyNotAnFgd } from '../bundle/caveats';
import { KNOWN_TAGS } from '../dialects/tags';
import { didYouMean } from '../base/near-spellings';
import type { Named, Session } from './session';
import { UsageError, warn } from './terminal';
import { expandWildcards } from './wildcards';

export const TAGS_FLAG = { tags: { type: 'string', multiple: true } } as const;

export function tagsOf(lists: readonly string[] | undefined): string[] | undefined {
  const tags = lists?.flatMap((list) => list.toUpperCase().split(/[\s,]+/)).filter(Boolean);
  for (const tag of tags ?? []) {
    if (!KNOWN_TAGS.has(tag.replace(/^[-!]/, '')))
      warn(
        `fgd: '${tag}' is not a HammerAddons tag, so it turns on no other tags.${didYouMean(tag, KNOWN_TAGS)}`,
      );
  }
  return tags;
}

function onlyMatch(argument: string): string {
  const [name = argument, ...others] = expandWildcards(argument);
  if (others.length > 0) throw new UsageError(`'${argument}' matches more than one file.`);
  return name;
}

/** Throws unless the files load together, as one file or a database does. */
export function requireOneLoad(session: Session, first: Named, files: readonly Named[]): void {
  session.read(first.path);
  if (session.failed)
    throw new UsageError(`Not all of '${session.show(first.folder ?? first.path)}' could be read.`);
  const { byPath } = session.workspace.mainLoad(first.path);
  if (files.some(({ path }) => !byPath.has(path)))
    throw new UsageError(
      `The files of '${session.show(first.folder ?? first.path)}' are not one HammerAddons database. Name the file that the editor loads.`,
    );
}

export interface Fgd {
  /** The file, or the first one of the folder. */
  readonly path: string;
  readonly bundle: Bundle;
}

export function oneFgd(session: Session, argument: string, tags?: readonly string[]): Fgd {
  const path = session.pathOfInput(onlyMatch(argument));
  session.read(path);
  const bundle = new Bundle(session.workspace, { paths: [path], tags });
  const problem = whyNotAnFgd(bundle);
  if (problem !== undefined) throw new UsageError(`'${session.show(path)}' ${problem}.`);
  return { path, bundle };
}

export function fgdOrDatabase(
  session: Session,
  argument: string,
  tags: readonly string[] | undefined,
): Fgd {
  const name = onlyMatch(argument);
  const files = session.expand([name], false);
  const [first] = files;
  if (!first) throw new UsageError(`'${name}' has nothing to compare.`);
  if (first.folder === undefined) return oneFgd(session, name, tags);
  requireOneLoad(session, first, files);
  const paths = files.map(({ path }) => path);
  return { path: first.path, bundle: new Bundle(session.workspace, { paths, tags }) };
}
