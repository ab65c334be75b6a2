/** One place where an item uses a construct. */
import type { Construct } from '../dialects/constructs';
import type { Span } from '../syntax/tree';

export interface Use extends Span {
  readonly construct: Construct;
}
