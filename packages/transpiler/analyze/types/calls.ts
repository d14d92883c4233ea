// Values going into calls, and coming out of them.
import type { Expr, Of, Overload, Signature } from "../../ir/nodes.js";
import { type Facts, isRedefined } from "../../ir/program.js";
import { bind, builtInTypeOf, namesOf } from "../../ir/signatures.js";
import { ANY, BLOCK, INSTANCE, MANY, NIL, OTHER, PLAIN_ARRAY, UNKNOWN } from "../../ir/types.js";
import { admittedBy, type Heap } from "./heap.js";
import { candidatesFor, Library } from "./library.js";
import type { Objects } from "./objects.js";
import { anyOf, isAnonymous, join, membersOf, NO_VALUE, oneOf, restrict, type Unit, type Value } from "./values.js";

interface Arguments {
  readonly values: readonly Value[];
  /** For each `name: value`, the name. The value is then that of the part after the colon. */
  readonly names: readonly (string | undefined)[];
}

/** These names call a block that receives them. */
export const CALLS_BLOCK: ReadonlySet<string> = new Set(["call", "run", "do"]);

/** A call that may reach more methods than this is not followed into them, which keeps the work linear. */
const MOST_TARGETS = 12;

export class Calls {
  private readonly library: Library;
  private readonly libraryResults = new Map<string, Value>();

  constructor(
    private readonly heap: Heap,
    private readonly objects: Objects,
    private readonly facts: Facts,
    /** Brings a closure's result up to date, if that can be done now. */
    private readonly analyse: (unit: Unit) => void,
  ) {
    this.library = new Library(heap, objects);
  }

  private unknown(values: readonly Value[]): Value {
    for (const value of values) this.heap.escape(value);
    return anyOf(UNKNOWN);
  }

  /** The arguments as a callee sees them that does not bind names. */
  private reified({ values, names }: Arguments): Value[] {
    return values.map((value, i) => (names[i] === undefined ? value : restrict(this.unknown([value]), OTHER)));
  }

  private enter(unit: Unit, argumentAt: (position: number) => Value): Value {
    unit.closure.parameters.forEach((parameter, i) => this.heap.flow(argumentAt(i), this.heap.cellOf(parameter)));
    this.analyse(unit);
    return this.heap.resultOf(unit);
  }

  private callClosure(unit: Unit, values: readonly Value[]): Value {
    const { parameters, hasRest } = unit.closure;
    const firstList = values.findIndex(({ type }) => type & MANY);
    const from = (start: number): Value =>
      values.slice(start).reduce((all, value) => join(all, membersOf(value)), NO_VALUE);
    return this.enter(unit, (i) => {
      const isAfterList = firstList >= 0 && firstList <= i;
      if (hasRest && i === parameters.length - 1)
        return this.heap.container(parameters[i], PLAIN_ARRAY, from(isAfterList ? firstList : i));
      return isAfterList ? join(from(firstList), anyOf(NIL)) : (values[i] ?? anyOf(NIL));
    });
  }

  private callOverload({ formals, body }: Overload, args: Arguments): Value {
    const closure = this.heap.definitions.get(body);
    if (!closure) return this.unknown(args.values);
    const { values, names } = args;
    const firstList = values.findIndex(({ type }) => type & MANY);
    const hidesNames = this.facts.hasLooseNames && values.some(({ type }) => type & OTHER);
    // The values before the first list are where they seem to be, unless a name may take their parameter.
    const certain = hidesNames || names.some((name) => name !== undefined) ? 0 : firstList;
    const bound =
      firstList < 0 && !hidesNames
        ? bind(formals, names)
        : formals.map((_, i) =>
            i < certain && !formals[i].rest ? [i] : [...values.keys()].slice(Math.min(i, certain)),
          );
    if (!bound) return NO_VALUE;
    const given = formals.map((formal, i) => {
      const all = bound[i].reduce(
        (sum, at) => join(sum, formal.rest || names[at] === undefined ? membersOf(values[at]) : oneOf(values[at])),
        anyOf(hidesNames ? ANY : 0),
      );
      if (formal.demands.some(({ kind }) => kind !== "type")) this.heap.escape(all);
      if (formal.rest) return this.heap.container(formal, PLAIN_ARRAY, all);
      const mayBeAbsent = formal.isOptional && (bound[i].length === 0 || firstList >= 0 || hidesNames);
      // The binder turns a JavaScript Map or the like into the type that the parameter demands.
      const converted = this.facts.isOpen && formal.hasType && all.type & OTHER ? admittedBy(formal) : 0;
      return join(restrict(all, admittedBy(formal)), anyOf(converted | (mayBeAbsent ? NIL : 0)));
    });
    return given.includes(NO_VALUE) || given.some(({ type }) => type === 0)
      ? NO_VALUE
      : this.enter(this.heap.unitOf(closure), (i) => given[i]);
  }

  private callSignatures(signatures: readonly (Signature | undefined)[], args: Arguments): Value {
    let result = NO_VALUE;
    for (const signature of signatures) {
      if (!signature) result = join(result, this.unknown(args.values));
      for (const overload of signature?.overloads ?? []) result = join(result, this.callOverload(overload, args));
    }
    return result;
  }

  /** `name` is what they all answer to. */
  private callAnyOf(signatures: readonly (Signature | undefined)[], name: string, args: Arguments): Value {
    if (signatures.length <= MOST_TARGETS) return this.callSignatures(signatures, args);
    this.objects.expose(name);
    return this.unknown(args.values);
  }

  /** Calls the blocks among the callee's values. */
  private callBlocks(callee: Value, args: Arguments): Value {
    let result = NO_VALUE;
    for (const { unit, signature } of restrict(callee, BLOCK).sites) {
      const given = signature
        ? this.callSignatures([signature], args)
        : unit
          ? this.callClosure(unit, this.reified(args))
          : this.unknown(args.values);
      result = join(result, given);
    }
    return result;
  }

  invoke(node: Of<"invoke" | "call">, [callee, ...values]: readonly Value[]): Value {
    const [target, ...operands] = node.args;
    const args = { values, names: namesOf(operands) };
    if (target.op === "get" && target.local.signature) return this.callSignatures([target.local.signature], args);
    const result = this.callBlocks(callee, args);
    const object = restrict(callee, ~(BLOCK | NIL));
    return object.type === 0 ? result : join(result, this.send(node, "call", [object, ...values]));
  }

  send(node: Expr, name: string, operands: readonly Value[]): Value {
    const { facts } = this;
    if (operands.length === 0) return NO_VALUE;
    // If the first operand is a list, any value may turn out to be the receiver.
    const values = operands[0].type & MANY ? [operands.map(membersOf).reduce(join), operands.reduce(join)] : operands;
    const names = operands[0].type & MANY ? [] : namesOf(node.args);
    const [receiver] = values;
    const rest = { values: values.slice(1), names: names.slice(1) };
    const object = node.args.slice(0, 1).every((operand) => builtInTypeOf(operand) === undefined)
      ? restrict(receiver, INSTANCE | OTHER)
      : NO_VALUE;
    if (
      isRedefined(facts, name) ||
      (facts.forwards && object.type) ||
      (values !== operands && node.args.some(({ op }) => op === "named"))
    ) {
      if (object.type) this.objects.expose(name);
      if (isRedefined(facts, name)) this.objects.expose(name);
      this.callLibrary(node, name, receiver, rest);
      return this.unknown(values);
    }
    let result = NO_VALUE;
    if (object.type) {
      const isConstruction = name === "new" || name === "call";
      const withSelf = { values: [object, ...rest.values], names: [undefined, ...rest.names] };
      for (const each of isConstruction ? ["new", "call"] : [name])
        result = join(result, this.callAnyOf(facts.methods.get(each) ?? [], each, withSelf));
      if (isConstruction) result = join(result, this.callAnyOf(this.objects.constructors, name, rest));
      if (facts.attributes.has(name)) result = join(result, this.objects.readAttribute(object, name));
    }
    if (!CALLS_BLOCK.has(name)) return join(result, this.callLibrary(node, name, receiver, rest));
    return join(
      join(result, this.callBlocks(receiver, rest)),
      this.callLibrary(node, name, restrict(receiver, ~BLOCK), rest),
    );
  }

  /** Most calls pass nothing that inference follows, and then only the types and the constants matter. */
  private callLibrary(node: Expr, name: string, receiver: Value, args: Arguments): Value {
    let key: string | undefined = isAnonymous(receiver) ? `${name} ${receiver.type}` : undefined;
    for (const value of args.values) key = key !== undefined && isAnonymous(value) ? `${key} ${value.type}` : undefined;
    for (const operand of node.args) {
      if (operand.op === "const")
        key &&= `${key} ${typeof operand.value === "number" ? Math.sign(operand.value) : `"${operand.value}`}`;
      else if (
        operand.op === "runtime" ||
        operand.op === "array" ||
        operand.op === "named" ||
        (operand.op === "send" && operand.name === "...")
      )
        key = undefined;
      else key &&= `${key} .`;
    }
    const known = key === undefined ? undefined : this.libraryResults.get(key);
    const result = known ?? this.callCandidates(node, name, receiver, args);
    if (key !== undefined && !known && isAnonymous(result)) this.libraryResults.set(key, result);
    return result;
  }

  private callCandidates(node: Expr, name: string, receiver: Value, args: Arguments): Value {
    let result = NO_VALUE;
    const candidates = candidatesFor(name, node.args[0], receiver.type);
    // Another module may have given the name to a built-in type.
    const covered = candidates.reduce((all, [, bits]) => all | bits, NIL);
    if (this.facts.isOpen && receiver.type & ~covered) result = this.unknown([receiver, ...args.values]);
    for (const [method, bits] of candidates)
      result = join(result, this.library.call(node, method, [restrict(receiver, bits), ...this.reified(args)]));
    return result;
  }
}
