/** The JSON schema of `fgdconfig.json`, and the same settings as VS Code declares them. */
import { ALL_RULES } from '../server/src/checks/rules/index';
import { DIALECTS } from '../server/src/dialects/index';
import { EXTRA_LISTS, SEVERITIES } from '../server/src/project/settings/settings';

const list = (description: string, items: object = { type: 'string' }): object => ({
  description,
  type: 'array',
  items,
  default: [],
});

const ALIGN_COLONS = {
  description: 'When formatting, line up the first colon of neighbouring keys and choices.',
  type: 'boolean',
  default: false,
};

const GAME = {
  code: list("Folders with the game's source code, to check the FGD against."),
  assets: list(
    "Folders with the game's models, sprites and sounds, loose or in archives. Earlier folders win.",
  ),
  maps: list(
    'Folders with maps that use the FGD: .map, .rmf, .jmf, .vmf, .ent and .bsp files. They are never changed.',
  ),
  ignore: list(
    "What the game's code has and the FGD is meant to lack, such as 'npc_*' or 'func_door.lip'. It is neither reported nor added.",
  ),
};

const SHARED = {
  targets: list(
    'The level editors to check for. With none, the editor is detected from each file.',
    {
      type: 'string',
      enum: DIALECTS.map(({ id }) => id),
      enumDescriptions: DIALECTS.map(({ name }) => name),
    },
  ),
  includePaths: list("More folders to look for included files in, such as the game's own."),
  preload: list('FGD files that the level editor loads first, in order.'),
  exclude: list(
    "Globs of files and folders that are neither checked nor searched. Start one with '**/' to match in every subfolder.",
  ),
  encoding: {
    description:
      'The code page of files that are not Unicode, as a WHATWG label. With none, they are read as Windows-1252.',
    type: 'string',
    examples: ['windows-1250', 'windows-1251', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
    default: '',
  },
  rules: {
    description: "Another severity for a rule, or 'off', by the rule's code.",
    type: 'object',
    properties: Object.fromEntries(
      ALL_RULES.map(({ code, summary }) => [
        code,
        { description: summary, type: 'string', enum: [...SEVERITIES, 'off'] },
      ]),
    ),
    default: {},
  },
};

const FILE_SETTINGS = {
  ...SHARED,
  game: { description: 'The game that the FGD describes.', type: 'object', properties: GAME },
  format: {
    description: 'Options of the formatter.',
    type: 'object',
    properties: { alignColons: ALIGN_COLONS },
  },
};

const OVERRIDE = {
  type: 'object',
  required: ['files'],
  properties: {
    files: list("Globs of the files that this entry is for, as in 'exclude'."),
    ...Object.fromEntries(
      Object.keys(FILE_SETTINGS)
        .filter((name) => name !== 'exclude')
        .map((name) => [name, { $ref: `#/properties/${name}` }]),
    ),
  },
};

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'fgdconfig.json',
  description:
    'Settings for the FGD files at and under this folder. Paths are relative to this folder.',
  type: 'object',
  allowComments: true,
  allowTrailingCommas: true,
  properties: {
    ...FILE_SETTINGS,
    overrides: list('Other settings for some of the files. A later entry wins.', OVERRIDE),
  },
};

const GAME_SETTINGS = Object.fromEntries(
  Object.entries(GAME).map(([part, setting]) => [`game.${part}`, setting]),
);

const EXTRA_FOLDERS = EXTRA_LISTS.map((name): [string, object] => [
  name,
  list(
    `Your own folders, which are added to '${name === 'includePaths' ? name : `game.${name}`}' of fgdconfig.json. A path may start with \${workspaceFolder} or ~.`,
  ),
]);

/** They are not synchronised, since they name folders of one machine. */
const EXTRA_SETTINGS = {
  ...Object.fromEntries(
    EXTRA_FOLDERS.map(([name, setting]) => [
      `fgd.extra.${name}`,
      { ...setting, scope: 'machine-overridable' },
    ]),
  ),
  'fgd.extra.projects': {
    description:
      'Your own folders for one project, such as its base game, by the full path of the folder that holds its FGDs. A path may start with ~.',
    type: 'object',
    additionalProperties: { type: 'object', properties: Object.fromEntries(EXTRA_FOLDERS) },
    default: {},
    scope: 'machine',
  },
};

export const EDITOR_SETTINGS = {
  ...Object.fromEntries(
    Object.entries({ ...SHARED, ...GAME_SETTINGS, 'format.alignColons': ALIGN_COLONS }).map(
      ([name, setting]) => [`fgd.${name}`, { ...setting, scope: 'resource' }],
    ),
  ),
  ...EXTRA_SETTINGS,
  'fgd.codeLens': {
    description:
      'Show links over each class: to the entity panel, its subclasses, its uses in maps and its game code.',
    type: 'boolean',
    default: true,
  },
  'fgd.inlayHints': {
    description:
      "Show the caption of a choices default, the default total of a flags key, and a box's dimensions.",
    type: 'boolean',
    default: true,
  },
  'fgd.genesis3d.checkHeaders': {
    description: 'Check the Genesis3D entity declarations in C headers.',
    type: 'boolean',
    default: false,
    scope: 'resource',
  },
  'fgd.trace.server': {
    description: 'Write the messages to and from the language server to the log.',
    type: 'string',
    enum: ['off', 'messages', 'verbose'],
    default: 'off',
  },
};
