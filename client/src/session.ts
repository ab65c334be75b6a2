/** Everything that runs once there is FGD work: the server, the status bar, the panel and the commands. */
import type { ExtensionContext } from 'vscode';
import { convert, importHeaders } from './convert';
import { EntityPanel } from './entity-panel';
import type { CommandName } from './extension';
import { checkHeaders } from './headers';
import { Server } from './server';
import { chooseSetting, selectTarget } from './settings';
import { showStatus } from './status-bar';

export class Session {
  private readonly server: Server;
  private readonly commands: Record<CommandName, (args: unknown[]) => unknown>;

  constructor(context: ExtensionContext) {
    const server = (this.server = new Server(context));
    const panel = new EntityPanel(context.extensionUri, server);
    context.subscriptions.push(panel, ...showStatus(server), ...checkHeaders(server));
    this.commands = {
      showEntity: () => {
        panel.show();
      },
      selectTarget: () => selectTarget(server),
      chooseSetting: ([name, uri]) =>
        chooseSetting(server, name === 'preload' ? name : 'includePaths', String(uri)),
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
