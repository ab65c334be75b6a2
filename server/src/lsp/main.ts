/** Starts the language server, and tells the client what it can do. */
import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node';
import { version } from '../../../package.json';
import { Diagnostics } from './diagnostics';
import { LifeCycle } from './life-cycle';
import { assistance } from './requests/assistance';
import { editing } from './requests/editing';
import { extensions } from './requests/extensions';
import { lenses } from './requests/lenses';
import { navigation } from './requests/navigation';
import { Server } from './server';
import { sync } from './sync';

// The library picks its transport from the arguments, and then keeps `console` off that stream.
if (!process.argv.some((argument) => /^--(?:stdio|node-ipc)$/.test(argument)))
  process.argv.push('--stdio');
const lifeCycle = new LifeCycle();
const connection = createConnection({ messageStrategy: lifeCycle });
connection.onRequest((method) => lifeCycle.refusal(method));

connection.onInitialize((params) => {
  const server = new Server(connection, params);
  const diagnostics = new Diagnostics(server);
  process.on('unhandledRejection', (error) => {
    server.log('A task failed', error);
  });
  sync(server, diagnostics);
  extensions(server);
  connection.languages.diagnostics.on((request, token) => diagnostics.pull(request, token));
  return {
    serverInfo: { name: 'fgd', version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      diagnosticProvider: diagnostics.mustNotPull
        ? undefined
        : {
            identifier: 'fgd',
            interFileDependencies: true,
            workspaceDiagnostics: false,
          },
      ...assistance(server),
      ...navigation(server),
      ...editing(server),
      ...lenses(server),
    },
  };
});

connection.listen();
