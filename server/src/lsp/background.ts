/** Runs long work in short slices, so that requests are answered in between, and ends it when it is cancelled. */
import { setImmediate as breathe } from 'node:timers/promises';
import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type WorkDoneProgressServerReporter,
} from 'vscode-languageserver/node';

const SLICE_MILLISECONDS = 4;
const QUIET_FILES = 100;

/** `steps` yields how many files it has done. Gives nothing if the user cancels. */
export async function inSlices<Result>(
  connection: Connection,
  title: string,
  steps: Generator<number, Result | undefined>,
): Promise<{ readonly result: Result | undefined } | undefined> {
  let progress: WorkDoneProgressServerReporter | undefined;
  let asked = false;
  let running = true;
  let deadline = 0;
  const begin = (reporter: WorkDoneProgressServerReporter): void => {
    (progress = reporter).begin(title, undefined, undefined, true);
    if (!running) reporter.done();
  };
  try {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return { result: step.value };
      if (step.value >= QUIET_FILES && !asked) {
        asked = true;
        void connection.window.createWorkDoneProgress().then(begin, () => undefined);
      }
      if (performance.now() < deadline) continue;
      progress?.report(`${step.value} files`);
      await breathe();
      if (progress?.token.isCancellationRequested) return undefined;
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  } finally {
    steps.return(undefined);
    running = false;
    progress?.done();
  }
}

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested)
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}

/** Stops waiting once the request is cancelled. The work itself goes on, since others may need it. */
export async function unlessCancelled<Result>(
  work: Result | Promise<Result>,
  token: CancellationToken,
): Promise<Result> {
  if (!(work instanceof Promise)) return work;
  await Promise.race([work, new Promise((resolve) => token.onCancellationRequested(resolve))]);
  throwIfCancelled(token);
  return work;
}
