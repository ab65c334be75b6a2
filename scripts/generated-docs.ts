/** The parts of the docs that are made from the rules and the dialects. */
import type { RuleFacts } from '../server/src/checks/rule';
import { ALL_RULES, configError } from '../server/src/checks/rules/index';
import { CONSTRUCTS, type Construct } from '../server/src/dialects/constructs';
import type { Dialect, Vocabulary } from '../server/src/dialects/dialect';
import { DIALECTS, requireDialect } from '../server/src/dialects/index';
import { nearestType, TYPES } from '../server/src/dialects/types';

const cell = (text: string): string => text.replace(/[\\|<*_]/g, '\\$&');

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function explanation({ severity, summary, example }: RuleFacts): string[] {
  const block = (text: string): string =>
    `\`\`\`fgd\n${text.trimEnd().replace('\ufeff', '<byte-order mark>').replace('\u200b', '<U+200B>')}\n\`\`\``;
  const editor = example?.target === undefined ? '' : ` for ${requireDialect(example.target).name}`;
  const setting = example?.game
    ? [`With \`"game": ${JSON.stringify(example.game)}\` in \`fgdconfig.json\`:`]
    : [];
  const examples = example
    ? [...setting, `Incorrect${editor}:`, block(example.wrong), 'Correct:', block(example.right)]
    : [];
  return [summary, `Highest severity: ${severity}.`, ...examples];
}

const ruleSection = (rule: RuleFacts): string =>
  [`## ${rule.code}`, ...explanation(rule)].join('\n\n');

/** The page that a diagnostic's code leads to in an editor. */
export function rulePage(rule: RuleFacts): string {
  const { code, example } = rule;
  const paragraphs = [`# ${code}`, ...explanation(rule)];
  if (example?.wrong.includes('//- '))
    paragraphs.push('A line such as `//- shared.fgd` starts another file.');
  if (rule !== configError) {
    paragraphs.push(
      '## Turning it off',
      `For a project, put \`"rules": { "${code}": "off" }\` in \`fgdconfig.json\`.`,
    );
  }
  if (example) paragraphs.push(`For one line, put \`// fgd-disable-next-line ${code}\` above it.`);
  return `${paragraphs.join('\n\n')}\n`;
}

export function rulesPage(): string {
  return [
    ALL_RULES.map(({ code }) => `[${code}](#${code})`).join(', '),
    ...ALL_RULES.map(ruleSection),
  ].join('\n\n');
}

export function editorTables(): string {
  const reactions = Object.entries(CONSTRUCTS)
    .map(([construct, name]) => [
      cell(name),
      ...DIALECTS.map(({ constructs }) => constructs[construct as Construct]?.kind ?? ''),
    ])
    .filter((row) => row.slice(1).some(Boolean));
  const inheritance = ({
    name,
    inheritance: { winningBase, winningKey, winningConnection, choices, helpers },
    freeOrder,
  }: Dialect): string[] => [
    name,
    winningBase === 'first' ? 'A' : 'B',
    winningKey,
    winningConnection ?? winningKey,
    choices === 'append' ? 'add up' : 'own list replaces',
    helpers === 'all' ? 'all' : 'size and colour',
    freeOrder ? 'loads' : 'too late',
  ];
  return [
    '## What is known',
    table(
      ['Target', 'Editor', 'What is known', 'At an error it'],
      DIALECTS.map(({ id, name, knownFrom, refusal }) => [
        `\`${id}\``,
        name,
        knownFrom,
        refusal ?? '(unknown)',
      ]),
    ),
    '## Inheritance',
    'Where a parser is closed, its row is an assumption. Hammer 4 also remembers inherited keys by position, which matters when [a base is redefined](rules.md#late-redefinition). It merges a `flags` key that one class writes twice. TrenchBroom also inherits the description, and keeps one member for each name, so an input can hide an inherited key.',
    table(
      [
        'Editor',
        'Key in both of `base(A, B)`',
        'Key written twice',
        'Input or output written twice',
        'Own and inherited choices',
        'Helpers inherited',
        'Base declared later',
      ],
      DIALECTS.map(inheritance),
    ),
    '## Ways of writing',
    table(['Construct', ...DIALECTS.map(({ id }) => id)], reactions),
  ].join('\n\n');
}

export function typeTable(): string {
  const mapping = (pick: (dialect: Dialect) => Vocabulary, omit: readonly string[]): string => {
    const targets = DIALECTS.filter((dialect) => pick(dialect).known.size > 0);
    const names = [...TYPES.keys()].filter((name) =>
      DIALECTS.some((dialect) => !dialect.database && pick(dialect).known.has(name)),
    );
    const rows = new Map<string, string[]>();
    for (const name of names) {
      const mapped = targets.map((dialect) =>
        nearestType(name, new Set([...pick(dialect).known].filter((type) => !omit.includes(type)))),
      );
      const row = mapped.map((type) => (type === name ? '' : type)).join(' | ');
      rows.set(row, [...(rows.get(row) ?? []), `\`${name}\``]);
    }
    return table(
      ['Type', ...targets.map(({ id }) => id)],
      [...rows].map(([row, types]) => [types.join(' '), row]),
    );
  };
  const lead = 'An empty cell means that the type is kept.';
  return [
    '## Key types',
    lead,
    mapping(({ keyTypes }) => keyTypes, []),
    '## Input and output types',
    mapping(({ ioTypes }) => ioTypes, ['choices']),
  ].join('\n\n');
}
