// The POSIX calls that Node lacks, through the optional package koffi. It is loaded at the first such call.
import { fail } from "../model/errors.js";
import { nodeModule, requireProcess } from "./node.js";
import { systemError } from "./status.js";
import { retrying } from "./waiting.js";

type Argument = number | bigint | string | ArrayBufferView | readonly (string | Uint8Array | null)[] | null;
type NativeFunction = (...args: Argument[]) => number;

interface Helper {
  errno(): number;
  load(path: string | null): NativeLibrary;
  readonly library: NativeLibrary;
}

export interface NativeLibrary {
  func(prototype: string): NativeFunction;
}

let helper: Helper | null | undefined;
const bound = /* @__PURE__ */ new Map<string, NativeFunction>();

/** The package is sought from the script that Node started, directly and as a dependency of sidef-js. */
function loadHelper(): Helper | null {
  const process = requireProcess();
  if (process.platform === "win32") return null;
  const { createRequire } = nodeModule("module");
  const script = (): string => nodeModule("fs").realpathSync(process.mainModule?.filename ?? process.argv[1]);
  for (const origin of [() => createRequire(script()).resolve("sidef-js/package.json"), script]) {
    try {
      const koffi = createRequire(origin())("koffi") as Omit<Helper, "library">;
      return { errno: koffi.errno, load: koffi.load, library: koffi.load(null) };
    } catch {
      // Not installed there, or built for another system.
    }
  }
  return null;
}

export function hasNativeHelper(): boolean {
  if (helper === undefined) helper = loadHelper();
  return helper !== null;
}

/** A shared library of the system. It throws if there is none of that name. */
export function openLibrary(path: string): NativeLibrary | undefined {
  return hasNativeHelper() ? helper?.load(path) : undefined;
}

/** The C function with this prototype. */
export function native(prototype: string): NativeFunction {
  if (!hasNativeHelper())
    fail(
      `the system call \`${/(\w+)\(/.exec(prototype)?.[1]}\` needs the native helper, which is not available`,
      "on Linux or macOS, install the npm package `koffi` where this program can find it",
    );
  if (!bound.has(prototype)) bound.set(prototype, (helper as Helper).library.func(prototype));
  return bound.get(prototype) as NativeFunction;
}

/** The result of a C function that reports failure with -1; a failure is thrown as Node's own calls throw theirs. */
export function checked(result: number): number {
  if (result === -1) throw systemError((helper as Helper).errno());
  return result;
}

export function systemCall(prototype: string, ...args: Argument[]): number {
  const call = native(prototype);
  return retrying(() => checked(call(...args)), false);
}

export function controlDescriptor(descriptor: number, command: number, argument: number): number {
  return systemCall("int fcntl(int, int, ...)", descriptor, command, "int", argument);
}

/** Whether programs that this one starts get the descriptor. */
export function setInherited(descriptor: number, inherited: boolean): void {
  const F_SETFD = 2;
  controlDescriptor(descriptor, F_SETFD, Number(!inherited));
}
