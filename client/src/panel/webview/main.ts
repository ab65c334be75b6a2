/** The script of the page. */
import { startEntityPage } from './entity/page';
import type { Host } from './host';

declare function acquireVsCodeApi(): Host;

startEntityPage(acquireVsCodeApi());
