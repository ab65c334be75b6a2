/** Everything that runs once there is FGD work: the server, the status bar, the panel and the commands. */
import { Uri, type ExtensionContext } from 'vscode';
import { WorkspaceCheck } from './commands/check-workspace';
import { compare } from './commands/compare';
import { convert, importHeaders } from './commands/convert';
import { explainRule } from './commands/explain-rule';
import { linkGame, offerLinks } from './commands/link-game';
import type { CommandName } from './commands/names';
import { chooseSetting, selectTarget } from './commands/settings';
import { warnOfEncodings } from './editor/encoding-warning';
import { reopen } from './editor/encodings';
import { checkHeaders } from './editor/headers';
import { showStatus } from './editor/status-bar';
import { typeOverClosers } from './editor/type-over';
import { EntityPanel } from './panel/entity-panel';
import { Server } from './server';

export class Session {
  readonly panel: EntityPanel;
  private readonly server: Server;
  private readonly commands: Record<CommandName, (args: unknown[]) => unknown>;

  constructor(context: ExtensionContext) {
    const server = (this.server = new Server(context));
    const panel = (this.panel = new EntityPanel(context.extensionUri, server));
    const workspaceCheck = new WorkspaceCheck(server);
    context.subscriptions.push(
      panel,
      workspaceCheck,
      typeOverClosers(),
      offerLinks(server, context.workspaceState),
      ...warnOfEncodings(server),
      ...showStatus(server),
      ...checkHeaders(server),
    );
    this.commands = {
      showEntity: () => {
        panel.show();
      },
      checkWorkspace: () => workspaceCheck.run(),
      reopen: ([encoding, uri]) => reopen(String(encoding), Uri.parse(String(uri))),
      explainRule: ([code]) => explainRule(context.extensionUri, code),
      selectTarget: () => selectTarget(server),
      chooseSetting: ([name, uri]) => chooseSetting(server, String(name), Uri.parse(String(uri))),
      linkGame: () => linkGame(server),
      resumeGame: () => server.request('fgd/resumeGame', {}),
      compare: () => compare(server),
      convert: ([to]) => convert(server, typeof to === 'string' ? to : undefined),
      import: () => importHeaders(server),
      restart: () => server.restart(),
      showLog: () => {
        server.log.show();
      },
    };
  }

  run(name: CommandName, args: unknown[]): unknown {
    return this.commands[name](args);
  }

  stop(): Promise<void> {
    return this.server.stop();
  }
}
