import { nodeModule } from "../node.js";

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";
const ATTEMPTS = 1000;

/** Fills the template's final X's at random until `create`, which must be exclusive, finds a free name. */
export function createUnique<T>(
  template: string,
  suffix: string,
  create: (name: string) => T,
): [name: string, created: T] {
  for (let attempts = 1; ; attempts++) {
    const name = template.replace(/X(?=X*$)/g, () => LETTERS[nodeModule("crypto").randomInt(LETTERS.length)]) + suffix;
    try {
      return [name, create(name)];
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST" || attempts === ATTEMPTS) throw error;
    }
  }
}
