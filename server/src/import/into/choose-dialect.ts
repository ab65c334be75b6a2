/** Chooses the editor that new text is written for. */
import type { Dialect } from '../../dialects/dialect';
import { requireDialect } from '../../dialects/index';
import type { ClassSource } from '../../game/classes/class-source';
import type { Targets } from '../../model/load/targets';

const takesConnections = ({ constructs }: Dialect): boolean => !constructs['input-output'];

/** What the plainer of two editors reads, the other does too. */
function plainestFirst(a: Dialect, b: Dialect): number {
  return (
    Number(takesConnections(a)) - Number(takesConnections(b)) ||
    Number(a.evaluatesModels ?? false) - Number(b.evaluatesModels ?? false) ||
    a.keyTypes.known.size - b.keyTypes.known.size
  );
}

export function chooseDialect({ dialects, how }: Targets, { conventions }: ClassSource): Dialect {
  const usual = requireDialect(conventions.target);
  // A file that shows no editor is guessed to be Hammer 3's. That can be so only for a game of J.A.C.K.'s.
  if (how === 'guessed' && dialects[0]?.id === 'hammer3' && usual.id !== 'jack') return usual;
  return dialects.toSorted(plainestFirst)[0] ?? usual;
}
