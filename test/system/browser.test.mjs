// A browser is stood in for by a context with the web's globals, and with no `process` or `Buffer`.
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import sidef from "../../dist/esbuild.js";
import { folderWith, root } from "../support/sfc.mjs";

async function runInBrowser(source) {
  const entry = path.join(folderWith({ "main.sf": source }), "main.sf");
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "iife",
    plugins: [sidef()],
  });
  const [{ text }] = outputFiles;
  expect(text).not.toMatch(/(from|import|require)\W+node:/);
  let printed = "";
  const console = { log: (line) => (printed += `${line}\n`) };
  vm.runInNewContext(text, { console, TextEncoder, TextDecoder, atob, btoa, performance });
  return printed;
}

test.for(["encodings", "pack", "searching"])("the String fixture %s", async (name) => {
  const read = (extension) =>
    fs.readFileSync(path.join(root, "fixtures/library/string", `${name}.${extension}`), "utf8");
  expect(await runInBrowser(read("sf"))).toBe(read("out"));
});

test("handles on memory work, and files are a clear error", async () => {
  const source = `say [DATA.lines, STDIN.readline]; STDOUT.say(File("a/b").base)
    try { File("a").read } catch {|message| say message }\n__DATA__\né€\n`;
  expect(await runInBrowser(source)).toBe(
    '[["\\xE9\\x{20AC}"], nil]\nb\nfiles, processes and the system are not available here\n',
  );
});
