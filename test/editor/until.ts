import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MILLISECONDS = 50_000;
const POLL_MILLISECONDS = 25;

/** Asks until the answer passes, and gives that answer. It fails with the last one if none does. */
export async function until(probe, passes: (answer) => unknown = Boolean) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    const answer = await probe();
    if (passes(answer)) return answer;
    if (Date.now() > deadline) {
      const last = Buffer.isBuffer(answer) ? answer.toString() : JSON.stringify(answer);
      throw new Error(`Never true: ${passes === Boolean ? probe : passes}\nLast answer: ${last}`);
    }
    await sleep(POLL_MILLISECONDS);
  }
}
