/** The view in the bottom panel that lists changes or a report. A click on a row leads to its place. */
import {
  commands,
  EventEmitter,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  workspace,
  type Disposable,
  type TreeView,
} from 'vscode';
import type { Location as Place } from 'vscode-languageserver-types';
import {
  ignoreEntriesIn,
  type Listing,
  type Problem,
  type Row,
} from '../../../server/src/protocol/listing';
import { asPlainText } from '../../../server/src/protocol/requests';
import { openPlace } from '../commands/show-places';
import { ListedPlaces } from './listed-places';

const VIEW = 'fgd.results';
const ICONS: Record<Row['kind'], ThemeIcon | undefined> = {
  group: undefined,
  breaking: new ThemeIcon('error', new ThemeColor('problemsErrorIcon.foreground')),
  caveat: new ThemeIcon('warning', new ThemeColor('problemsWarningIcon.foreground')),
  class: new ThemeIcon('symbol-class'),
  code: new ThemeIcon('file-code'),
  map: new ThemeIcon('map'),
};

const canIgnore = (rows: readonly Row[]): boolean => ignoreEntriesIn(rows).length > 0;

function itemFor(row: Row): TreeItem {
  const { kind, label, note, location, children = [] } = row;
  const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
  const opened = kind === 'group' || kind === 'breaking' ? Expanded : Collapsed;
  const item = new TreeItem(label, children.length === 0 ? None : opened);
  item.description = note;
  item.tooltip = [label, note].join(' ').trim();
  item.iconPath = ICONS[kind];
  item.command = location && { title: 'Open', command: 'fgd.openPlace', arguments: [location] };
  item.contextValue = canIgnore([row]) ? 'canIgnore' : undefined;
  return item;
}

export class Results implements Disposable {
  private listing: Listing | undefined;
  private places: ListedPlaces | undefined;
  private readonly changes = new EventEmitter<void>();
  private readonly view: TreeView<Row> = window.createTreeView<Row>(VIEW, {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: this.changes.event,
      getChildren: (row) => [...((row ? row.children : this.listing?.rows) ?? [])],
      getTreeItem: itemFor,
    },
  });

  async show(answer: Listing | Problem | null): Promise<void> {
    if (!answer || 'problem' in answer) {
      void window.showErrorMessage(asPlainText(answer?.problem ?? 'The language server failed.'));
      return;
    }
    await this.replace(answer);
    await commands.executeCommand('setContext', 'fgd.hasResults', true);
    await commands.executeCommand(`${VIEW}.focus`);
  }

  isShowing(listing: Listing): boolean {
    return this.listing === listing;
  }

  /** Leaves the focus where it is. */
  async replace(listing: Listing): Promise<void> {
    this.listing = listing;
    this.places?.dispose();
    this.places = new ListedPlaces(listing.rows);
    // VS Code delays the second of two updates, and a row does not take clicks while it is replaced.
    this.changes.fire();
    this.view.message = listing.title;
    await commands.executeCommand('setContext', 'fgd.canIgnore', canIgnore(listing.rows));
  }

  async open(place: Place): Promise<void> {
    if (this.places) await openPlace(await this.places.find(place));
  }

  /** As the command line prints it, to copy or to keep. */
  async openAsText(): Promise<void> {
    if (!this.listing) return;
    const { text: content, language } = this.listing;
    await window.showTextDocument(await workspace.openTextDocument({ language, content }));
  }

  dispose(): void {
    this.view.dispose();
    this.places?.dispose();
  }
}
