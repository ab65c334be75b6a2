/** The real VS Code workbench, served on this machine by code-server and shown in Chromium. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { requireProgram, run } from '../run';
import { installCodeServer } from './install';

interface Workbench {
  readonly page: Page;
  /** Such as `127.0.0.1:41234`. */
  readonly host: string;
  readonly close: () => Promise<void>;
}

const SETTINGS = {
  // Without these three the extension host tries to reach a telemetry host.
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'extensions.autoCheckUpdates': false,
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
};

/** To the browser the server is a remote machine, and it takes a machine's own settings only from there. */
function writeSettings(home: string, settings: object): void {
  const folderOf = (name: string): string => (name.startsWith('fgd.extra.') ? 'Machine' : 'User');
  for (const folder of ['User', 'Machine']) {
    const own = Object.entries(settings).filter(([name]) => folderOf(name) === folder);
    mkdirSync(join(home, folder));
    writeFileSync(join(home, folder, 'settings.json'), JSON.stringify(Object.fromEntries(own)));
  }
}

export async function openWorkbench(
  vsix?: string,
  settings: object = {},
  environment: NodeJS.ProcessEnv = {},
): Promise<Workbench> {
  const entry = installCodeServer();
  const home = mkdtempSync(join(tmpdir(), 'fgd-workbench-'));
  writeSettings(home, { ...SETTINGS, ...settings });
  writeFileSync(join(home, 'config.yaml'), 'auth: none\n');
  process.env.EXTENSIONS_GALLERY = '{}';
  const common = [
    entry,
    '--config',
    join(home, 'config.yaml'),
    '--user-data-dir',
    home,
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  if (vsix !== undefined) run(process.execPath, [...common, '--install-extension', vsix]);
  const flags = [
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-workspace-trust',
  ];
  const server = spawn(process.execPath, [...common, ...flags], {
    detached: true,
    env: { ...process.env, ...environment },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const stop = (): void => {
    if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', stop);
  const host = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data: Buffer) => {
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(data.toString())?.[1];
      if (address !== undefined) resolve(address);
    });
    server.on('exit', () => {
      reject(new Error('code-server did not start.'));
    });
  });
  const browser = await chromium.launch({
    executablePath: requireProgram('chromium', 'chromium-browser', 'google-chrome'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(60_000);
  const close = async (): Promise<void> => {
    await browser.close();
    process.off('exit', stop);
    stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  return { page, host, close };
}
