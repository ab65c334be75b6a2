/** The language server's process, and our own requests to it. */
import {
  EventEmitter,
  window,
  workspace,
  type CancellationToken,
  type Diagnostic,
  type ExtensionContext,
  type TextDocument,
  Uri,
} from 'vscode';
import {
  CloseAction,
  DocumentDiagnosticRequest,
  ErrorAction,
  LanguageClient,
  TransportKind,
  type CloseHandlerResult,
} from 'vscode-languageclient/node';
import {
  CHANGED,
  OPEN_FILES,
  UNSAVED_TARGETS,
  type FileToOpen,
  type InitializationOptions,
  type Requests,
} from '../../server/src/protocol/requests';
import { FilesToEdit } from './editor/encodings';
import { traceChannel } from './trace';

const MAX_CRASHES = 3;
const CRASH_MEMORY_MILLISECONDS = 3 * 60_000;

/** Such as the old side of a comparison with git. Its problems are not the user's to fix. */
function isReadOnlyCopy(document: TextDocument | Uri): boolean {
  const { scheme } = document instanceof Uri ? document : document.uri;
  return scheme !== 'untitled' && workspace.fs.isWritableFileSystem(scheme) !== true;
}

export class Server {
  readonly log = window.createOutputChannel('FGD', { log: true });
  private readonly trace = traceChannel(this.log);
  private readonly filesToEdit = new FilesToEdit();
  private readonly changes = new EventEmitter<void>();
  /** Fires when something other than an edit may have changed the answers. */
  readonly onChange = this.changes.event;
  private readonly targetsByUri = new Map<string, readonly string[]>();
  /** The targets of documents that have no file. They reach the server with the settings, and so outlive a restart. */
  readonly unsavedTargets: ReadonlyMap<string, readonly string[]> = this.targetsByUri;
  private client: LanguageClient;
  private crashes: number[] = [];

  constructor(private readonly context: ExtensionContext) {
    context.subscriptions.push(
      this.log,
      this.trace,
      this.filesToEdit,
      workspace.onDidGrantWorkspaceTrust(() => this.restart()),
    );
    this.client = this.createClient();
    void this.start();
  }

  private createClient(): LanguageClient {
    const client: LanguageClient = new LanguageClient(
      'fgd',
      'FGD',
      { module: this.context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      {
        documentSelector: [{ language: 'fgd' }],
        outputChannel: this.log,
        traceOutputChannel: this.trace,
        initializationOptions: (): InitializationOptions => ({
          trusted: workspace.isTrusted,
          vscodeCommands: true,
        }),
        middleware: {
          provideDiagnostics: (document, previous, token, next) =>
            isReadOnlyCopy(document) ? undefined : next(document, previous, token),
          workspace: {
            configuration: async (params, token, next) => {
              const sections = await next(params, token);
              const added = { [UNSAVED_TARGETS]: Object.fromEntries(this.unsavedTargets) };
              return Array.isArray(sections)
                ? sections.map((section: object | null) => ({ ...section, ...added }))
                : sections;
            },
          },
        },
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue }),
          closed: () =>
            client === this.client
              ? this.crashed()
              : { action: CloseAction.DoNotRestart, handled: true },
        },
      },
    );
    client.onNotification(CHANGED, () => {
      this.changes.fire();
    });
    client.onRequest(OPEN_FILES, async (files: FileToOpen[]) => {
      await this.filesToEdit.open(files);
      // A request goes out after the documents' changes, so the server has them once it answers.
      await client.sendRequest('fgd/status', { uri: files[0]?.uri });
    });
    return client;
  }

  private async start(): Promise<void> {
    await this.client.start().catch((error: unknown) => {
      this.log.error(String(error));
    });
  }

  private crashed(): CloseHandlerResult {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_MEMORY_MILLISECONDS), now];
    this.log.error('The language server stopped unexpectedly.');
    if (this.crashes.length < MAX_CRASHES) return { action: CloseAction.Restart, handled: true };
    const message = `The FGD language server stopped ${MAX_CRASHES} times in a few minutes, so files are no longer checked. Your text is not affected.`;
    void window.showErrorMessage(message, 'Restart', 'Show Log').then(async (choice) => {
      if (choice === 'Restart') await this.restart();
      else if (choice) this.log.show();
    });
    return { action: CloseAction.DoNotRestart, handled: true };
  }

  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: CancellationToken,
  ): Promise<Requests[Method][1] | null> {
    return token
      ? this.client.sendRequest(method, params, token)
      : this.client.sendRequest(method, params);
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

  async setUnsavedTargets(uri: Uri, targets: readonly string[] | undefined): Promise<void> {
    if (targets) this.targetsByUri.set(uri.toString(), targets);
    else if (!this.targetsByUri.delete(uri.toString())) return;
    await this.client.sendNotification('workspace/didChangeConfiguration', { settings: null });
  }

  /** Asks for them now. VS Code's own list is also empty while the first ones are on their way. */
  async diagnosticsOf({ uri }: TextDocument): Promise<Diagnostic[]> {
    const report = await this.client.sendRequest(DocumentDiagnosticRequest.type, {
      textDocument: { uri: uri.toString() },
    });
    return this.toDiagnostics('items' in report ? report.items : []);
  }

  async toDiagnostics(diagnostics: Requests['fgd/checkHeader'][1]): Promise<Diagnostic[]> {
    return this.client.protocol2CodeConverter.asDiagnostics(diagnostics);
  }

  /** A server that does not answer is killed after a few seconds. */
  async stop(): Promise<void> {
    await this.client.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  /** With a new client, since the old one would take the late end of a hung server for a crash. */
  async restart(): Promise<void> {
    const old = this.client;
    this.crashes = [];
    await this.stop();
    // Another restart may have got here first.
    if (this.client !== old) return;
    this.client = this.createClient();
    await this.start();
  }
}
