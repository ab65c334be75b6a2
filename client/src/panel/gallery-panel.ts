/** Keeps the entity browser up to date with an FGD. The drawing is in `webview/gallery/`. */
import { posix } from 'node:path';
import {
  Position,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Disposable,
  type WebviewPanel,
} from 'vscode';
import type { Location } from '../../../server/src/protocol/entity';
import type { GalleryClass, Mark } from '../../../server/src/protocol/gallery';
import { coalesced } from '../coalesced';
import { GALLERY_PANEL } from '../commands/names';
import { linkGame } from '../commands/project/link-game';
import { currentFgd, isFgd } from '../documents';
import type { Server } from '../server';
import type { FromGallery, ToGallery } from './messages';
import { showPage } from './page';

/** The whole FGD is listed again after an edit, so that waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 500;
const MARKS_EVERY_MILLISECONDS = 200;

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
    readonly uri: Uri,
  ) {
    const listeners = [
      panel.webview.onDidReceiveMessage((message: FromGallery) => this.receive(message)),
      workspace.onDidChangeTextDocument(({ document }) => {
        if (isFgd(document)) this.refreshAfterPause();
      }),
      server.onChange(() => {
        this.refreshAfterPause();
      }),
    ];
    panel.onDidDispose(() => {
      for (const listener of listeners) listener.dispose();
      this.isClosed = true;
    });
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

  /** It opens where the FGD is shown, and never over the browser itself. */
  private async reveal({ uri, line, character }: Location): Promise<void> {
    const at = new Position(line, character);
    const other = this.panel.viewColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
    await window.showTextDocument(Uri.parse(uri), {
      viewColumn: currentFgd()?.viewColumn ?? other,
      selection: new Range(at, at),
      preserveFocus: true,
    });
  }

  private async receive(message: FromGallery): Promise<void> {
    switch (message.kind) {
      case 'reveal':
        return this.reveal(message.location);
      case 'linkAssets':
        return linkGame(this.server, this.uri);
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
  private open: OpenGallery | undefined;

  constructor(
    private readonly extension: Uri,
    private readonly server: Server,
  ) {}

  /** For the FGD that is being edited. */
  show(): void {
    const uri = currentFgd()?.document.uri;
    const open = this.open?.isClosed ? undefined : this.open;
    if (open && (!uri || uri.toString() === open.uri.toString())) {
      open.panel.reveal();
      return;
    }
    if (!uri) {
      void window.showInformationMessage('Open an FGD file to browse its entities.');
      return;
    }
    const column = open?.panel.viewColumn ?? ViewColumn.Beside;
    const panel = window.createWebviewPanel(
      GALLERY_PANEL,
      `Entities: ${posix.basename(uri.path)}`,
      column,
    );
    open?.panel.dispose();
    this.open = new OpenGallery(panel, this.server, uri);
    showPage(panel, this.extension, 'gallery');
  }

  dispose(): void {
    this.open?.panel.dispose();
  }
}
