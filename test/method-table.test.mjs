import { expect, test } from "vitest";
import { libraryOf } from "../packages/method-table/library.ts";
import { summarize } from "../packages/method-table/summary.ts";

const FOUNDATION = {
  "model/built-in-types.ts": `
    export const ObjectType = new Type("Object");
    export const BoxType = new Type("Box", ObjectType);`,
  "doors.ts": `
    /** @sends selector */
    export function post(receiver: Value, selector: string): Value { return lookUp(receiver, selector); }
    /** @effects */
    export function disk(): Disk { return globalThis.disk; }`,
};

const library = (text) =>
  libraryOf(
    new Map(
      Object.entries({
        ...FOUNDATION,
        "main.ts": `import { post as mail, disk } from "./doors.js"; import { BoxType } from "./model/built-in-types.js";\n${text}`,
      }).map(([file, source]) => [file, summarize(file, source)]),
    ),
  );

/** What a method with this body needs, in a runtime that also declares `helpers`. */
function needs(body, helpers = "") {
  const { methods, needsOf } = library(`${helpers}
    /** Does it. @method Box go */
    export function go(x: Value): Value { ${body} }`);
  return needsOf(methods[0].uses);
}

test("a type's parent is the type that its declaration mentions", () =>
  expect(library("").parents).toEqual({ Object: "", Box: "Object" }));

test("a method needs the types that its helpers mention", () =>
  expect(needs("return make();", "function make() { return BoxType; }").types).toEqual(["Box", "Object"]));

test("a literal given to a function tagged @sends is linked, under any alias of that function", () =>
  expect(needs('return mail(x, "len");')).toMatchObject({ names: ["len"], computed: false }));

test("any other name counts as computed, unless the caller is tagged @linked", () => {
  expect(needs("return mail(x, x);").computed).toBe(true);
  expect(needs("return f(x);", "/** @linked */ function f(x) { return mail(x, x); }").computed).toBe(false);
});

test("a function that is merely called send links nothing", () =>
  expect(needs('return send(x, "len");', "function send(a, b) { return b; }").names).toEqual([]));

test.each([
  ["return x;", "", false],
  ["return disk();", "", true],
  ["return Math.random();", "", true],
  ["return f();", "function f() { return Date.now(); }", true],
  ["return f();", "/** @repeatable */ function f() { return disk(); }", false],
  ["return f();", "/** @repeatable */ function f() { return g(); }\nfunction g() { return disk(); }", true],
])("the effects of `%s` with `%s`", (body, helpers, expected) =>
  expect(needs(body, helpers).hasEffects).toBe(expected),
);

test.each([
  ["/** @sends nothing */ function f(x) {}", /must name one of its parameters/],
  ["/** A. @method Crate go */ export function f(x: Value): Value {}", /with a built-in type/],
  ["/** A. @method Box go */ export function f(x: Value) {}", /a result type/],
  ["/** A. @method Box go go */ export function f(x: Value): Value {}", /declared twice/],
  ["/** A. @method Box go */ export function f(x: Date): Value {}", /has no @coercion/],
])("`%s` is refused", (text, message) => expect(() => library(text)).toThrow(message));
