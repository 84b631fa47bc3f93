import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { optionalProgram } from '../../scripts/vscode/system-packages.mjs';
import { useCommandOnPath, useScratch } from '../support/cli.mjs';
import { example, KNUTH } from '../support/families.mjs';
import { blocks } from '../support/manual.mjs';

// Neovim's wait gives false at its deadline, and then the report lacks what the test asks for.
const SESSION = `
local function messages(pattern)
  local found = {}
  vim.wait(45000, function()
    found = vim.tbl_map(function(each) return each.lnum .. ' ' .. each.message end, vim.diagnostic.get(0))
    return table.concat(found, '\\n'):find(pattern) ~= nil
  end)
  return table.concat(found, '\\n')
end

local report = {}
vim.cmd('edit knuth.intervals')
report.opened = messages('generators')
vim.api.nvim_buf_set_lines(0, -1, -1, true, { '[10..12)', '[5..3)' })
report.edited = messages('left end')
vim.api.nvim_buf_set_lines(0, -2, -1, true, {})
vim.lsp.buf_request_sync(0, 'workspace/executeCommand', {
  command = 'irredundant.mirror', arguments = { vim.uri_from_bufnr(0) },
}, 45000)
report.mirrored = vim.api.nvim_buf_get_lines(0, 0, 2, true)
vim.cmd('edit! railway.gb')
report.graph = messages('generators')
vim.fn.writefile({ vim.fn.json_encode(report) }, 'report.json')
`;

describe('Neovim, set up as the manual says', function () {
  this.timeout(10 * 60_000);
  const scratch = useScratch();
  const env = useCommandOnPath();

  it('gets diagnostics for both formats, fresh ones after an edit, and the edits of a command', function () {
    const nvim = optionalProgram('nvim', ['neovim']);
    if (!nvim) this.skip();
    scratch('knuth.intervals', KNUTH);
    scratch('railway.gb', example('railway.gb'));
    scratch('session.lua', SESSION);
    const init = scratch('init.lua', blocks('lua')[0].code);
    const args = ['--headless', '-n', '-i', 'NONE', '-u', init, '-c', 'luafile session.lua', '-c', 'qall!'];
    const home = { XDG_CACHE_HOME: scratch(), XDG_STATE_HOME: scratch(), XDG_DATA_HOME: scratch() };
    execFileSync(nvim, args, { cwd: scratch(), env: { ...env(), ...home }, stdio: 'pipe' });

    const report = JSON.parse(readFileSync(scratch('report.json'), 'utf8'));
    assert.match(report.opened, /5 generators/);
    assert.match(report.edited, /^7 The left end is after the right end/m);
    assert.match(report.edited, /6 generators/);
    assert.deepEqual(report.mirrored, ['[4..12)', '[5..12)']);
    assert.match(report.graph, /\d generators/);
  });
});
