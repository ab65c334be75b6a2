import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fgd-test-')));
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
