// The comment through which a program that is not bundled tells `start.ts` where it needs its stack.
import type { Placement } from "../runtime/host/stack.js";

export function planNote(plan: Placement): string {
  return `// sidef-js stack: ${plan}\n`;
}

export function planNotedIn(file: string): Placement | undefined {
  try {
    // Only a note at the end counts, since one elsewhere belongs to a module that has been bundled into the file.
    const text = process
      .getBuiltinModule("fs")
      .readFileSync(file, "utf8")
      .replace(/\/\/# sourceMappingURL=.*\n$/, "");
    return (["large", "main-thread", "forking"] as const).find((plan) => text.endsWith(`\n${planNote(plan)}`));
  } catch {
    return undefined;
  }
}
