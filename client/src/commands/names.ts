/** The names of the extension's commands, without their `fgd.`. */
export const COMMANDS = [
  'showEntity',
  'browseEntities',
  'showPlaces',
  'openPlace',
  'getStarted',
  'silence',
  'silenceRule',
  'report',
  'ignoreRow',
  'ignoreAllRows',
  'openResultsAsText',
  'checkWorkspace',
  'selectTarget',
  'chooseSetting',
  'findGameFgd',
  'linkGame',
  'resumeGame',
  'reopen',
  'explainRule',
  'compare',
  'convert',
  'import',
  'importCode',
  'importDefinitions',
  'addClass',
  'addMembers',
  'restart',
  'showLog',
] as const;

export type CommandName = (typeof COMMANDS)[number];

export const ENTITY_PANEL = 'fgd.entity';
export const GALLERY_PANEL = 'fgd.gallery';
