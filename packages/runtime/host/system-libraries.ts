// Finds the system's GMP and MPFR, when a computation first asks for them. Nothing of either is shipped.
import { accelerate } from "../math/long/acceleration.js";
import { offerLibraries, type SystemFloats, type SystemLibraries } from "../math/long/system.js";
import { bindGmp, type Gmp } from "./gmp.js";
import { bindMpfr } from "./mpfr.js";
import { type NativeLibrary, openLibrary } from "./native.js";
import { nodeProcess } from "./node.js";

/** The version is that of the binary interface, which GMP has kept since 5.0 and MPFR since 4.0. */
function bindLibrary<T>(name: string, version: number, bind: (library: NativeLibrary) => T): T | undefined {
  const paths =
    nodeProcess()?.platform === "darwin"
      ? ["/opt/homebrew", "/usr/local", "/opt/local"].map((prefix) => `${prefix}/lib/lib${name}.${version}.dylib`)
      : [`lib${name}.so.${version}`];
  for (const path of paths) {
    try {
      const library = openLibrary(path);
      return library && bind(library);
    } catch {
      // Missing, too old or broken: the portable code gives the same results.
    }
  }
  return undefined;
}

export function systemLibraries(): SystemLibraries {
  let gmp: Gmp | undefined | null = null;
  let mpfr: SystemFloats | undefined | null = null;
  const integers = (): Gmp | undefined => (gmp === null ? (gmp = bindLibrary("gmp", 10, bindGmp)) : gmp);
  const floats = (): SystemFloats | undefined => {
    const base = integers();
    return mpfr === null ? (mpfr = base && bindLibrary("mpfr", 6, (library) => bindMpfr(library, base))) : mpfr;
  };
  return { integers, floats };
}

/** For a host that runs programs beside the native helper. It loads nothing yet. */
export function offerSystemLibraries(): void {
  accelerate();
  if (nodeProcess()?.env.SIDEF_NATIVE !== "0") offerLibraries(systemLibraries());
}
