// The only door to Node. Built-in modules are fetched at run time, so one runtime serves browsers too.
import { fail } from "../model/errors.js";

interface BuiltInModules {
  child_process: typeof import("node:child_process");
  crypto: typeof import("node:crypto");
  fs: typeof import("node:fs");
  module: typeof import("node:module");
  net: typeof import("node:net");
  os: typeof import("node:os");
  path: typeof import("node:path");
  stream: typeof import("node:stream");
  tty: typeof import("node:tty");
  url: typeof import("node:url");
  util: typeof import("node:util");
  v8: typeof import("node:v8");
  worker_threads: typeof import("node:worker_threads");
}

/**
 * The Node process, or `undefined` in a browser.
 * @effects
 */
export function nodeProcess(): NodeJS.Process | undefined {
  const { process } = globalThis as { process?: NodeJS.Process };
  return typeof process?.getBuiltinModule === "function" ? process : undefined;
}

/** @effects */
export function requireProcess(): NodeJS.Process {
  return (
    nodeProcess() ??
    fail("files, processes and the system are not available here", "this part of Sidef needs Node 20.19 or later")
  );
}

/** @effects */
export function nodeModule<Name extends keyof BuiltInModules>(name: Name): BuiltInModules[Name] {
  return requireProcess().getBuiltinModule(name) as BuiltInModules[Name];
}

/** Deno and Bun stand in for Node, but their threads and their stacks are not Node's. */
export function isNodeItself(): boolean {
  const versions = nodeProcess()?.versions;
  return versions !== undefined && !versions.deno && !versions.bun;
}

/** The flag that a program which forks is started with. Its children would lack every thread but the one that forked. */
export const SINGLE_THREADED = "--single-threaded";

export function canStartThreads(): boolean {
  return isNodeItself() && !requireProcess().execArgv.includes(SINGLE_THREADED);
}
