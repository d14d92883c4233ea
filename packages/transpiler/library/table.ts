// What the compiler knows of the runtime, read on demand from the generated table.
//
// METHODS has a line for each method name: the name, then for each type that has it a tab and
// `EXPORT NEEDS RESULT OPERANDS FLOW`. NEEDS indexes rows of `types <tab> method names <tab> flag <tab> effects <tab> weight <tab> loops`, which say what
// becomes reachable once that function is linked.
import { METHODS, NEEDS, PARENTS, SUPPORT } from "../generated/table.js";

export type SupportName = keyof typeof SUPPORT;

export interface Needs {
  readonly types: readonly string[];
  readonly names: readonly string[];
  /** `computed`: it calls a method that an argument names. `reflects`: it may reach any method. */
  readonly flag: "" | "computed" | "reflects";
  /** Whether it touches files, the clock, chance or anything else that a second run would not find the same. */
  readonly hasEffects: boolean;
  /** Whether it is missing from the command's lighter bundle of the runtime. */
  readonly isHeavy: boolean;
  /** Whether it runs a loop that a block's `break` can end. */
  readonly loops: boolean;
}

export interface BuiltInMethod {
  /** The name that it was looked up by. */
  readonly name: string;
  readonly type: string;
  /** Its name in the runtime's exports. */
  readonly exportName: string;
  readonly needs: number;
  /** Its result type, as TypeScript spells it. */
  readonly returns: string;
  /** A letter for each operand, the receiver first; see `operandKind`. */
  readonly operands: string;
  readonly flow?: Flow;
}

/** What a method of an Array or a Hash does with its receiver. docs/contributing.md explains each. */
const FLOWS = ["reads", "selects", "picks", "totals", "stores", "keeps", "repeats"] as const;
export type Flow = (typeof FLOWS)[number];

/** What the method makes of an operand: `b`lock, `s`tring, `v`alue as it is, `c`onverted, or `t`ype. */
export function operandKind({ operands }: BuiltInMethod, position: number): string | undefined {
  const final = operands.at(-1);
  return (operands[position] ?? (final === final?.toUpperCase() ? final : undefined))?.toLowerCase();
}

/** Whether the method may call the operand. One that loops may take a block in the place of any Value. */
export function mayCallOperand(method: BuiltInMethod, position: number): boolean {
  const kind = operandKind(method, position);
  return kind === "b" || (kind === "v" && position > 0 && method.operands[0] !== "b" && needsAt(method.needs).loops);
}

/** Whether a built-in method of that name may call the operand at that position, or any operand. */
export function takesBlock(name: string, position?: number): boolean {
  return builtInMethods(name).some((method) =>
    position === undefined
      ? [...method.operands].some((_, i) => mayCallOperand(method, i))
      : mayCallOperand(method, position),
  );
}

const byName = new Map<string, readonly BuiltInMethod[]>();
const words = (text: string): string[] => (text === "" ? [] : text.split(" "));

/** Every built-in method of that name, whatever its type. */
export function builtInMethods(name: string): readonly BuiltInMethod[] {
  let methods = byName.get(name);
  if (!methods) {
    const start = /^\S+$/.test(name) ? METHODS.indexOf(`\n${name}\t`) : -1;
    const entries =
      start < 0 ? [] : METHODS.slice(start + name.length + 2, METHODS.indexOf("\n", start + 1)).split("\t");
    methods = entries.map(words).map(([exportName, needs, returns, operands, flow]) => ({
      name,
      type: exportName.split("$")[0],
      exportName,
      needs: Number(needs),
      returns,
      operands,
      flow: FLOWS.find((known) => known === flow),
    }));
    byName.set(name, methods);
  }
  return methods;
}

/** The method that a value of `type` answers to `name` with. */
export function resolveBuiltIn(type: string, name: string): BuiltInMethod | undefined {
  return (
    builtInMethods(name).find((method) => method.type === type) ??
    (PARENTS[type] ? resolveBuiltIn(PARENTS[type], name) : undefined)
  );
}

export function parentOf(type: string): string | undefined {
  return PARENTS[type] || undefined;
}

export function isBuiltInType(name: string): boolean {
  return Object.hasOwn(PARENTS, name);
}

export function descendsFrom(type: string | undefined, ancestor: string): boolean {
  return type !== undefined && (type === ancestor || descendsFrom(parentOf(type), ancestor));
}

export function allMethodNames(): string[] {
  return Array.from(METHODS.matchAll(/\n([^\t\n]+)/g), (match) => match[1]);
}

const needsRead: Needs[] = [];

export function needsAt(index: number): Needs {
  return (needsRead[index] ??= readNeeds(index));
}

function readNeeds(index: number): Needs {
  const [types, names, flag, effects, weight, loops] = NEEDS[index].split("\t");
  return {
    types: words(types),
    names: words(names),
    flag: flag as Needs["flag"],
    hasEffects: effects !== "",
    isHeavy: weight !== "",
    loops: loops !== "",
  };
}

export function supportNeeds(name: SupportName): number {
  return parseInt(SUPPORT[name]);
}

/** Its result type, as TypeScript spells it. */
export function supportResult(name: SupportName): string {
  return SUPPORT[name].slice(SUPPORT[name].indexOf(" ") + 1);
}

function isSupport(name: string): name is SupportName {
  return Object.hasOwn(SUPPORT, name);
}

export function supportForType(type: string): SupportName {
  const name = `${type}Type`;
  if (!isSupport(name)) throw new Error(`the runtime exports no ${name}`);
  return name;
}

let sentNames: ReadonlySet<string> | undefined;

/** Every method that some part of the runtime calls by a literal name. */
export function namesSentByRuntime(): ReadonlySet<string> {
  return (sentNames ??= new Set(NEEDS.flatMap((row) => words(row.split("\t")[1]))));
}

export function isOverriddenByArraySubtype(name: string): boolean {
  return builtInMethods(name).some(({ type }) => type !== "Array" && descendsFrom(type, "Array"));
}
