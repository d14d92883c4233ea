import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The Chromium that CHROMIUM names, or the one on the PATH. */
const chromiumPath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

/** Browser tests are skipped on a machine without one, but never in CI. */
export const lacksBrowser = !chromiumPath && !process.env.CI;

export function launchBrowser() {
  return chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  });
}
