/** All that a page can reach of VS Code. */
import type { FromGallery, FromPanel } from '../messages';

export interface Host {
  postMessage(message: FromPanel | FromGallery): void;
  /** It outlives the page, which VS Code throws away while it is hidden. */
  getState(): unknown;
  setState(state: unknown): void;
}
