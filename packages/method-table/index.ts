// The compiler's first phase, which runs when the project is built. It reads the runtime's source, and generates
// the wrappers of its methods and the table through which the rest of the compiler knows it.
import fs from "node:fs";
import path from "node:path";
import { readExamples } from "./examples.js";
import { type Library, libraryOf } from "./library.js";
import { type Entry, manualModule, manualOf } from "./manual.js";
import { tableModule, wrappersModule } from "./modules.js";
import type { Needs } from "./needs.js";
import { readRuntime } from "./read.js";

/** `root` is the project's folder. */
export function readLibrary(root: string): Library {
  return libraryOf(readRuntime(path.join(root, "packages")));
}

export function readManual(root: string, library: Library = readLibrary(root)): Entry[] {
  return manualOf(library, readExamples(path.join(root, "packages/method-table/examples")));
}

/** `isHeavy` tells what the build leaves out of the command's lighter bundle of the runtime. */
export function generateMethodTable(root: string, isHeavy: (needs: Needs) => boolean): Library {
  const library = readLibrary(root);
  const write = (file: string, text: string): void => {
    const target = path.join(root, "packages", file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  };
  write("runtime/generated/methods.ts", wrappersModule(library));
  write("transpiler/generated/table.ts", tableModule(library, isHeavy));
  write("language-service/generated/manual.ts", manualModule(readManual(root, library)));
  return library;
}
