import { spawn } from 'node:child_process';
import { join } from 'node:path';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';

/** Spelled as the server spells a file that is not open: a drive is `c%3A`, where Node.js has `C:`. */
const serverSpelling = (path) => URI.file(path).toString();

/** The capabilities of a client that takes code actions, as every current editor does. */
export const WITH_CODE_ACTIONS = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
};

/** A protocol client of the built server, over standard input and output. */
export async function connect(
  command,
  folder,
  { capabilities = {}, options = {}, handlers = {}, uriOfPath = serverSpelling } = {},
) {
  const child = spawn(process.execPath, [command, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const received = [];
  const waiting = new Set<() => void>();
  const record = (method) => (params) => {
    received.push({ method, ...params });
    for (const wake of waiting) wake();
  };
  for (const method of [
    'textDocument/publishDiagnostics',
    'window/logMessage',
    'window/showMessage',
    'fgd/changed',
  ])
    connection.onNotification(method, record(method));
  connection.onUnhandledProgress(record('$/progress'));
  for (const [method, handler] of Object.entries<() => unknown>(handlers))
    connection.onRequest(method, handler);
  connection.listen();
  const rootUri = uriOfPath(folder);
  const initialized = await connection.sendRequest<{ capabilities }>('initialize', {
    processId: null,
    rootUri,
    capabilities,
    initializationOptions: options,
  });
  await connection.sendNotification('initialized', {});
  const uri = (name) => (/^\w+:/.test(name) ? name : uriOfPath(join(folder, name)));
  let version = 0;

  /** The first message that passes, of those not yet taken. */
  const next = (passes) =>
    new Promise<{ diagnostics; value; token; version }>((resolve) => {
      const look = () => {
        const index = received.findIndex(passes);
        if (index < 0) return;
        waiting.delete(look);
        resolve(received.splice(index, 1)[0]);
      };
      waiting.add(look);
      look();
    });

  return {
    capabilities: initialized.capabilities,
    received,
    uri,
    next,
    request: (method, params) => connection.sendRequest<never>(method, params),
    notify: (method, params) => connection.sendNotification(method, params),
    ask: (method, name, params = {}) =>
      connection.sendRequest<never>(`textDocument/${method}`, {
        textDocument: { uri: uri(name) },
        ...params,
      }),
    open(name, text) {
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uri(name), languageId: 'fgd', version: ++version, text },
      });
      return version;
    },
    change(name, start, end, text) {
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ range: { start, end }, text }],
      });
      return version;
    },
    diagnostics: async (name, passes = (message) => Boolean(message)) =>
      (await next((message) => message.uri === uri(name) && passes(message))).diagnostics,
    async stop() {
      const exit = new Promise((resolve) => child.on('exit', resolve));
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const code = await exit;
      connection.dispose();
      return code;
    },
  };
}
