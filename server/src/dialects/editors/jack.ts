/** What J.A.C.K. accepts, beyond Hammer 3. */
import { UNSEEN, words, type Dialect } from '../dialect';
import { JACK_LOOKS } from '../looks';
import { hammer3 } from './hammer3';

export const jack: Dialect = {
  ...hammer3,
  id: 'jack',
  name: 'J.A.C.K.',
  knownFrom: 'Closed parser. Known from the FGDs that it ships and from third-party notes.',
  keyTypes: {
    known: words(hammer3.keyTypes.known, 'float color1 angle sky scale shader'),
    other: UNSEEN,
  },
  helpers: {
    known: words(
      hammer3.helpers.known,
      'flags offset sequence body skin bobparms particles instance',
    ),
  },
  constructs: {
    ...hammer3.constructs,
    'decimal-float': undefined,
    'decimal-choice': undefined,
    'class-url': undefined,
    'several-models': undefined,
    'choice-help': undefined,
    'flag-help': undefined,
  },
  looks: JACK_LOOKS,
  skipsOrphanBodies: true,
  fileNameWords: ['jack', 'jackhammer'],
  strongClues: {
    constructs: ['class-url', 'choice-help'],
    helpers: words('flags offset sequence body skin bobparms'),
    types: words('sky shader'),
  },
  weakClues: hammer3.weakClues,
};
