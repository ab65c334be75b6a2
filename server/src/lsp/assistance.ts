/** What is shown while reading and typing. */
import {
  InsertTextFormat,
  type ColorPresentationParams,
  type CompletionItem,
  type CompletionList,
  type SemanticTokens,
  type SemanticTokensRangeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { colorPresentations, colors } from '../features/colors';
import { complete } from '../features/completion/index';
import { sitesIn, type Cursor } from '../features/cursor';
import { hover } from '../features/hover';
import { inlayHints } from '../features/inlay-hints';
import { semanticTokens, TOKEN_LEGEND } from '../features/semantic-tokens';
import { signatureHelp } from '../features/signature-help';
import type { Server } from './server';

function completionList(server: Server, cursor: Cursor): CompletionList {
  const abilities = server.capabilities.textDocument?.completion?.completionItem;
  const { suggestions, range } = complete(cursor);
  const items = suggestions.map(
    ({ label, kind, detail, markdown, rank = 0, text = label, template }): CompletionItem => {
      const snippet = abilities?.snippetSupport ? template : undefined;
      return {
        label,
        kind,
        detail,
        documentation:
          markdown === undefined
            ? undefined
            : server.markup(markdown, abilities?.documentationFormat),
        sortText: String(rank).padStart(4, '0') + label,
        textEdit: { range, newText: snippet ?? text },
        insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
        command:
          snippet?.startsWith('base(') && server.options.vscodeCommands
            ? { title: 'Suggest', command: 'editor.action.triggerSuggest' }
            : undefined,
      };
    },
  );
  return { isIncomplete: false, items };
}

export function assistance(server: Server): ServerCapabilities {
  const { connection, workspace, capabilities } = server;
  const { languages } = connection;
  connection.onHover(
    server.onCursor((cursor) => {
      const found = hover(cursor);
      return (
        found && {
          range: found.range,
          contents: server.markup(found.markdown, capabilities.textDocument?.hover?.contentFormat),
        }
      );
    }),
  );
  connection.onCompletion(server.onCursor((cursor) => completionList(server, cursor)));
  connection.onSignatureHelp(server.onCursor(signatureHelp));
  connection.onRequest(
    'textDocument/documentColor',
    server.onFile((_params, path) => colors(sitesIn(workspace, path))),
  );
  connection.onRequest(
    'textDocument/colorPresentation',
    server.onFile(({ range, color }: ColorPresentationParams, path) =>
      colorPresentations(sitesIn(workspace, path, range), range, color),
    ),
  );
  languages.inlayHint.on(
    server.onFile(({ range }, path) =>
      server.settings.inlayHints ? inlayHints(sitesIn(workspace, path, range)) : [],
    ),
  );
  connection.onRequest(
    'textDocument/semanticTokens/full',
    server.onFile((_params, path): SemanticTokens => ({
      data: semanticTokens(sitesIn(workspace, path)),
    })),
  );
  connection.onRequest(
    'textDocument/semanticTokens/range',
    server.onFile(({ range }: SemanticTokensRangeParams, path): SemanticTokens => ({
      data: semanticTokens(sitesIn(workspace, path, range)),
    })),
  );
  return {
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['@', '(', '"', '/', ',', '['] },
    signatureHelpProvider: { triggerCharacters: ['(', ':'], retriggerCharacters: [',', ' '] },
    colorProvider: true,
    inlayHintProvider: true,
    semanticTokensProvider: {
      legend: {
        tokenTypes: [...TOKEN_LEGEND.tokenTypes],
        tokenModifiers: [...TOKEN_LEGEND.tokenModifiers],
      },
      full: true,
      range: true,
    },
  };
}
