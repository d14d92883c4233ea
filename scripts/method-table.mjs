// Compiles packages/method-table, so that the other scripts can run it on a Node that reads no TypeScript.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
// Named for the process, since tests that run side by side each come here.
const compiled = new URL(`../.cache/method-table-${process.pid}.mjs`, import.meta.url);
await build({
  entryPoints: [`${root}packages/method-table/index.ts`],
  outfile: fileURLToPath(compiled),
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
});
const generator = await import(compiled.href);
fs.rmSync(compiled);

export const readLibrary = () => generator.readLibrary(root);
export const readManual = () => generator.readManual(root);
export const generateMethodTable = (isHeavy) => generator.generateMethodTable(root, isHeavy);
