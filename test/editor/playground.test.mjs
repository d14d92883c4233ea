import fs from "node:fs";
import path from "node:path";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksBrowser, lacksFirefox, launchBrowser, launchFirefox } from "../support/browser.mjs";
import { folderWith, root } from "../support/sfc.mjs";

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
    onTestFinished(() => page.close());
    await page.goto(server.resolvedUrls.local[0] + (source === undefined ? "" : `#code=${encodeURIComponent(source)}`));
    if (source !== undefined) await page.click("#run");
    return page;
  }

  const reaches = (page, status) => page.locator("#status").getByText(status, { exact: true }).waitFor();
  const finished = (page) => reaches(page, "Finished");
  const failed = (page) => reaches(page, "Failed");
  const sourceIn = (page) => page.textContent("#source .cm-content");

  async function typed(text) {
    const page = await open("");
    await page.click("#source .cm-content");
    await page.keyboard.insertText(text);
    return page;
  }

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
    await failed(broken);
    expect(await broken.textContent("#errors")).toContain("main.sf:2:5");
    expect(await broken.locator(".cm-lintRange-error").textContent()).toBe("totl");
    const failing = await open('say 1\nsay "a".revrse');
    await failed(failing);
    expect(await failing.textContent("#errors")).toMatch(/main\.sf:2:9[^]*did you mean `reverse`/);
  });

  test("says that files need Node", async () => {
    const page = await open('say File("x").exists');
    await failed(page);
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
    const page = await typed("say 6*7 # 100% + more & #");
    await page.fill("#input", "a&b");
    await page.click("#share");
    const other = await browser.newPage();
    await other.goto(page.url());
    expect(await other.textContent("#source .cm-content")).toBe("say 6*7 # 100% + more & #");
    expect(await other.inputValue("#input")).toBe("a&b");
  });

  test("feeds standard input from its pane, and says when that is empty", async () => {
    const page = await open('var x = read("n: ", Number); say x*2');
    await failed(page);
    expect(await page.textContent("#output")).toContain("the Input pane is empty");
    await page.getByLabel("Input").fill("21\n");
    await page.click("#run");
    await finished(page);
    expect(await page.textContent("#output")).toBe("n: 42\n");
  });

  test.for([
    ["Chromium", launchBrowser, false],
    ["Firefox", launchFirefox, lacksFirefox],
  ])("locates an error in the library, and explains deep recursion, in %s", async ([, launch, isMissing], { skip }) => {
    skip(isMissing);
    const other = await launch();
    onTestFinished(() => other.close());
    const errorOf = async (source) => {
      const page = await other.newPage();
      await page.goto(`${server.resolvedUrls.local[0]}#code=${encodeURIComponent(source)}`);
      await page.click("#run");
      await page.waitForSelector("#status.failed");
      return page.$eval("#errors", ({ textContent }) => textContent);
    };
    expect(await errorOf("say 1\nsay [3,nil].sum")).toContain("main.sf:2:13\n2 | say [3,nil].sum\n  |             ^\n");
    expect(await errorOf("func f(n) { n ? (f(n-1) + 1) : 0 }\nsay f(1e6)")).toMatch(
      /too deep[^]*main\.sf:1:[^]*the browser's limit/,
    );
  });

  test("brings a late error into view, wrapped on a phone, and marks its place", async () => {
    const page = await open(`30.times { say _ }\ndie "${"long ".repeat(30)}"`, { width: 390, height: 800 });
    await failed(page);
    const [errors, pane] = await Promise.all(["#errors", "#scroller"].map((id) => page.locator(id).boundingBox()));
    expect(errors.y).toBeGreaterThanOrEqual(pane.y - 1);
    expect(errors.y + 40).toBeLessThan(pane.y + pane.height);
    expect(await page.$eval("#errors", (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
    expect(await page.locator(".cm-lintRange-error").textContent()).toBe("die");
  });

  test.for(["loop { say 1 }", 'loop { warn "x" }', "loop { print 1 }"])(
    "holds back the flood of %s, and stops",
    async (source) => {
      const page = await open(source);
      await page.locator("#output .note").waitFor();
      const shown = await page.textContent("#output");
      await page.click("#stop");
      expect([await page.textContent("#status"), await page.textContent("#output")]).toEqual(["Stopped", shown]);
    },
  );

  test("shows the end of a flood that ends", async () => {
    const page = await open('1e5.times { say _ }; say "the answer"');
    await finished(page);
    expect(await page.textContent("#output")).toMatch(/\n19999\n\n\(too much output.*\n…[^]*\n99999\nthe answer\n$/);
    const distanceFromEnd = () =>
      page.$eval("#scroller", (pane) => pane.scrollHeight - pane.scrollTop - pane.clientHeight);
    await expect.poll(distanceFromEnd, { timeout: 30_000 }).toBeLessThan(30);
  });

  test("shows every line of a program that then hangs", async () => {
    const page = await open("for i in (1..1000) { say i }; loop { }");
    await page.locator("#output", { hasText: "1000" }).waitFor();
    await page.click("#stop");
    expect(await page.textContent("#output")).toBe(Array.from({ length: 1000 }, (_, i) => `${i + 1}\n`).join(""));
  });

  test("keeps warnings in their order, and ends quietly at Sys.exit", async () => {
    const page = await open('say 1; STDERR.say(2); say 3; try { [1].each { Sys.exit(1) } } catch { say "no" }; say 4');
    await reaches(page, "Finished with status 1");
    expect(await Promise.all(["#output", "#output .warning", "#errors"].map((id) => page.textContent(id)))).toEqual([
      "1\n2\n3\n",
      "2\n",
      "",
    ]);
  });

  test("gives typed work back after a reload, and after an example: by the list, by Back and by undoing", async () => {
    const page = await typed("say 'mine'");
    await page.reload();
    expect(await sourceIn(page)).toBe("say 'mine'");
    const ways = [
      () => page.selectOption("#examples", { label: "say 'mine'" }),
      () => page.goBack(),
      () => page.press("#source .cm-content", "ControlOrMeta+z"),
    ];
    for (const giveBack of ways) {
      await page.selectOption("#examples", "./examples/3-classes.sf");
      expect(await sourceIn(page)).toContain("class");
      await giveBack();
      await expect.poll(() => sourceIn(page), { timeout: 30_000 }).toBe("say 'mine'");
    }
  });

  test("ends the old run when another link is opened", async () => {
    const page = await open('say "old"; loop { }');
    await page.locator("#output", { hasText: "old" }).waitFor();
    await page.evaluate(() => (location.hash = "#code=say%202"));
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    expect([await sourceIn(page), await page.textContent("#output"), await page.textContent("#status")]).toEqual([
      "say 2",
      "",
      "",
    ]);
  });

  test("completes by type, describes on hover, and formats", async () => {
    const page = await typed('say ["a","b"]');
    await page.keyboard.type(".flatte");
    await page.getByRole("option", { name: "flatten" }).click();
    await page.click("#format");
    expect(await sourceIn(page)).toBe('say ["a", "b"].flatten');
    await page
      .locator("#source .cm-line")
      .first()
      .hover({ position: { x: 160, y: 8 } });
    await page.locator(".cm-tooltip-hover", { hasText: "Array.flatten" }).waitFor();
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: path.join(process.env.SCREENSHOTS, "playground-hover.png") });
  });

  test("names its editors, and links to a tour whose examples open in it", async () => {
    const page = await open();
    for (const name of ["Sidef source", "Generated JavaScript", "Input"])
      expect(await page.getByRole("textbox", { name }).count()).toBe(1);
    const [tour] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Tour" }).click()]);
    await tour.getByRole("link", { name: "Open in the playground" }).first().click();
    await tour.click("#run");
    await finished(tour);
  });

  test("the dev server's first start runs the example without loading the page again", async () => {
    const settings = { root: path.join(root, "playground"), cacheDir: folderWith(), logLevel: "error" };
    const dev = await (await createServer({ ...settings, server: { host: "127.0.0.1", port: 0 } })).listen();
    const page = await browser.newPage();
    onTestFinished(() => page.close().then(() => dev.close()));
    page.setDefaultTimeout(100_000);
    let loads = 0;
    page.on("request", (request) => (loads += Number(request.isNavigationRequest())));
    await page.goto(dev.resolvedUrls.local[0]);
    await finished(page);
    expect(loads).toBe(1);
  });
});
