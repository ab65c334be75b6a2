/** Keeps the workspace in step with the client's buffers, its settings and the disk. */
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
} from 'vscode-languageserver/node';
import { isConfigPath } from '../project/file-index';
import { isAbsolute } from '../project/paths';
import { CONFIG_NAME } from '../project/settings/settings';
import { CHANGED } from '../protocol/requests';
import type { Diagnostics } from './diagnostics';
import type { Server } from './server';

export const FGD_GLOB = '**/*.[fF][gG][dD]';

const ignore = (): void => undefined;

/** Tells the client that answers which it holds may be out of date. */
function refresh({ connection, capabilities, options }: Server, diagnostics: Diagnostics): void {
  const { workspace } = capabilities;
  diagnostics.schedule();
  if (diagnostics.pulls) connection.sendRequest('workspace/diagnostic/refresh').catch(ignore);
  if (workspace?.semanticTokens?.refreshSupport)
    connection.sendRequest('workspace/semanticTokens/refresh').catch(ignore);
  if (workspace?.inlayHint?.refreshSupport)
    connection.sendRequest('workspace/inlayHint/refresh').catch(ignore);
  if (workspace?.codeLens?.refreshSupport)
    connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
  if (options.vscodeCommands) void connection.sendNotification(CHANGED);
}

function syncDocuments(server: Server, diagnostics: Diagnostics): void {
  const { connection, workspace, uris } = server;
  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    const path = uris.remember(uri);
    const differs =
      workspace.files.openPaths().length > 0 && text !== workspace.files.savedText(path);
    workspace.open(path, text);
    diagnostics.versions.set(path, version);
    diagnostics.schedule(path);
    if (differs) refresh(server, diagnostics);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const path = uris.pathOf(uri);
    if (!workspace.files.isOpen(path)) return;
    for (const change of contentChanges) {
      const file = workspace.files.get(path);
      if (!('range' in change)) workspace.open(path, change.text);
      else if (file) {
        const [start = 0, end = 0] = [change.range.start, change.range.end]
          .map((position) => file.offsetAt(position))
          .sort((a, b) => a - b);
        workspace.edit(path, { start, end, text: change.text });
      }
    }
    diagnostics.versions.set(path, version);
    diagnostics.schedule(path);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    const path = uris.pathOf(textDocument.uri);
    workspace.close(path);
    diagnostics.close(path);
    refresh(server, diagnostics);
  });
}

export function sync(server: Server, diagnostics: Diagnostics): void {
  const { connection, workspace, settings, indexer, uris } = server;
  const abilities = server.capabilities.workspace;
  const changed = (): void => {
    refresh(server, diagnostics);
  };
  const changedOnDisk = (paths: readonly string[]): void => {
    workspace.changedOnDisk(paths);
    if (paths.some(isConfigPath)) indexer.start(settings.ready);
    changed();
  };
  const updateSettings = (pushed: unknown): void => {
    settings.update(
      new Map(workspace.index.roots.map((root) => [root, uris.of(root)])),
      pushed,
      (excludeChanged) => {
        workspace.settingsChanged();
        if (excludeChanged) indexer.start(settings.ready);
        changed();
      },
    );
  };
  indexer.onChange = changed;
  server.gameIndexer.onChange = changed;
  syncDocuments(server, diagnostics);
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = changes.map(({ uri }) => uris.pathOf(uri));
    // All that read them forget them now, so our own watcher need not report them again.
    server.host.unwatch(paths);
    changedOnDisk(paths);
  });
  connection.onDidChangeConfiguration((params) => {
    updateSettings(params.settings);
  });
  connection.onInitialized(() => {
    updateSettings(server.options);
    indexer.start(settings.ready);
    void server.host.watch(({ relevant, others }) => {
      const affecting = [...relevant, ...others.filter((path) => workspace.dependsOn(path))];
      if (others.length > 0) workspace.otherFilesChanged(others);
      if (affecting.length > 0) changedOnDisk(affecting);
    });
    if (abilities?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: 'fgd' })
        .catch(ignore);
    if (abilities?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [FGD_GLOB, `**/${CONFIG_NAME}`].map((globPattern) => ({ globPattern }));
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(ignore);
    }
    if (!abilities?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = removed.map(({ uri }) => uris.pathOf(uri));
      workspace.index.roots = [
        ...workspace.index.roots.filter((root) => !gone.includes(root)),
        ...added.map(({ uri }) => uris.remember(uri)).filter(isAbsolute),
      ];

      workspace.changedOnDisk(gone);
      updateSettings(undefined);
      indexer.start(settings.ready);
    });
  });
}
