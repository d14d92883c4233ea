// The warning for a program that makes calls which Node lacks, since the native helper is not bundled with it.
import type { CompiledModule } from "../../loader/compiling.js";

/** What fails without the helper: its name for the user, its words in a source, and its exports in the runtime. */
const FEATURES: readonly (readonly [name: string, words: RegExp, ...exports: string[]])[] = [
  ["forking", /\b(?:f?fork|thr|thread|start)\b/, "Sys$forkProcess", "Block$forkBlock", "Block$forkForResult"],
  ["signal handlers", /\bSig\W+[A-Z]/, "SigType"],
  ["alarms", /alarm\b/, "Sys$alarm", "Sys$alarmMicroseconds"],
  ["process groups", /\b[gs]etpgrp\b/, "Sys$processGroup", "Sys$setProcessGroup"],
  ["`getpriority`", /\bgetpriority\b/, "Sys$priorityOf"],
  ["file locks", /\b(?:f|un)?lock\b/, "FileHandle$changeLock", "FileHandle$lock", "FileHandle$unlock"],
  ["`fcntl`", /\bfcntl\b/, "FileHandle$controlHandle"],
  ["`chroot`", /\bchroot\b/, "Dir$changeRoot"],
  ["sockets", /\bSocket\b/, "Socket$openSocket", "Socket$openSocketPair"],
];

/** A word alone may be in a comment, and an export alone may be linked only because its type is. */
function featuresOf({ code, map }: CompiledModule): string[] {
  const imported: string[] = /^import\s*\{([^}]*)\}/.exec(code)?.[1].match(/[\w$]+/g) ?? [];
  const isLinked = (name: string): boolean => imported.includes(name) || imported.includes("linkEverything");
  const source = map?.sourcesContent.join("\n") ?? "";
  return FEATURES.flatMap(([name, words, ...exports]) => (words.test(source) && exports.some(isLinked) ? name : []));
}

export function helperWarning(modules: readonly CompiledModule[]): { message: string; hint: string } | undefined {
  const features = [...new Set(modules.flatMap(featuresOf))];
  if (features.length === 0) return undefined;
  return {
    message: `the built program needs the native helper for ${features.join(", ")}`,
    hint: "install the npm package `koffi` where the program will run",
  };
}
