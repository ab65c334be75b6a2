/** Hands over the result of `convert` or `import`, unless that would damage its text or an input. */
import { statSync } from 'node:fs';
import { encode, PLAIN_UTF8 } from '../host/encoding';
import { writeBytes } from '../host/write';
import { damageTo, type TextSource } from '../project/encodings/text-guard';
import type { Encoding } from '../project/host';
import type { Session } from './session';
import { printText, UsageError } from './terminal';

/** As the value of `--output`. */
const STDOUT = '-';

interface Result {
  readonly text: string;
  readonly encoding?: Encoding;
  /** The files whose text it holds. */
  readonly sources: readonly TextSource[];
  /** Other files that it was made from, or would have been if they could be read. */
  readonly otherInputs?: readonly string[];
}

/** The same for every name and link of one file. Nothing if it cannot be reached. */
function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

function isInput(session: Session, path: string, { sources, otherInputs = [] }: Result): boolean {
  const identity = identityOf(path);
  if (identity === undefined) return false;
  const files = [...sources, ...otherInputs.map((input) => ({ path: input }))];
  return [...files, ...session.configsOf(files)].some((one) => identityOf(one.path) === identity);
}

/** To standard output, or to a file that is none of the inputs. */
export function deliver(session: Session, output: string | undefined, result: Result): void {
  const { text, sources, encoding = PLAIN_UTF8 } = result;
  const damage = damageTo(sources, text, encoding);
  if (damage) throw new UsageError(session.notWritten(damage.path, damage.problem));
  if (output === undefined || output === STDOUT) {
    printText(text, encode(text, encoding));
    return;
  }
  const path = session.pathOf(output);
  if (isInput(session, path, result))
    throw new UsageError(
      `'${output}' is one of the inputs, and is never overwritten. Choose another name.`,
    );
  const problem = writeBytes(path, encode(text, encoding));
  if (problem !== undefined) throw new UsageError(session.notWritten(path, problem));
}
