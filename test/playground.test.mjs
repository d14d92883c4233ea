import fs from "node:fs";
import path from "node:path";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacksBrowser, launchBrowser } from "./support/browser.mjs";
import { folderWith, root } from "./support/sfc.mjs";

describe.skipIf(lacksBrowser)("the playground", () => {
  let browser, server;

  beforeAll(async () => {
    const config = {
      root: path.join(root, "playground"),
      logLevel: "error",
      build: { outDir: folderWith(), emptyOutDir: false },
    };
    await build(config);
    server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    browser = await launchBrowser();
  });

  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(source, viewport = { width: 1280, height: 680 }) {
    const page = await browser.newPage({ viewport });
    await page.goto(server.resolvedUrls.local[0] + (source === undefined ? "" : `#code=${encodeURIComponent(source)}`));
    if (source !== undefined) await page.click("#run");
    return page;
  }

  const finished = (page) => page.getByText("Finished", { exact: true }).waitFor({ state: "attached" });

  test.for([
    ["desktop", 1280, 680],
    ["phone", 390, 800],
  ])("runs its first example and fits a %s", async ([name, width, height]) => {
    const page = await open(undefined, { width, height });
    await finished(page);
    await page.locator("#javascript .cm-line", { hasText: "sidef-js/runtime" }).waitFor({ state: "attached" });
    expect(await page.textContent("#output")).toContain("354224848179261915075\n");
    expect(await page.locator("#source .cm-line span").count()).toBeGreaterThan(5);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `playground-${name}.png`) });
  });

  test("runs each example that ends", async () => {
    const page = await open();
    for (const file of fs
      .readdirSync(path.join(root, "playground/examples"))
      .filter((name) => !name.includes("primes"))) {
      await page.selectOption("#examples", `./examples/${file}`);
      await finished(page);
      expect([await page.textContent("#errors"), (await page.textContent("#output")) !== ""]).toEqual(["", true]);
    }
  });

  test("shows output as text", async () => {
    const page = await open('say "<img src=x><b>é + ü</b>"');
    await finished(page);
    expect(await page.textContent("#output")).toBe("<img src=x><b>é + ü</b>\n");
    expect(await page.locator("#output *").count()).toBe(0);
  });

  test("locates errors of both kinds", async () => {
    const broken = await open("var total = 1\nsay totl");
    await finished(broken);
    expect(await broken.textContent("#errors")).toContain("main.sf:2:5");
    expect(await broken.locator(".cm-lintRange-error").textContent()).toBe("totl");
    const failing = await open('say 1\nsay "a".revrse');
    await finished(failing);
    expect(await failing.textContent("#errors")).toMatch(/main\.sf:2:9[^]*did you mean `reverse`/);
  });

  test("says that files need Node", async () => {
    const page = await open('say File("x").exists');
    await finished(page);
    expect(await page.textContent("#errors")).toContain("not available here");
  });

  test("stops an endless program", async () => {
    const page = await open('say "started"; loop { }');
    await page.locator("#output", { hasText: "started" }).waitFor();
    await page.click("#stop");
    expect(await page.textContent("#status")).toBe("Stopped");
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  });

  test("makes a link that holds the program", async () => {
    const page = await open("");
    await page.click("#source .cm-content");
    await page.keyboard.insertText("say 6*7 # 100% + more & #");
    await page.click("#share");
    const other = await browser.newPage();
    await other.goto(page.url());
    expect(await other.textContent("#source .cm-content")).toBe("say 6*7 # 100% + more & #");
  });
});
