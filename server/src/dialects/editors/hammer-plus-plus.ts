/** What Hammer++ accepts, beyond Hammer 4. */
import { isFatal, loses, UNSEEN, words, type Dialect, type Reaction } from '../dialect';
import { hammer4 } from './hammer4';

/** It descends from Hammer 4, but its parser is closed, so a refusal there is only a doubt here. */
function doubted<Table extends Partial<Record<string, Reaction>>>(table: Table): Table {
  const entries = Object.entries(table).map(([name, reaction]) => [
    name,
    isFatal(reaction) ? UNSEEN : reaction,
  ]);
  return Object.fromEntries(entries) as Table;
}

const DIRECTIVES = words('@extendclass @version');

export const hammerPlusPlus: Dialect = {
  ...hammer4,
  id: 'hammer++',
  name: 'Hammer++',
  knownFrom: 'Closed parser. Known from its documentation; otherwise taken to be like Hammer 4.',
  refusal: undefined,
  strictReader: undefined,
  extends: hammer4.id,
  hasForks: false,
  directives: { known: words(hammer4.directives.known, DIRECTIVES), other: UNSEEN },
  keyTypes: { known: hammer4.keyTypes.known, other: UNSEEN },
  ioTypes: { known: hammer4.ioTypes.known, other: UNSEEN },
  modifiers: { known: hammer4.modifiers.known, other: UNSEEN },
  helpers: { known: words(hammer4.helpers.known, 'particlesystem fogcontroller skycamera') },
  constructs: {
    ...doubted(hammer4.constructs),
    'capitalised-entity': loses('may not match it with the entities of a map'),
    'extension-description': loses('ignores it'),
  },
  mistakes: { ...doubted(hammer4.mistakes), missingPatchTarget: loses('ignores the block') },
  limits: undefined,
  patchesAnyGame: true,
  fileNameWords: ['hammerplusplus', 'hammerpp'],
  strongClues: { directives: DIRECTIVES, helpers: words('fogcontroller skycamera') },
  weakClues: {},
};
