/** How a surface of a model looks. */
import type { Vector } from '../../bytes';
import type { Image } from '../images/image';

export interface Material {
  readonly image?: Image | undefined;
  /** Red, green and blue, from 0 to 1. */
  readonly color?: Vector | undefined;
  /** What lets the background through: the picture's alpha, or its dark parts. */
  readonly blend?: 'alpha' | 'add' | undefined;
  /** Only the front of a triangle is drawn. Some models rely on that for an outline. */
  readonly isOneSided?: boolean;
}
