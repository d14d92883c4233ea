// Makes a clone ready to use: installs the dependencies if they are missing, and builds.
import { execSync } from "node:child_process";
import fs from "node:fs";

if (fs.existsSync(new URL("../node_modules/esbuild", import.meta.url))) await import("./build.mjs");
else execSync("npm ci --no-audit --no-fund", { stdio: "inherit" });
