// A string as the name of a method or of a module.
import { SidefError } from "../../model/errors.js";
import type { Value, Values } from "../../model/value.js";
import { ask, methodOf } from "../../values/dispatch.js";

/**
 * Calls the method with this name on `receiver`.
 * @method String run
 * @linked
 */
export function runNamed(name: string, receiver: Value, ...args: Value[]): Values {
  return methodOf(receiver, name)(receiver, ...args);
}

/**
 * Loads the module with this name, and tells whether that worked.
 * @method String use
 */
export function useModule(name: string): boolean {
  try {
    return ask(name, "require") !== undefined;
  } catch (error) {
    if (error instanceof SidefError) return false;
    throw error;
  }
}
