// Runs the built command as a user would, in a scratch folder.
import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const sfcPath = path.join(root, "packages/cli/bin/sfc.js");

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "sidef-js-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds the given files, removed when the test file ends. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(scratch, "case-"));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

export function execute(command, args, { cwd = folderWith(), input = "", env = {} } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, TZ: "UTC", NO_COLOR: "1", NODE_EXTRA_CA_CERTS: undefined, ...env },
  });
  const [out, err] = [child.stdout, child.stderr].map((stream) => {
    const chunks = [];
    stream.on("data", (chunk) => chunks.push(chunk));
    return chunks;
  });
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) =>
      resolve({ status, signal, stdout: Buffer.concat(out).toString(), stderr: Buffer.concat(err).toString() }),
    );
  });
}

export const node = (args, options) => execute(process.execPath, args, options);
export const sfc = (args, options) => node([sfcPath, ...args], options);

/** Runs a program as `main.sf`. */
export const runSidef = (source, { args = [], flags = [], ...options } = {}) =>
  sfc(["run", ...flags, "main.sf", ...args], { cwd: folderWith({ "main.sf": source }), ...options });

/** Builds a program and runs it with plain Node, where the native helper is installed or where it is not. */
export async function runBuilt(source, { helper }) {
  // A package that fails to load hides any copy installed in a folder above.
  const broken = helper ? {} : { "node_modules/koffi/index.js": 'throw new Error("built for another system");' };
  const cwd = folderWith({ "main.sf": source, ...broken });
  await sfc(["build", "main.sf", "-o", "main.mjs"], { cwd });
  if (helper) fs.symlinkSync(path.join(root, "node_modules"), path.join(cwd, "node_modules"));
  return node(["main.mjs"], { cwd });
}

/** Runs a shell script in which `sfc` is the command. */
export function shell(script, cwd, env) {
  const bin = folderWith();
  fs.symlinkSync(sfcPath, path.join(bin, "sfc"));
  const PATH = [bin, path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  return execute("bash", ["-c", script], { cwd, env: { PATH, ...env } });
}
