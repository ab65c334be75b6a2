import assert from 'node:assert/strict';
import { connect, WITH_CODE_ACTIONS } from '../support/client';
import { FGD, folderWith } from '../support/command';

const ONE_RULE = '@PointClass = a [\n\tk(integer) : "K" : "one"\n]\n';
const TWO_RULES = `${ONE_RULE}@BaseClass = Unused []\n`;

describe('silencing a rule from the light bulb', () => {
  let client;
  afterEach(() => client.stop());

  async function silencingsIn(text, options) {
    const files = { 'fgdconfig.json': '{ "targets": ["jack"] }' };
    client = await connect(FGD, folderWith(files), { options, capabilities: WITH_CODE_ACTIONS });
    client.open('a.fgd', text);
    const actions = await client.ask('codeAction', 'a.fgd', {
      range: { start: { line: 0, character: 0 }, end: { line: 4, character: 0 } },
      context: { diagnostics: [] },
    });
    return actions.filter(({ title }) => title.startsWith('Silence'));
  }

  it('is an edit for the line and one for the file, in any client', async () =>
    assert.deepEqual(
      (await silencingsIn(ONE_RULE, {})).map(
        ({ edit }) => edit.changes[client.uri('a.fgd')][0].newText,
      ),
      ['\t// fgd-disable-next-line default-type\n', '// fgd-disable-file default-type\n'],
    ));

  it('is one entry in our extension, with the line, the file and the project behind it', async () => {
    const [only, ...others] = await silencingsIn(ONE_RULE, { vscodeCommands: true });
    assert.deepEqual([only.title, only.edit, others], ["Silence 'default-type'...", undefined, []]);
    const [choices] = only.command.arguments;
    assert.deepEqual(
      choices.map(({ edits, command }) => command ?? edits[0].range.start.line),
      [1, 0, ['silenceRule', 'default-type']],
    );
  });

  it('is one entry for several rules too', async () => {
    const entries = await silencingsIn(TWO_RULES, { vscodeCommands: true });
    assert.deepEqual(
      entries.map(({ title, command }) => [title, command.arguments[0].length]),
      [['Silence...', 6]],
    );
  });

  it('is not offered for an error', async () =>
    assert.deepEqual(
      await silencingsIn('@PointClass base(Gone) = a []', { vscodeCommands: true }),
      [],
    ));
});
