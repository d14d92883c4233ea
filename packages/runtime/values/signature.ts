import { type Block, identityOf, type Value } from "../model/value.js";

export interface Parameter {
  readonly name: string;
  /** The name of the type or subset that it demands. */
  readonly type?: string;
  /** Tests the type alone. */
  readonly isOfType?: (value: Value) => boolean;
  /** Tests the subset, the guard block or the expected value. */
  readonly accepts?: (value: Value) => boolean;
  readonly optional?: boolean;
  /** `*` collects the remaining arguments in an Array, and `:` in a Hash. */
  readonly rest?: "*" | ":";
}

/** One definition of a function. The body takes one argument for each parameter, already checked. */
export interface Overload {
  /** Absent for a built-in method behind a user's overloads, which takes whatever they refuse. */
  readonly parameters?: readonly Parameter[];
  readonly body: Block;
}

export interface Signature {
  readonly name: string;
  readonly kind: "func" | "method" | "class";
  readonly overloads: Overload[];
  /** The overloads to try after this function's own: those of the methods that it overrides. */
  inherited?: () => readonly Overload[];
}

/** A function, a method or a constructor. Plain blocks carry no signature, and check nothing. */
export type SignedBlock = Block & { signature?: Signature };

export function describeParameters(parameters: readonly Parameter[] = []): string {
  return parameters
    .map(({ name, type, rest, optional }) => `${type ? `${type} ` : ""}${rest ?? ""}${name}${optional ? " = nil" : ""}`)
    .join(", ");
}

export function describeBlock(block: SignedBlock): string {
  const { signature } = block;
  const opening = signature ? `func (${describeParameters(signature.overloads[0].parameters)}) {` : "{|_|";
  return `${opening} #\`(${signature?.name ?? "__BLOCK__"}|${identityOf(block)}) ... }`;
}
