/** VS Code loads this inside its extension host, and calls `run`. */
import Mocha from 'mocha';

export async function run() {
  const say = (line) => console.log(`suite: ${line}`);
  const mocha = new Mocha({ timeout: 60_000, reporter: Mocha.reporters.Base });
  mocha.suite.emit('pre-require', globalThis, 'extension.test.ts', mocha);
  await import('./extension.test');
  const stats = await new Promise<Mocha.Stats>((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
    runner.on('pass', (test) => say(`ok   ${test.title}`));
    runner.on('fail', (test, error) => say(`FAIL ${test.title}: ${error.message}`));
  });
  say(`${stats.passes} passed, ${stats.failures} failed`);
  if (stats.failures > 0 || stats.passes === 0) throw new Error(`${stats.failures} tests failed.`);
}
