/** What is shown while reading and typing. */
import {
  CompletionTriggerKind,
  InsertTextFormat,
  InsertTextMode,
  type ColorPresentationParams,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
  type SemanticTokens,
  type SemanticTokensRangeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { colorPresentations, colors } from '../../features/display/colors';
import { complete } from '../../features/completion/index';
import { TRIGGER_CHARACTERS } from '../../features/completion/line-end';
import { itemsIn, type Cursor } from '../../features/cursor';
import { hover } from '../../features/hover/hover';
import { inlayHints } from '../../features/display/inlay-hints';
import { semanticTokens, TOKEN_LEGEND } from '../../features/display/semantic-tokens';
import { signatureHelp } from '../../features/hover/signature-help';
import { completionKindFor, signatureHelpFor } from '../older-clients';
import type { Server } from '../server';

/** A template is indented by the editor. Plain text already has the file's own indentation. */
function indentingOf(text: string, snippet: string | undefined): InsertTextMode | undefined {
  if (!(snippet ?? text).includes('\n')) return undefined;
  return snippet === undefined ? InsertTextMode.asIs : InsertTextMode.adjustIndentation;
}

function completionList(
  server: Server,
  cursor: Cursor,
  { context }: CompletionParams,
): CompletionList {
  const abilities = server.capabilities.textDocument?.completion?.completionItem;
  const triggered = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
  const { suggestions, range, askAgain } = complete(
    cursor,
    triggered ? context.triggerCharacter : undefined,
    context?.triggerKind === CompletionTriggerKind.TriggerForIncompleteCompletions,
  );
  const items = suggestions.map((suggestion): CompletionItem => {
    const { label, kind, detail, markdown, rank = 0, text = label } = suggestion;
    const snippet = abilities?.snippetSupport ? suggestion.template : undefined;
    return {
      label,
      labelDetails: abilities?.labelDetailsSupport && detail ? { description: detail } : undefined,
      kind: completionKindFor(server, kind),
      detail,
      documentation:
        markdown === undefined
          ? undefined
          : server.markup(markdown, abilities?.documentationFormat),
      filterText: suggestion.filterText,
      sortText: String(rank).padStart(4, '0') + label,
      textEdit:
        snippet === undefined
          ? { range: suggestion.range ?? range, newText: text }
          : { range: suggestion.templateRange ?? range, newText: snippet },
      insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
      insertTextMode: indentingOf(text, snippet),
      additionalTextEdits: suggestion.removes && [{ range: suggestion.removes, newText: '' }],
      command:
        (suggestion.leadsOn ?? snippet?.startsWith('base(')) && server.options.vscodeCommands
          ? { title: 'Suggest', command: 'editor.action.triggerSuggest' }
          : undefined,
    };
  });
  return { isIncomplete: askAgain, items };
}

export function assistance(server: Server): ServerCapabilities {
  const { connection, workspace, capabilities } = server;
  const { languages } = connection;
  connection.onHover(
    server.onCursor((cursor) => {
      const found = hover(
        cursor,
        server.showsPictures ? (path) => server.uris.of(path) : undefined,
      );
      return (
        found && {
          range: found.range,
          contents: server.markup(found.markdown, capabilities.textDocument?.hover?.contentFormat),
        }
      );
    }),
  );
  connection.onCompletion(
    server.onCursor((cursor, params) => completionList(server, cursor, params)),
  );
  connection.onSignatureHelp(
    server.onCursor((cursor) => {
      const help = signatureHelp(cursor);
      return help && signatureHelpFor(server, help);
    }),
  );
  connection.onRequest(
    'textDocument/documentColor',
    server.onFile((_params, path) => colors(itemsIn(workspace, path))),
  );
  connection.onRequest(
    'textDocument/colorPresentation',
    server.onFile(({ range, color }: ColorPresentationParams, path) =>
      colorPresentations(itemsIn(workspace, path, range), range, color),
    ),
  );
  languages.inlayHint.on(
    server.onFile(({ range }, path) =>
      server.settings.inlayHints ? inlayHints(itemsIn(workspace, path, range)) : [],
    ),
  );
  connection.onRequest(
    'textDocument/semanticTokens/full',
    server.onFile((_params, path): SemanticTokens => ({
      data: semanticTokens(itemsIn(workspace, path)),
    })),
  );
  connection.onRequest(
    'textDocument/semanticTokens/range',
    server.onFile(({ range }: SemanticTokensRangeParams, path): SemanticTokens => ({
      data: semanticTokens(itemsIn(workspace, path, range)),
    })),
  );
  return {
    hoverProvider: true,
    completionProvider: { triggerCharacters: [...TRIGGER_CHARACTERS] },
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
