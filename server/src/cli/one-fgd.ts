/** Reads an argument of `diff` or `report`, which must be one FGD file. */
import { Bundle } from '../convert/bundle';
import { isNotAnFgd } from '../convert/caveats';
import type { Session } from './session';
import { UsageError } from './terminal';
import { expandWildcards } from './wildcards';

export function oneFgd(session: Session, argument: string): { path: string; bundle: Bundle } {
  const [name = argument, ...others] = expandWildcards(argument);
  if (others.length > 0) throw new UsageError(`'${argument}' matches more than one file.`);
  const path = session.pathOf(name);
  const problem = session.workspace.files.problemWith(path);
  if (problem !== undefined) throw new UsageError(`'${name}' ${problem}.`);
  const bundle = new Bundle(session.workspace, { paths: [path] });
  if (isNotAnFgd(bundle))
    throw new UsageError(`'${name}' is not an FGD file: it has syntax errors and no class.`);
  return { path, bundle };
}
