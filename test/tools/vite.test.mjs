import sidef from "sidef-js/vite";
import * as vite from "vite";
import { expect, test } from "vitest";
import { lacksBrowser, launchBrowser } from "../support/browser.mjs";
import { projectWith } from "../support/bundle.mjs";
import { node } from "../support/sfc.mjs";

const DEPENDENCY = {
  "package.json": '{ "type": "module", "dependencies": { "shapes": "1" } }',
  "node_modules/shapes/package.json": '{ "name": "shapes", "version": "1.0.0", "type": "module", "main": "index.js" }',
  "node_modules/shapes/index.js": 'export { third } from "./parts.sf";',
  "node_modules/shapes/parts.sf": "func third(n) { 1..n }",
};

const APPLICATION = {
  ...DEPENDENCY,
  "index.html": '<script type="module" src="/app.js"></script>',
  "m.sf": "func twice(n) { n * 2 }; func total(RangeNumber r) { r.sum }",
  "job.sf": "var n = 2**10; %js{ postMessage(n) }",
  "worker.js": 'import { twice } from "./m.sf"; postMessage(twice(21));',
  "app.js": `import Job from "./job.sf?worker";
    import text from "./m.sf?raw";
    import { total } from "./m.sf";
    import { third } from "shapes";
    const workers = [
      new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
      new Worker(new URL("./job.sf", import.meta.url), { type: "module" }),
      new Job(),
    ];
    Promise.all(workers.map((worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))))
      .then((answers) => (document.title = [...answers, text.slice(0, 4), total(third(4))]));`,
};

const SERVERS = {
  development: async (config) => (await vite.createServer(config)).listen(),
  production: async (config) => (await vite.build(config), vite.preview(config)),
};

test.skipIf(lacksBrowser).for(Object.entries(SERVERS))(
  "workers in every spelling, and a dependency that ships Sidef, run in %s",
  async ([, serve]) => {
    const address = { host: "127.0.0.1", port: 0 };
    const root = projectWith(APPLICATION);
    const server = await serve({ root, logLevel: "silent", plugins: [sidef()], server: address, preview: address });
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      await expect.poll(() => page.title(), { timeout: 60_000 }).toBe("42,1024,1024,func,10");
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  },
);

test("Vitest loads a dependency that ships Sidef", async () => {
  const cwd = projectWith(
    {
      ...DEPENDENCY,
      "vitest.config.js": 'import sidef from "sidef-js/vite"; export default { plugins: [sidef()] };',
      "a.test.js": `import { expect, test } from "vitest"; import { third } from "shapes";
        test("third", () => expect([...third(2)]).toEqual([1, 2]));`,
    },
    "vitest",
  );
  expect(await node(["node_modules/vitest/vitest.mjs", "run"], { cwd })).toMatchObject({ status: 0 });
});
