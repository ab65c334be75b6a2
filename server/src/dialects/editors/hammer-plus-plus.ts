/** What Hammer++ accepts, beyond Hammer 4. */
import { isFatal, loses, notes, UNSEEN, words, type Dialect, type Reaction } from '../dialect';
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
const HELPERS = words('fogcontroller skycamera ragdoll');

export const hammerPlusPlus: Dialect = {
  ...hammer4,
  id: 'hammer++',
  name: 'Hammer++',
  knownFrom:
    'Closed parser. Known from its documentation and change log, up to build 8871; otherwise taken to be like Hammer 4.',
  refusal: undefined,
  strictReader: undefined,
  extends: hammer4.id,
  hasForks: false,
  directives: { known: words(hammer4.directives.known, DIRECTIVES), other: UNSEEN },
  keyTypes: { known: hammer4.keyTypes.known, other: notes('treats the key as a string') },
  ioTypes: { known: hammer4.ioTypes.known, other: UNSEEN },
  modifiers: { known: hammer4.modifiers.known, other: UNSEEN },
  helpers: { known: words(hammer4.helpers.known, 'particlesystem', HELPERS) },
  constructs: {
    ...doubted(hammer4.constructs),
    'extension-description': loses('ignores it'),
  },
  mistakes: { ...doubted(hammer4.mistakes), missingPatchTarget: loses('ignores the block') },
  limits: undefined,
  maxKeyName: 80,
  inheritance: { ...hammer4.inheritance, helpers: 'all' },
  patchesAnyGame: true,
  fileNameWords: ['hammerplusplus', 'hammerpp'],
  strongClues: { directives: DIRECTIVES, helpers: HELPERS },
  weakClues: {},
};
