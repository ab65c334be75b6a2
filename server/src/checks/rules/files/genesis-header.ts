/** The code of a mistake in a Genesis3D header. `import/genesis/` finds the mistakes. */
import type { RuleFacts } from '../../rule';

export const headerError: RuleFacts = {
  code: 'genesis-header',
  severity: 'error',
  summary:
    'An entity header has something that the Genesis3D editor does not allow, or a default that does not fit its field.',
};
