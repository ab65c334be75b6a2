/** Keeps the entity browser up to date with an FGD. The drawing is in `webview/gallery/`. */
import { posix } from 'node:path';
import {
  Position,
  Range,
  TextEditorRevealType,
  Uri,
  window,
  workspace,
  type Disposable,
  type ExtensionContext,
  type WebviewPanel,
} from 'vscode';
import type { Location } from '../../../server/src/protocol/entity';
import type { GalleryClass, Mark } from '../../../server/src/protocol/gallery';
import { coalesced } from '../coalesced';
import { GALLERY_PANEL } from '../commands/names';
import { linkGame } from '../commands/project/link-game';
import { currentFgd, isFgd, setLatestFgd, uriAfter } from '../documents';
import { columnForPage, columnForText, showText } from '../layout';
import type { Server } from '../server';
import type { FromGallery, ToGallery } from './messages';
import { showPage } from './page';

/** The whole FGD is listed again after an edit, so that waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 500;
const MARKS_EVERY_MILLISECONDS = 200;
/** Under this name the browser's FGD is kept across a reload. */
const BROWSED = 'browsed FGD';

class OpenGallery {
  isClosed = false;
  /** What each asset has shown in its box. It holds until the game's files change. */
  private readonly reviews = new Map<string, Mark | null>();
  private assetsVersion: number | undefined;
  /** Grows with each listing, and so ends the review of the one before. */
  private round = 0;
  private pause: NodeJS.Timeout | undefined;
  private readonly refresh = coalesced(() => this.update());

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    public uri: Uri,
  ) {
    const listeners = [
      panel.webview.onDidReceiveMessage((message: FromGallery) => this.receive(message)),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (isFgd(document)) this.refreshAfterPause();
      }),
      server.onChange(() => {
        this.refreshAfterPause();
      }),
      panel.onDidChangeViewState(() => {
        if (panel.active) setLatestFgd(this.uri);
      }),
    ];
    panel.onDidDispose(() => {
      for (const listener of listeners) listener.dispose();
      this.isClosed = true;
    });
  }

  browse(uri: Uri): void {
    if (uri !== this.uri) this.refreshAfterPause();
    this.uri = uri;
    this.panel.title = `Entities: ${posix.basename(uri.path)}`;
  }

  /** A hidden page is thrown away, and asks again when it is shown. */
  private get isVisible(): boolean {
    return !this.isClosed && this.panel.visible;
  }

  private refreshAfterPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(this.refresh, PAUSE_MILLISECONDS);
  }

  private async post(message: ToGallery): Promise<void> {
    if (this.isVisible) await this.panel.webview.postMessage(message);
  }

  private async update(): Promise<void> {
    if (!this.isVisible) return;
    const round = ++this.round;
    const gallery = await this.server.tryRequest('fgd/gallery', { uri: this.uri.toString() });
    if (gallery?.assetsVersion !== this.assetsVersion) this.reviews.clear();
    this.assetsVersion = gallery?.assetsVersion;
    await this.post({ kind: 'classes', gallery });
    void this.review(gallery?.classes ?? [], round);
  }

  private async markOf({ asset, box }: GalleryClass): Promise<Mark | null> {
    if (!asset) return null;
    const request = { uri: this.uri.toString(), asset, box };
    const id = JSON.stringify([this.assetsVersion, request]);
    const known = this.reviews.get(id);
    if (known !== undefined) return known;
    const mark = await this.server.tryRequest('fgd/review', request);
    this.reviews.set(id, mark);
    return mark;
  }

  /** One asset at a time, so that the server answers keystrokes and thumbnails in between. */
  private async review(classes: readonly GalleryClass[], round: number): Promise<void> {
    const marks: [number, Mark][] = [];
    let postedAt = Date.now();
    for (const [index, one] of classes.entries()) {
      const mark = await this.markOf(one);
      if (round !== this.round || !this.isVisible) return;
      if (mark) marks.push([index, mark]);
      const left = classes.length - index - 1;
      if (left > 0 && Date.now() - postedAt < MARKS_EVERY_MILLISECONDS) continue;
      postedAt = Date.now();
      void this.post({ kind: 'marks', marks, left });
    }
  }

  /** The class goes to the top, so that its keys are in view. */
  private async reveal({ uri, line, character }: Location): Promise<void> {
    const at = new Position(line, character);
    const viewColumn = columnForText(this.panel);
    const options = { viewColumn, selection: new Range(at, at), preserveFocus: true };
    await showText(Uri.parse(uri), options, TextEditorRevealType.AtTop);
  }

  private async receive(message: FromGallery): Promise<void> {
    switch (message.kind) {
      case 'reveal':
        return this.reveal(message.location);
      case 'linkAssets':
        return linkGame(this.server, this.uri, 'assets');
      case 'preview': {
        const request = { ...message.asset, uri: this.uri.toString(), isThumbnail: true };
        return this.post({
          kind: 'preview',
          preview: await this.server.tryRequest('fgd/preview', request),
        });
      }
      case 'ready':
        this.refresh();
    }
  }
}

/** There is one browser at a time, and so one WebGL context for all of its thumbnails. */
export class GalleryPanel implements Disposable {
  private latest: OpenGallery | undefined;
  private readonly renames = workspace.onDidRenameFiles((event) => {
    const { open } = this;
    const uri = open && uriAfter(event, open.uri);
    if (uri && uri !== open.uri) this.browse(open, uri);
  });

  constructor(
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {}

  private get open(): OpenGallery | undefined {
    return this.latest?.isClosed ? undefined : this.latest;
  }

  private browse(gallery: OpenGallery, uri: Uri): void {
    gallery.browse(uri);
    void this.context.workspaceState.update(BROWSED, uri.toString());
  }

  private adopt(panel: WebviewPanel, uri: Uri): void {
    this.open?.panel.dispose();
    this.latest = new OpenGallery(panel, this.server, uri);
    this.browse(this.latest, uri);
    showPage(panel, this.context.extensionUri, 'gallery');
  }

  /** Takes over the browser that VS Code kept across a reload, unless another was opened while it was hidden. */
  restore(panel: WebviewPanel): void {
    const uri = this.context.workspaceState.get<string>(BROWSED);
    if (uri === undefined || this.open) panel.dispose();
    else this.adopt(panel, Uri.parse(uri));
  }

  /** For the FGD that is being edited. */
  show(): void {
    const { open } = this;
    const uri = currentFgd()?.document.uri;
    const column = columnForPage(open?.panel);
    const isInPlace = open?.panel.viewColumn === column && open.uri.toString() === uri?.toString();
    if (open && (isInPlace || !uri)) open.panel.reveal();
    else if (uri) this.adopt(window.createWebviewPanel(GALLERY_PANEL, 'Entities', column), uri);
    else void window.showInformationMessage('Open an FGD file to browse its entities.');
  }

  dispose(): void {
    this.renames.dispose();
    this.open?.panel.dispose();
  }
}
