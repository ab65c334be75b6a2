/** Everything that runs once there is FGD work: the server, the status bar, the panel and the commands. */
import {
  commands,
  Uri,
  type CodeAction,
  type CodeActionContext,
  type ExtensionContext,
  type Range,
  type TextDocument,
} from 'vscode';
import type { Location as Place } from 'vscode-languageserver-types';
import type { Location as Point } from '../../server/src/protocol/entity';
import type { Row } from '../../server/src/protocol/listing';
import type { ActionChoice, MissingClass } from '../../server/src/protocol/requests';
import { addClass, addClassActions } from './commands/add-class';
import { addMembers } from './commands/add-members';
import { WorkspaceCheck } from './commands/check-workspace';
import { compare } from './commands/compare';
import { convert } from './commands/convert';
import { explainRule } from './commands/explain-rule';
import { importCode, importDefinitions, importHeaders } from './commands/import';
import type { CommandName } from './commands/names';
import { chooseSetting, silenceRule } from './commands/project/choose-setting';
import { findGameFgd } from './commands/project/find-game-fgd';
import { linkGame } from './commands/project/link-game';
import { selectTarget } from './commands/project/select-target';
import { Report } from './commands/report';
import { showPlaces } from './commands/show-places';
import { silence } from './commands/silence';
import { Walkthrough } from './commands/walkthrough';
import { followLatestFgd } from './documents';
import { warnOfEncodings } from './editor/encoding-warning';
import { reopen } from './editor/encodings';
import { checkHeaders } from './editor/headers';
import { offerLink } from './editor/link-offer';
import { showStatus } from './editor/status-bar';
import { typeOverClosers } from './editor/type-over';
import { followUnsavedTargets } from './editor/unsaved-targets';
import { EntityPanel } from './panel/entity-panel';
import { GalleryPanel } from './panel/gallery-panel';
import { Results } from './results/view';
import { Server } from './server';

export class Session {
  readonly panel: EntityPanel;
  readonly gallery: GalleryPanel;
  private readonly server: Server;
  private readonly commands: Record<CommandName, (args: unknown[]) => unknown>;

  constructor(context: ExtensionContext) {
    const server = (this.server = new Server(context));
    const panel = (this.panel = new EntityPanel(context.extensionUri, server));
    const gallery = (this.gallery = new GalleryPanel(context, server));
    const workspaceCheck = new WorkspaceCheck(server);
    const results = new Results();
    const report = new Report(server, results);
    const walkthrough = new Walkthrough(context, server, results);
    context.subscriptions.push(
      followLatestFgd(),
      panel,
      gallery,
      workspaceCheck,
      typeOverClosers(),
      results,
      report,
      walkthrough,
      offerLink(server, context.workspaceState),
      ...warnOfEncodings(server),
      ...followUnsavedTargets(server),
      ...showStatus(server),
      ...checkHeaders(server),
    );
    void commands.executeCommand('setContext', 'fgd.isRunning', true);
    this.commands = {
      // The button in the title bar passes the file's URI, and a lens a place in it.
      showEntity: ([at]) => panel.show(at && !(at instanceof Uri) ? (at as Point) : undefined),
      browseEntities: () => {
        gallery.show();
      },
      showPlaces: ([at, places]) => showPlaces(at as Point, places as Place[]),
      openPlace: ([place]) => results.open(place as Place),
      getStarted: ([step]) => walkthrough.run(step),
      silence: ([choices, uri]) => silence(choices as ActionChoice[], Uri.parse(String(uri))),
      silenceRule: ([code, uri]) => silenceRule(server, String(code), Uri.parse(String(uri))),
      report: () => report.run(),
      ignoreRow: ([row]) => report.ignore(row as Row),
      ignoreAllRows: () => report.ignore(),
      openResultsAsText: () => results.openAsText(),
      checkWorkspace: () => workspaceCheck.run(),
      reopen: ([encoding, uri]) => reopen(String(encoding), Uri.parse(String(uri))),
      explainRule: ([code]) => explainRule(context.extensionUri, code),
      selectTarget: () => selectTarget(server),
      chooseSetting: ([name, uri]) => chooseSetting(server, String(name), Uri.parse(String(uri))),
      findGameFgd: ([include, uri]) => findGameFgd(server, String(include), Uri.parse(String(uri))),
      linkGame: () => linkGame(server),
      resumeGame: () => server.request('fgd/resumeGame', {}),
      compare: () => compare(server, results),
      convert: ([to]) => convert(server, typeof to === 'string' ? to : undefined),
      import: () => importHeaders(server),
      importCode: () => importCode(server),
      importDefinitions: () => importDefinitions(server),
      addClass: ([missing]) => addClass(server, missing as MissingClass),
      addMembers: ([at]) => addMembers(server, at as Point),
      restart: () => server.restart(),
      showLog: () => {
        server.log.show();
      },
    };
  }

  run(name: CommandName, args: unknown[]): unknown {
    return this.commands[name](args);
  }

  actionsInCode(
    document: TextDocument,
    range: Range,
    context: CodeActionContext,
  ): Promise<CodeAction[]> {
    return addClassActions(this.server, document, range, context);
  }

  stop(): Promise<void> {
    return this.server.stop();
  }
}
