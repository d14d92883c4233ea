// What the library's methods give, and what they do with their operands, as far as their declarations tell.
import type { Expr } from "../../ir/nodes.js";
import { builtInTypeOf } from "../../ir/signatures.js";
import {
  ARRAY,
  ARRAY_SUBTYPE,
  BLOCK,
  BOOL,
  HASH,
  INSTANCE,
  INT,
  isOnly,
  MANY,
  NIL,
  NUM,
  OTHER,
  PLAIN_ARRAY,
  RANGE,
  STRING,
  type Type,
  TYPE_NAMES,
} from "../../ir/types.js";
import { typeOfElements, typeOfResult } from "../../library/result-types.js";
import {
  type BuiltInMethod,
  builtInMethods,
  descendsFrom,
  mayCallOperand,
  needsAt,
  operandKind,
  resolveBuiltIn,
} from "../../library/table.js";
import { namesPassed } from "../passed-names.js";
import { arithmeticType } from "./arithmetic.js";
import type { Heap } from "./heap.js";
import type { Objects } from "./objects.js";
import { anyOf, join, membersOf, NO_VALUE, restrict, type Value } from "./values.js";

/** A method, and the receivers that it answers for. */
export type Candidate = readonly [BuiltInMethod, Type];

const candidatesByName = new Map<string, readonly Candidate[]>();

function allCandidates(name: string): readonly Candidate[] {
  let found = candidatesByName.get(name);
  if (!found) {
    const methods = builtInMethods(name);
    const resolved = [...TYPE_NAMES, [INSTANCE, "Object"] as const].flatMap(([bits, type]): Candidate[] => {
      const method = methods.length > 0 ? resolveBuiltIn(type, name) : undefined;
      return method ? [[method, bits]] : [];
    });
    const isSubtype = ({ type }: BuiltInMethod): boolean => type !== "Array" && descendsFrom(type, "Array");
    // A type answers to its own methods, so any method may meet an OTHER.
    found = [
      ...resolved,
      ...methods.map((method): Candidate => [method, OTHER | (isSubtype(method) ? ARRAY_SUBTYPE : 0)]),
    ];
    candidatesByName.set(name, found);
  }
  return found;
}

/** The built-in methods that a call may reach. */
export function candidatesFor(name: string, receiver: Expr | undefined, type: Type): readonly Candidate[] {
  const typeName = receiver && builtInTypeOf(receiver);
  if (typeName === undefined) return allCandidates(name).filter(([, bits]) => bits & type);
  const method = resolveBuiltIn(typeName, name);
  return method ? [[method, OTHER]] : [];
}

const HOLDS_NOTHING = NIL | BOOL | NUM | STRING | RANGE;

export class Library {
  constructor(
    private readonly heap: Heap,
    private readonly objects: Objects,
  ) {}

  /** `values` are those of the node's operands, with the receiver cut down to what reaches the method. */
  call(node: Expr, method: BuiltInMethod, values: readonly Value[]): Value {
    const [receiver, ...args] = values;
    const types = values.map(({ type }) => type);
    const refined = arithmeticType(method.exportName, types, node.args[1]);
    const declared = refined ?? typeOfResult(method.returns);
    if (types.every((type) => isOnly(type, NIL | BOOL | NUM)) && isOnly(declared, HOLDS_NOTHING))
      return anyOf(declared);
    this.exposeMethods(node, method, values);
    const flow = receiver.type & OTHER ? undefined : method.flow;
    const callsBack = args.some(({ type }, i) => type & BLOCK || (operandKind(method, i + 1) === "b" && type !== NIL));
    const items = args.reduce((all, arg) => join(all, membersOf(arg)), NO_VALUE);
    const contents = (): Value => this.heap.contentsOf(receiver, ARRAY | HASH);
    if (flow === "stores") {
      this.heap.put(items, receiver, ARRAY);
      return receiver;
    }
    if (flow === "repeats" && args.length === 1 && !callsBack)
      return this.heap.container(node, PLAIN_ARRAY, join(items, anyOf(types[1] & MANY ? NIL : 0)));
    if (!flow || flow === "repeats") for (const value of values) this.heap.escape(value);
    else {
      this.objects.inspect(receiver);
      if (isOnly(declared, HOLDS_NOTHING) && !callsBack) this.objects.inspect(items);
      else this.heap.escape(items);
      const sendsNames = needsAt(method.needs).names.some((name) => name !== "run");
      const handsOut =
        (flow === "reads" || flow === "totals") && !isOnly(declared, HOLDS_NOTHING) && !typeOfElements(method.returns);
      if (callsBack || sendsNames || handsOut) this.heap.leakContents(receiver);
    }
    const fresh = (): Value =>
      this.heap.container(node, receiver.type & ARRAY_SUBTYPE ? ARRAY : PLAIN_ARRAY, contents());
    switch (flow) {
      case "keeps":
        this.heap.put(anyOf(NIL), receiver, ARRAY);
        return receiver;
      case "selects":
        return fresh();
      case "picks":
        return join(join(contents(), anyOf(NIL)), args.length > 0 && !isOnly(items.type, BLOCK) ? fresh() : NO_VALUE);
      case "totals":
        if (args.length === 0 && isOnly(contents().type, NUM | NIL))
          return anyOf(isOnly(contents().type, INT | NIL) ? INT : NUM);
    }
    const elements = typeOfElements(method.returns);
    return elements ? this.heap.container(node, ARRAY, anyOf(elements)) : anyOf(declared);
  }

  /** Notes the program's methods that this one may call, because an operand names them or is an object that has them. */
  private exposeMethods(node: Expr, method: BuiltInMethod, values: readonly Value[]): void {
    const { flag, names } = needsAt(method.needs);
    const passed = namesPassed(method, node.args);
    if (flag === "reflects" || (passed && passed.others !== "none")) return this.objects.exposeEverything();
    for (const name of passed?.shown ?? []) this.objects.expose(name);
    const mayConstruct = names.includes("new") || names.includes("call");
    const isCalled = (position: number): boolean =>
      mayConstruct ||
      (position > 0 &&
        (flag === "computed" ||
          mayCallOperand(method, position) ||
          (names.includes("run") && operandKind(method, position) === "v")));
    if (
      values.some(
        (value, i) => restrict(value, INSTANCE | OTHER | (mayConstruct || flag ? ARRAY : 0)).type && isCalled(i),
      )
    )
      this.objects.expose("new");
  }
}
