/** Compares what `fgd import --code` writes for a game with the FGD that the game's authors wrote. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gameReaders } from '../../server/src/game/readers';
import { Workspace } from '../../server/src/game/workspace';
import { corePath, diskHost } from '../../server/src/host/disk-host';
import { entitiesOf } from '../../server/src/report';
import { main, ROOT } from '../run';
import { movedFlagsFound, type Share, sharesOf } from './shares';

const IMPORTED = '/imported.fgd';

function importedText(folders: readonly string[]): string {
  const command = [join(ROOT, 'dist/fgd.js'), 'import', '--code', ...folders];
  return execFileSync(process.execPath, command, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

function compare(fgd: string, folders: readonly string[]): Share[] {
  const workspace = new Workspace(diskHost, gameReaders, { overrides: { code: folders } });
  const { code, problems } = workspace.games.of(fgd);
  const problem = workspace.files.problemWith(fgd);
  if (problem !== undefined) throw new Error(`'${fgd}' ${problem}.`);
  if (!code) throw new Error(problems[0]?.message);
  workspace.open(IMPORTED, importedText(folders));
  const theirs = entitiesOf(workspace.mainLoad(fgd)).filter(
    ({ name }) => !code.isForCompiler(name),
  );
  return [
    ...sharesOf(theirs, entitiesOf(workspace.mainLoad(IMPORTED))),
    movedFlagsFound(workspace, fgd, theirs, code),
  ];
}

main(() => {
  process.chdir(process.env.INIT_CWD ?? '.');
  const [fgd, ...folders] = process.argv.slice(2).map(corePath);
  if (fgd === undefined || folders.length === 0)
    throw new Error('Usage: npm run compare-import -- FILE.fgd CODE...');
  for (const { measure, results } of compare(fgd, folders)) {
    const found = results.filter(Boolean).length;
    console.log(
      `${measure}: ${found} of ${results.length}, ${Math.round((100 * found) / (results.length || 1))}%`,
    );
  }
});
