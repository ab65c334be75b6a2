/** The script of both pages. They are one bundle, because most of it is three.js. */
import { startEntityPage } from './entity/page';
import { startGallery } from './gallery/page';
import type { Host } from './host';

declare function acquireVsCodeApi(): Host;

if (document.body.dataset.page === 'gallery') startGallery(acquireVsCodeApi());
else startEntityPage(acquireVsCodeApi());
