// Writes dist/: the extension and the server, each as one file, and the licences of all that they hold.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["extension.ts", "server.ts"],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
const packages = Object.keys(metafile.inputs).flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
const licences = [...new Set(["../..", ...packages])].flatMap((folder) => {
  const { name } = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = fs.readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return files.map((file) => `${name}\n\n${fs.readFileSync(path.join(folder, file), "utf8")}`);
});
fs.writeFileSync("dist/licences.txt", licences.join("\n\n"));
