// The server in a real editor, set up by the lines that docs/editors.md gives.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, root, shell } from "../support/sfc.mjs";

const lacksNeovim = spawnSync("nvim", ["--version"]).status !== 0 && !process.env.CI;

const SESSION = `
vim.cmd("edit main.sf")
assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")
io.stdout:write(vim.diagnostic.get(0)[1].message)
local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  return vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 30000)[1].result
end
vim.api.nvim_buf_set_lines(0, 1, 2, false, { "say [total,2]" })
assert(vim.wait(30000, function() return #vim.diagnostic.get(0) == 0 end), "the diagnostic stays")
vim.lsp.util.apply_workspace_edit(ask("rename", { position = { line = 1, character = 6 }, newName = "sum" }), "utf-16")
vim.lsp.util.apply_text_edits(ask("formatting", { options = { tabSize = 8, insertSpaces = true } }), vim.fn.bufnr(), "utf-16")
vim.cmd("write")
`;

test.skipIf(lacksNeovim)("Neovim shows a mistake, renames and formats", async () => {
  const [, setUp] = /^```lua\n([^]*?)^```/m.exec(fs.readFileSync(path.join(root, "docs/editors.md"), "utf8"));
  const cwd = folderWith({ "init.lua": setUp, "session.lua": SESSION, "main.sf": '"😀"; var total=1\nsay totla\n' });
  const home = { XDG_CACHE_HOME: cwd, XDG_DATA_HOME: cwd, XDG_STATE_HOME: cwd, XDG_CONFIG_HOME: cwd };
  const result = await shell('nvim --headless -i NONE -n -u init.lua -c "luafile session.lua" -c "qa!"', cwd, home);
  expect(result.stdout).toContain("did you mean `total`?");
  expect(fs.readFileSync(path.join(cwd, "main.sf"), "utf8")).toBe('"😀"; var sum = 1\nsay [sum, 2]\n');
});
