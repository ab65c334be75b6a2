/** Opens the examples in VS Code with the extension loaded, or shows what it finds in them. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findProgram, main, ROOT, run } from './run';

main(() => {
  const examples = join(ROOT, 'examples');
  const code = findProgram('code', 'code-insiders', 'codium');
  if (code !== undefined) {
    run(code, [
      '--new-window',
      `--extensionDevelopmentPath=${ROOT}`,
      examples,
      join(examples, 'mistakes.fgd'),
      join(examples, 'harbour.fgd'),
    ]);
    return;
  }
  console.log(
    "VS Code's 'code' command was not found. This is what the extension finds in examples/:\n",
  );
  // Exit code 1 is expected: one example is full of mistakes on purpose.
  const { status } = spawnSync(process.execPath, ['dist/fgd.js', 'check', 'examples'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0 && status !== 1) throw new Error('The check could not run.');
  console.log("\nTo install the extension, run 'npm run package'. Then, in VS Code, run");
  console.log("'Extensions: Install from VSIX...' and choose the .vsix file in this folder.");
});
