/** Where this system keeps its programs. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Computer } from '../project/includes/install-folders';
import { child, isAbsolute, isNetworkPath, normalize } from '../project/paths';
import { diskHost } from './disk-host';

const REGISTRY_PATIENCE_MILLISECONDS = 3000;

type Environment = Readonly<Record<string, string | undefined>>;

/** Those that are set, and that lie on this computer. */
function localFolders(paths: readonly (string | undefined)[]): string[] {
  return paths
    .flatMap((path) => (path && !isNetworkPath(path) ? normalize(path) : []))
    .filter(isAbsolute);
}

export function programFoldersOf(platform: string, env: Environment, home: string): string[] {
  const inHome = (...names: string[]): string[] => names.map((name) => child(home, name));
  if (platform === 'darwin')
    return ['/Applications', ...inHome('Applications', 'Library/Application Support')];
  if (platform !== 'win32')
    return localFolders([
      env.XDG_DATA_HOME,
      ...inHome('.local/share'),
      '/usr/share',
      '/usr/local/share',
      '/opt',
    ]);
  return localFolders([
    env['ProgramFiles(x86)'],
    env.ProgramFiles,
    env.APPDATA,
    env.SystemDrive && `${env.SystemDrive}/`,
    // TrenchBroom has no installer, so it often stays where it was unpacked.
    ...inHome('Desktop', 'Documents', 'Downloads'),
  ]);
}

/** From a line such as `    SteamPath    REG_SZ    d:/steam`. */
export function steamFolderIn(registryAnswer: string): string | undefined {
  return localFolders([/\bREG_SZ\s+(.*\S)/.exec(registryAnswer)?.[1]])[0];
}

async function registeredSteamFolder({ SystemRoot }: Environment): Promise<string | undefined> {
  if (process.platform !== 'win32' || SystemRoot === undefined) return undefined;
  const query = ['query', String.raw`HKCU\Software\Valve\Steam`, '/v', 'SteamPath'];
  const options = { timeout: REGISTRY_PATIENCE_MILLISECONDS, windowsHide: true };
  return promisify(execFile)(`${SystemRoot}\\System32\\reg.exe`, query, options).then(
    ({ stdout }) => steamFolderIn(stdout),
    // Steam is not installed.
    () => undefined,
  );
}

export async function thisComputer(): Promise<Computer> {
  const { homeFolder } = diskHost;
  return {
    homeFolder,
    programFolders: programFoldersOf(process.platform, process.env, homeFolder),
    steamFolder: await registeredSteamFolder(process.env),
  };
}
