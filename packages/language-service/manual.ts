// Looks up built-in methods in the generated manual. packages/method-table/manual.ts writes it, and explains the fields.
import { parentOf } from "../transpiler/library/table.js";
import { MANUAL } from "./generated/manual.js";

export interface Entry {
  readonly type: string;
  readonly names: readonly string[];
  readonly isStatic: boolean;
  readonly parameters: readonly string[];
  readonly returns: string;
  readonly description: string;
  readonly example?: string;
}

const COMMON_TYPES = ["Number", "String", "Array", "Hash"];

let index: Map<string, Map<string, Entry>> | undefined;

/** By type, the commonest first, and then by name. */
function entries(): ReadonlyMap<string, ReadonlyMap<string, Entry>> {
  if (index) return index;
  index = new Map(COMMON_TYPES.map((type) => [type, new Map()]));
  for (const entry of JSON.parse(MANUAL) as Entry[]) {
    const methods = index.get(entry.type) ?? new Map<string, Entry>();
    index.set(entry.type, methods);
    for (const name of entry.names) methods.set(name, entry);
  }
  return index;
}

export const typeNames = (): string[] => [...entries().keys()];

export function entryFor(type: string | undefined, name: string): Entry | undefined {
  return type === undefined ? undefined : (entries().get(type)?.get(name) ?? entryFor(parentOf(type), name));
}

export function entriesNamed(name: string): Entry[] {
  return [...entries().values()].flatMap((methods) => methods.get(name) ?? []);
}

/** What a type answers to, its own methods first. Without a type, what any does. */
export function methodsOf(type?: string): Map<string, Entry> {
  const lineage = type === undefined ? typeNames() : [];
  for (let ancestor = type; ancestor !== undefined; ancestor = parentOf(ancestor)) lineage.push(ancestor);
  const methods = new Map<string, Entry>();
  for (const owner of lineage)
    for (const [name, entry] of entries().get(owner) ?? []) if (!methods.has(name)) methods.set(name, entry);
  return methods;
}
