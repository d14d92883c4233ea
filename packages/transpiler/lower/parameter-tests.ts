// The tests that a parameter puts its argument to: its type, its subset, and its guard or expected value.
import { ANY, ARRAY, BLOCK, BOOL, isOnly, NUM, OTHER, type Shape, STRING } from "../analyze/shape.js";
import * as js from "../emit/js.js";
import { type Node, type Parameter, unwrap } from "../syntax/tree.js";
import { equality } from "./comparison.js";
import type { Lowering, Operand } from "./context.js";
import { lower, lowerInto, lowerOperand, returning } from "./position.js";

/** For the native types: their shape, and the `typeof` that settles the usual case. */
const NATIVE: ReadonlyMap<string, readonly [Shape, string?]> = new Map<string, readonly [Shape, string?]>([
  ["Number", [NUM, "number"]],
  ["String", [STRING, "string"]],
  ["Bool", [BOOL, "boolean"]],
  ["Block", [BLOCK, "function"]],
  ["Array", [ARRAY]],
]);

export function typeNameOf(type: Node): string {
  return type.kind === "TypeName" ? type.name : type.kind === "Variable" ? type.variable.name : "";
}

/** The operand must be simple. */
export function typeTest(cx: Lowering, type: Node, { code, shape }: Operand): js.Expression {
  const native = type.kind === "TypeName" ? NATIVE.get(type.name) : undefined;
  const general = (): js.Expression =>
    cx.call(
      type.kind === "Variable" && type.variable.kind === "subset" ? "inSubset" : "isA",
      code,
      lower(cx, type, "last"),
    );
  // An object of the very class needs no search of its ancestors. A class whose declaration has not run is `nil`.
  if (type.kind === "Variable" && cx.facts.isFixedClass(type.variable)) {
    const declared = js.logical(lower(cx, type, "last"), "??", js.literal(false));
    return js.any([js.binary(js.member(code, "userClass", true), "===", declared), general()]);
  }
  if (!native || !cx.facts.circumstances.optimize) return general();
  const [bits, typeofName] = native;
  if (shape !== 0 && (isOnly(shape, bits) || !(shape & (bits | OTHER)))) return js.literal(isOnly(shape, bits));
  if (!typeofName) return js.isArray(code);
  // Only Number and String have subtypes, and only Number has a second `typeof`.
  const others = bits === NUM ? [js.isTypeof(code, "bigint")] : [];
  const subtypes = bits === NUM || bits === STRING ? [js.all([js.isTypeof(code, "object"), general()])] : [];
  return js.any([js.isTypeof(code, typeofName), ...others, ...subtypes]);
}

function isConstant(node: Node): boolean {
  return unwrap(node).kind === "Constant";
}

function guardName(cx: Lowering, parameter: Parameter): js.Identifier {
  return cx.names.derived(parameter, parameter.variable.name, "guard");
}

/** The functions that `acceptanceTest` calls. They go beside the function whose parameters these are. */
export function guardDeclarations(cx: Lowering, parameters: readonly Parameter[]): js.Statement[] {
  return parameters.flatMap((parameter) => {
    const { guard, expected } = parameter;
    const value = cx.names.temporary();
    if (guard)
      return js.func(
        guardName(cx, parameter),
        [value],
        cx.capture(() => cx.emit(js.returns(js.call(lower(cx, guard, "last"), [value])))),
      );
    if (!expected || isConstant(expected)) return [];
    return js.func(
      guardName(cx, parameter),
      [],
      cx.capture(() => lowerInto(cx, expected, { ...returning(cx), want: "last" })),
    );
  });
}

/** Everything but the type. The operand must be simple. */
export function acceptanceTest(cx: Lowering, parameter: Parameter, operand: Operand): js.Expression {
  const { subset, guard, expected } = parameter;
  const tests: js.Expression[] = [];
  if (subset) tests.push(cx.call("inSubset", operand.code, lower(cx, subset, "last")));
  if (guard) tests.push(cx.call("truthy", js.call(guardName(cx, parameter), [operand.code])));
  else if (expected && isConstant(expected)) tests.push(equality(cx, operand, lowerOperand(cx, expected, "last")));
  else if (expected) tests.push(cx.call("equals", js.call(guardName(cx, parameter), []), operand.code));
  return js.all(tests);
}

export function hasTests({ type, subset, guard, expected }: Parameter): boolean {
  return Boolean(type ?? subset ?? guard ?? expected);
}

/** A test as a function of the value, for the general binder. */
export function asPredicate(build: (operand: Operand) => js.Expression): js.Expression | undefined {
  const value = js.id("$value");
  const test = build({ code: value, shape: ANY });
  return js.constantOf(test) === true ? undefined : js.arrow([value], test);
}
