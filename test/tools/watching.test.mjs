// A watcher must notice a file that an `include` could not find before.
import fs from "node:fs";
import path from "node:path";
import sidefVite from "sidef-js/vite";
import * as vite from "vite";
import { expect, test } from "vitest";
import { WATCHERS } from "../support/builders.mjs";
import { folderWith } from "../support/sfc.mjs";

const PROJECT = {
  "main.mjs": 'import "./all.sf";',
  "all.sf": 'include Lib::Late\ninclude("parts/*.sf")',
  "parts/one.sf": "say 1",
};
const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 100 });

/** Creates a module in a new folder, and then a new match of the wildcard. */
async function expectToNotice(cwd, read) {
  fs.mkdirSync(path.join(cwd, "Lib"));
  fs.writeFileSync(path.join(cwd, "Lib/Late.sm"), 'say "a late module"');
  await eventually(read).toContain("a late module");
  fs.writeFileSync(path.join(cwd, "parts/two.sf"), 'say "a second part"');
  await eventually(read).toContain("a second part");
}

test.for(Object.entries(WATCHERS))("%s", async ([name, start]) => {
  const cwd = folderWith(PROJECT);
  const output = path.join(cwd, name === "vite" ? "built" : "", "out.mjs");
  let attempts = 0;
  const stop = await start(cwd, () => attempts++);
  try {
    await eventually(() => attempts).toBeGreaterThan(0);
    await expectToNotice(cwd, () => (fs.existsSync(output) ? fs.readFileSync(output, "utf8") : ""));
  } finally {
    await stop();
  }
});

test("Vite's development server", async () => {
  const root = folderWith(PROJECT);
  const server = await vite.createServer({
    root,
    logLevel: "silent",
    plugins: [sidefVite()],
    server: { middlewareMode: true, ws: false },
  });
  const read = () =>
    server.transformRequest("/all.sf").then(
      ({ code }) => code,
      ({ message }) => message,
    );
  try {
    expect(await read()).toContain("cannot find");
    await expectToNotice(root, read);
  } finally {
    await server.close();
  }
});
