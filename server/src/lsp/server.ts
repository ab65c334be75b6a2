/** What every part of the server shares. */
import {
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
  ShowMessageNotification,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  type MarkupContent,
  type MessageType,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { cursorAt, type Cursor } from '../features/cursor';
import { withoutMarkup } from '../features/hover/markdown';
import { Refusal } from '../features/refactor/rename';
import { gameReaders } from '../game/readers';
import { Workspace } from '../game/workspace';
import { confinedHost } from '../host/disk-host';
import { WatchingHost } from '../host/watcher';
import type { Host } from '../project/host';
import { isAbsolute } from '../project/paths';
import { GAME_PARTS, type GamePart } from '../protocol/game';
import { asPlainText, type InitializationOptions } from '../protocol/requests';
import type { SourceFile } from '../syntax/source-file';
import { throwIfCancelled, unlessCancelled } from './background';
import { GameIndexer } from './game-indexer';
import { Indexer } from './indexer';
import { ClientSettings } from './settings';
import { Uris } from './uris';

interface About {
  readonly textDocument: TextDocumentIdentifier;
}

type Handler<Params, Answer> = (params: Params, token: CancellationToken) => Promise<Answer | null>;

/** They take Markdown, but would show a picture as pages of Base64. */
const TERMINAL_EDITORS = /vim|helix|kak|emacs|eglot/i;

export class Server {
  readonly uris: Uris;
  readonly settings: ClientSettings;
  readonly host: WatchingHost;
  /** For files that are read once, and then let go of. */
  readonly unwatchedHost: Host;
  readonly workspace: Workspace;
  readonly indexer: Indexer;
  readonly gameIndexer: GameIndexer;
  readonly capabilities: ClientCapabilities;
  readonly options: InitializationOptions;
  readonly showsPictures: boolean;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    this.capabilities = params.capabilities;
    this.options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.showsPictures =
      params.capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) !==
        false && !TERMINAL_EDITORS.test(params.clientInfo?.name ?? '');
    this.unwatchedHost = confinedHost(() =>
      this.options.trusted === false ? this.workspace.index.roots : undefined,
    );
    this.host = new WatchingHost(this.unwatchedHost);
    this.settings = new ClientSettings(
      connection,
      this.host,
      params.capabilities.workspace?.configuration === true,
    );
    this.workspace = new Workspace(this.host, gameReaders, this.settings.sources);
    this.uris = new Uris(this.workspace.files.disk);
    this.workspace.onError = (what, error) => {
      this.log(what, error);
    };
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Older clients send only this.
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? [params.rootUri ?? ''];
    this.workspace.index.roots = folders.map((uri) => this.uris.remember(uri)).filter(isAbsolute);
    this.indexer = new Indexer(this.workspace, connection);
    this.gameIndexer = new GameIndexer(this.workspace.games, connection);
  }

  log(what: string, error: unknown): void {
    this.connection.console.error(
      `${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
    );
  }

  markup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
    const plain = formats?.includes(MarkupKind.Markdown) === false;
    return plain
      ? { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) }
      : { kind: MarkupKind.Markdown, value: markdown };
  }

  private async waitForIndex(): Promise<void> {
    if (!(await this.indexer.finish()))
      throw new Refusal('This needs every FGD file, and their indexing was cancelled.');
  }

  /**
   * An exception is logged and gives no answer. Some answers are right only once the index is done.
   * A cancelled request ends at once, so an answer that waits must not go on to show anything.
   */
  handler<Params, Answer>(
    answer: (
      params: Params,
      token: CancellationToken,
    ) => Answer | undefined | Promise<Answer | undefined>,
    needsIndex = false,
  ): Handler<Params, Answer> {
    return async (params, token) => {
      try {
        if (needsIndex) await unlessCancelled(this.waitForIndex(), token);
        throwIfCancelled(token);
        return (await unlessCancelled(answer(params, token), token)) ?? null;
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        if (error instanceof Refusal)
          throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        this.log('A request failed', error);
        return null;
      }
    };
  }

  /** For a request that the user made on purpose, and that would be wrong without the game. */
  async gameRead(uri: string, parts: readonly GamePart[] = GAME_PARTS): Promise<void> {
    await this.settings.ready;
    const path = this.uris.pathOf(uri);
    if (parts.every((part) => this.workspace.configs.settingsFor(path)[part].length === 0)) return;
    this.workspace.games.of(path);
    await this.gameIndexer.done;
  }

  show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: asPlainText(message),
    });
  }

  onFile<Params extends About, Answer>(
    answer: (params: Params, path: string, file: SourceFile) => Answer | undefined,
  ): Handler<Params, Answer> {
    return this.handler((params: Params) => {
      const path = this.uris.pathOf(params.textDocument.uri);
      const file = this.workspace.files.get(path);
      return file && answer(params, path, file);
    });
  }

  onCursor<Params extends TextDocumentPositionParams, Answer>(
    answer: (cursor: Cursor, params: Params) => Answer | undefined,
    needsIndex = false,
  ): Handler<Params, Answer> {
    return this.handler((params: Params) => {
      const cursor = cursorAt(
        this.workspace,
        this.uris.pathOf(params.textDocument.uri),
        params.position,
      );
      return cursor && answer(cursor, params);
    }, needsIndex);
  }
}
