import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** From the bottom up. A folder may import from those in the rows above its own. */
const ROWS = [
  ['base'],
  ['protocol'],
  ['syntax', 'dialects'],
  ['project', 'detection'],
  ['model'],
  ['game', 'appearance'],
  ['checks'],
  ['bundle'],
  ['convert', 'diff', 'report'],
  ['import'],
  ['features'],
];
const CORE = ROWS.flat();

/** What each folder of the server may import, besides itself. */
const LAYERS = {
  ...Object.fromEntries(
    ROWS.flatMap((row, index) => row.map((folder) => [folder, ROWS.slice(0, index).flat()])),
  ),
  host: ['base', 'project'],
  lsp: [...CORE, 'host'],
  cli: [...CORE, 'host'],
};
const MAY_USE_NODE = ['host', 'lsp', 'cli'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const banned = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
  ];
  const portable = !MAY_USE_NODE.includes(layer);
  const message = 'Only host, lsp and cli may use Node.';
  if (portable) patterns.push({ regex: `^node:|^(${builtinModules.join('|')})$|/node$`, message });
  const nodeGlobals = portable
    ? ['process', 'Buffer', 'require'].map((name) => ({ name, message }))
    : [];
  return {
    files: [`server/src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...nodeGlobals],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.mocha },
  },
  {
    files: ['client/src/**/*.ts', 'server/src/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'TSImportType', message: "Use 'import type', so that a circle can be seen." },
      ],
    },
  },
  ...layerRules,
  {
    files: ['client/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/server/src/(?!(protocol|base)/)',
              message: 'The client imports only protocol and base from the server.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['client/src/panel/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'FGD text goes in as text.',
        })),
      ],
    },
  },
);
