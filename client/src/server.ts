/** The language server's process, and our own requests to it. */
import { EventEmitter, window, workspace, type Diagnostic, type ExtensionContext } from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  TransportKind,
  type CloseHandlerResult,
} from 'vscode-languageclient/node';
import { CHANGED, type InitializationOptions, type Requests } from '../../server/src/lsp/protocol';

const MOST_CRASHES = 3;
const CRASH_MEMORY_MILLISECONDS = 3 * 60_000;

export class Server {
  readonly log = window.createOutputChannel('FGD', { log: true });
  private readonly changes = new EventEmitter<void>();
  /** Fires when something other than an edit may have changed the answers. */
  readonly onChange = this.changes.event;
  private readonly client: LanguageClient;
  private crashes: number[] = [];

  constructor(context: ExtensionContext) {
    this.client = new LanguageClient(
      'fgd',
      'FGD',
      { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      {
        documentSelector: [{ language: 'fgd' }],
        outputChannel: this.log,
        initializationOptions: (): InitializationOptions => ({
          trusted: workspace.isTrusted,
          vscodeCommands: true,
        }),
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () => this.crashed(),
        },
      },
    );
    context.subscriptions.push(
      this.log,
      this.client.onNotification(CHANGED, () => {
        this.changes.fire();
      }),
      workspace.onDidGrantWorkspaceTrust(() => this.restart()),
    );
    this.client.start().catch((error: unknown) => {
      this.log.error(String(error));
    });
  }

  private crashed(): CloseHandlerResult {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_MEMORY_MILLISECONDS), now];
    this.log.error('The language server stopped unexpectedly.');
    if (this.crashes.length < MOST_CRASHES) return { action: CloseAction.Restart, handled: true };
    const message = `The FGD language server stopped ${MOST_CRASHES} times in a few minutes, so files are no longer checked. Your text is unharmed.`;
    void window.showErrorMessage(message, 'Restart', 'Show Log').then(async (choice) => {
      if (choice === 'Restart') await this.restart();
      else if (choice) this.log.show();
    });
    return { action: CloseAction.DoNotRestart, handled: true };
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1] | null> {
    return this.client.sendRequest(method, params);
  }

  /** For what is asked in the background: a failure is logged, and gives no answer. */
  tryRequest<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1] | null> {
    return this.request(method, params).catch((error: unknown) => {
      this.log.warn(`${method} failed: ${String(error)}`);
      return null;
    });
  }

  async toDiagnostics(diagnostics: Requests['fgd/checkHeader'][1]): Promise<Diagnostic[]> {
    return this.client.protocol2CodeConverter.asDiagnostics(diagnostics);
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  async restart(): Promise<void> {
    this.crashes = [];
    await this.stop();
    await this.client.start();
  }
}
