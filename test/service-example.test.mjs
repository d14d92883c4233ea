// examples/service, checked, built and asked as its README says.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { projectWith } from "./support/bundle.mjs";
import { node, root, sfc } from "./support/sfc.mjs";

function copyOfExample() {
  const cwd = projectWith({}, "esbuild", "marked", "typescript", "@types");
  fs.cpSync(path.join(root, "examples/service"), cwd, {
    recursive: true,
    filter: (file) => path.basename(file) !== "node_modules",
  });
  return cwd;
}

test("strict TypeScript accepts it, and rejects wrong uses of its modules", async () => {
  const cwd = copyOfExample();
  fs.writeFileSync(
    path.join(cwd, "src/wrong.ts"),
    `import { Shop } from "./shop.sf";
    new Shop(1);
    (await new Shop("").quote({})).total.toUpperCase();`,
  );
  expect(await sfc(["types", "src"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  const { stdout } = await node(["node_modules/typescript/bin/tsc"], { cwd });
  expect(stdout.match(/^\S+?\(\d+|^error/gm), stdout).toEqual(["src/wrong.ts(2", "src/wrong.ts(3"]);
});

describe("the running service", () => {
  const cwd = copyOfExample();
  let service, origin;
  beforeAll(async () => {
    expect(await node(["build.mjs"], { cwd })).toMatchObject({ status: 0, stderr: "" });
    service = spawn(process.execPath, ["dist/main.mjs"], { cwd, env: { ...process.env, PORT: "0" } });
    const [line] = await Promise.race([once(service.stdout, "data"), once(service, "exit")]);
    expect(`${line}`).toMatch(/^listening on http:\/\/127\.0\.0\.1:\d+\n$/);
    origin = `${line}`.trim().split(" ").at(-1);
  });
  afterAll(() => void service?.kill());

  async function ask(route, body) {
    const response = await fetch(origin + route, body === undefined ? {} : { method: "POST", body });
    return [response.status, await response.json()];
  }

  test("renders a product's Markdown", async () =>
    expect(await ask("/products/tea")).toEqual([
      200,
      { name: "Green tea", price: 4.1, html: "Picked in <strong>spring</strong>." },
    ]));

  // In doubles 3 × 4.1 is 12.299999999999999. The tax is 19% of 12.70, which is 2.413.
  test("prices an order exactly", async () =>
    expect(await ask("/quotes", '{"tea": 3, "cup": 2}')).toEqual([200, { net: 12.7, tax: 2.41, total: 15.11 }]));

  test("keeps simultaneous orders apart", async () => {
    const counts = [5, 10, 15, 20];
    const answers = await Promise.all(counts.map((cup) => ask("/quotes", JSON.stringify({ cup, tea: 10 }))));
    expect(answers.map(([, { net }]) => net)).toEqual([42, 43, 44, 45]);
  });

  test.for([
    ['{"jam": 1}', 404, "there is no product called jam"],
    ['{"__proto__": 1}', 404, "there is no product called __proto__"],
    ...["0", "1.5", '"2"', "null", "[]"].map((count) => [
      `{"tea": ${count}}`,
      400,
      "the count of tea must be a positive integer",
    ]),
    ["[]", 400, "an order must be a JSON object"],
    ["{", 400, "an order must be a JSON object"],
  ])("refuses %s", async ([body, status, error]) => expect(await ask("/quotes", body)).toEqual([status, { error }]));

  test("outlives a rejected promise", async () => {
    const [file, away] = ["products.json", "away.json"].map((name) => path.join(cwd, name));
    fs.renameSync(file, away);
    expect(await ask("/products/cup")).toEqual([500, { error: "the service failed" }]);
    fs.renameSync(away, file);
    expect((await ask("/products/cup"))[0]).toBe(200);
  });
});
