import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const onPath = (...names) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

/** The browsers that CHROMIUM and FIREFOX name, or those on the PATH. */
const chromiumPath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
const firefoxPath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");

/** Browser tests are skipped on a machine without one, but never in CI. */
export const lacksBrowser = !chromiumPath && !process.env.CI;
export const lacksFirefox = !firefoxPath && !process.env.CI;

export function launchBrowser() {
  return chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}

/** Playwright drives only its own build of Firefox, so this is a browser of Puppeteer's. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: firefoxPath, timeout: 100_000 });
}
