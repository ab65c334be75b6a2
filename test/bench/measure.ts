export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the tasks in turn, round after round, so that each meets the same noise. Gives medians in ms. */
export async function sideBySide(rounds, tasks, warmUp = Math.ceil(rounds / 3)) {
  const times = tasks.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      const own = await task(round);
      if (round >= 0) times[index].push(own?.elapsed ?? performance.now() - start);
    }
  }
  return times.map(median);
}

const digits = (number) => String(Number(number.toPrecision(3)));
export const ms = (time) => `${digits(time)} ms`;
export const speed = (size, time) => `${digits(size / time / 1000)} MB/s`;

export function row(measure, ratio, goal, figures) {
  const [, bound, limit] = /(least|most) ([\d.]+)/.exec(goal) ?? [];
  const holds = bound === 'least' ? ratio >= Number(limit) : ratio <= Number(limit);
  if (bound && !holds) process.exitCode = 1;
  console.log(
    `| ${measure} | ${ratio === undefined ? '' : `${digits(ratio)}x`} | ${goal}${bound && !holds ? ', MISSED' : ''} | ${figures} |`,
  );
}

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
