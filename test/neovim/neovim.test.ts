import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../scripts/run';
import { FGD, folderWith } from '../support/command';

const ASK = `
vim.cmd('edit a.fgd')
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local function ask(method)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 1, character = 18 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 60000))
  return answer.result
end
io.stdout:write(vim.fn.json_encode({
  diagnostic = vim.diagnostic.get(0)[1].message,
  hover = ask('textDocument/hover').contents.value,
  definition = ask('textDocument/definition')[1].uri,
}))`;

it('Neovim, set up as the docs say, gets a diagnostic, a hover and a definition', () => {
  const [, setUp] = /```lua\n([^]*?)```/.exec(
    readFileSync(join(ROOT, 'docs/other-editors.md'), 'utf8'),
  );
  const folder = folderWith({
    'init.lua': setUp,
    'ask.lua': ASK,
    'a.fgd': '@include "b.fgd"\n@PointClass base(Named, Gone) = a []\n',
    'b.fgd': '@BaseClass = Named : "Has a name." []\n',
  });
  symlinkSync(FGD, join(folder, 'fgd'));
  const env = {
    ...process.env,
    PATH: folder + delimiter + process.env.PATH,
    XDG_CACHE_HOME: folder,
    XDG_DATA_HOME: folder,
    XDG_STATE_HOME: folder,
  };
  const output = execFileSync(
    'nvim',
    ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile ask.lua', '-c', 'qa!'],
    { cwd: folder, env, encoding: 'utf8' },
  );
  const { diagnostic, hover, definition } = JSON.parse(output);
  assert.match(diagnostic, /'Gone' is not defined/);
  assert.match(hover, /Has a name\./);
  assert.match(definition, /\/b\.fgd$/);
});
