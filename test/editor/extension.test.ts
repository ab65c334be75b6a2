import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import {
  commands,
  languages,
  Position,
  Range,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import { until } from './until';

const uriOf = (name) => Uri.joinPath(workspace.workspaceFolders[0].uri, name);
const ask = (name, ...args) => commands.executeCommand<never[]>(`vscode.${name}`, ...args);
const at = (document, text, step = 0) =>
  document.positionAt(document.getText().indexOf(text) + step);
const codes = (uri) => languages.getDiagnostics(uri).map(({ code }) => code.value);

async function open(name, text?) {
  if (text !== undefined) writeFileSync(uriOf(name).fsPath, text);
  return (await window.showTextDocument(uriOf(name), { preview: false })).document;
}

describe('in VS Code', () => {
  it('shows diagnostics, and applies a quick fix', async () => {
    const document = await open('mistakes.fgd');
    const slip = await until(() =>
      languages.getDiagnostics(document.uri).find(({ code }) => code.value === 'undefined-base'),
    );
    const [fix] = await ask('executeCodeActionProvider', document.uri, slip.range);
    assert.equal(fix.title, "Change to 'Pickup'");
    await workspace.applyEdit(fix.edit);
    await until(
      () =>
        !codes(document.uri).includes('undefined-base') && codes(document.uri).includes('syntax'),
    );
  });

  it('hovers, completes, and jumps into an included file', async () => {
    const document = await open('harbour.fgd');
    const [hover] = await ask('executeHoverProvider', document.uri, at(document, 'Pickup'));
    assert.match(hover.contents[0].value, /respawn\(choices\)/);
    const { items } = await ask(
      'executeCompletionItemProvider',
      document.uri,
      at(document, 'tide(', 5),
    );
    assert.ok(items.some(({ label }) => label.label === 'color255'));
    const [target] = await ask('executeDefinitionProvider', document.uri, at(document, 'Pickup'));
    assert.equal(target.uri.path, uriOf('shared.fgd').path);
  });

  it('gives the outline, colours, hints, links, signatures, tokens and the hierarchy', async () => {
    const document = await open('harbour.fgd');
    const { uri } = document;
    assert.ok(
      (await ask('executeDocumentSymbolProvider', uri)).some(({ name }) => name === 'item_hamper'),
    );
    assert.equal((await ask('executeDocumentColorProvider', uri)).length, 3);
    assert.deepEqual(
      (await ask('executeInlayHintProvider', uri, new Range(0, 0, document.lineCount, 0))).map(
        ({ label }) => label,
      ),
      ['default 4', '8 × 8 × 96'],
    );
    assert.equal((await ask('executeLinkProvider', uri))[0].target.path, uriOf('shared.fgd').path);
    assert.equal(
      (await ask('executeSignatureHelpProvider', uri, at(document, '32 :'))).activeParameter,
      1,
    );
    assert.ok((await ask('provideDocumentSemanticTokens', uri)).data.length > 100);
    const [root] = await ask('prepareTypeHierarchy', uri, at(document, 'Pickup'));
    assert.deepEqual((await ask('provideSubtypes', root)).map(({ name }) => name).sort(), [
      'item_net',
      'item_rations',
    ]);
  });

  it('renames a class in open and closed files', async () => {
    const document = await open('harbour.fgd');
    await workspace.applyEdit(
      await ask('executeDocumentRenameProvider', document.uri, at(document, 'Named'), 'Callable'),
    );
    assert.match(
      (await workspace.openTextDocument(uriOf('shared.fgd'))).getText(),
      /= Callable\n[^]*base\(Callable, Targeting\)/,
    );
    assert.match(document.getText(), /base\(Callable\)/);
    await workspace.saveAll();
  });

  it('updates the includes of a file that is renamed', async () => {
    const edit = new WorkspaceEdit();
    edit.renameFile(uriOf('shared.fgd'), uriOf('bases.fgd'));
    await workspace.applyEdit(edit);
    const document = await open('harbour.fgd');
    await until(() => document.getText().includes('@include "bases.fgd"'));
  });

  it('formats a file with an upper-case extension', async () => {
    const document = await open(
      'UNTIDY.FGD',
      '@PointClass=lamp:"Lamp"\n[\nwatts( integer ):"Power":40\n]\n',
    );
    const edit = new WorkspaceEdit();
    edit.set(
      document.uri,
      await until(() =>
        ask('executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true }),
      ),
    );
    await workspace.applyEdit(edit);
    assert.equal(
      document.getText(),
      '@PointClass = lamp : "Lamp"\n[\n  watts(integer) : "Power" : 40\n]\n',
    );
  });

  it('follows fgdconfig.json when it is saved, and fixes all', async () => {
    const document = await open(
      'gauge.fgd',
      '@PointClass = gauge\n[\n\tlevel(float) : "Level" : 1.5\n]\n',
    );
    writeFileSync(uriOf('fgdconfig.json').fsPath, '{ "targets": ["hammer4"] }');
    await until(() => codes(document.uri).includes('quoting'));
    await commands.executeCommand('editor.action.fixAll');
    await until(() => document.getText().includes('"1.5"'));
  });

  it('converts into a new tab', async () => {
    await open('harbour.fgd');
    await commands.executeCommand('fgd.convert', 'jack');
    const { document } = window.activeTextEditor;
    assert.ok(document.isUntitled && document.getText().includes('studio("props/rations.mdl")'));
  });

  it('checks a header only once that is turned on, and imports it', async () => {
    const header =
      '#pragma GE_Type("a.bmp")\ntypedef struct Bell {\n#pragma GE_Published\n\tdouble pitch;\n\tint size;\n} Bell;\n';
    const { uri } = await open('bell.h', header);
    // The server answers in order, so the header would have been checked before a later file.
    const later = await open('later.fgd', '@PointClass base(Gone) = lamp []');
    await until(() => codes(later.uri).includes('undefined-base'));
    assert.deepEqual(codes(uri), []);
    await open('bell.h');
    await workspace.getConfiguration('fgd').update('genesis3d.checkHeaders', true);
    await until(() => codes(uri).includes('genesis-header'));
    await commands.executeCommand('fgd.import');
    assert.match(window.activeTextEditor.document.getText(), /= Bell[^]*size\(integer\)/);
  });

  it('works after the restart of a server that hangs, in an untitled buffer', async () => {
    if (process.platform === 'linux') {
      // The server is a child of this extension host.
      const server = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, 'utf8')
        .match(/\d+/g)
        .find((id) => readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('dist/server.js'));
      process.kill(Number(server), 'SIGSTOP');
      await commands.executeCommand('fgd.restart');
      await until(() => !existsSync(`/proc/${server}`));
    } else await commands.executeCommand('fgd.restart');
    const document = await workspace.openTextDocument({
      language: 'fgd',
      content: '@PointClass base(Gone) = lamp []',
    });
    await window.showTextDocument(document, {
      selection: new Range(new Position(0, 0), new Position(0, 0)),
    });
    await until(() => codes(document.uri).includes('undefined-base'));
  });
});
