import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

// The temporary folder lies behind a link on macOS, and may have a short name such as RUNNER~1 on
// Windows. Only the native call resolves both.
const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'fgd-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these texts or bytes. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'mod-'));
  for (const [name, content] of Object.entries<string | Buffer>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
