import fc from "fast-check";
import { test } from "vitest";
import { listOf, pick, text } from "../support/arbitraries.mjs";
import { agreesWithPlainCode, seen } from "./comparison.mjs";

const value = fc.oneof(seen(pick(`7 8 "v" [9] nil`)), pick("pair(5) nothing()"));
const many = { runs: 150, most: 20 };

test("elements and short slices are read and written in place as the runtime does it", () => {
  const container = seen(pick(`[] [1] [1,2,3] [1,2,3] [[1,2],[3]] [1,nil,3] Vector(1,2,3) Pair(1,2) "abc" (1..3) nil`));
  const index = fc.oneof(
    { arbitrary: seen(pick("0 1 2 3 5 -1 -2 -3 -4")), weight: 8 },
    pick(`1.5 "1" nil [0,1] (0..1) pair(0) nothing()`),
  );
  const slice = text`a[${listOf(index, 2, 5)}]`;
  const action = fc.oneof(
    text`say [a[${index}]]`,
    text`say (a[${index}] ? 1 : 0)`,
    text`say [${slice}]`,
    text`say [a[${index}] ${pick("= = := ||=")} ${value}]`,
    text`a[${index}][${index}] = ${value}`,
    text`say [${slice} = (${listOf(value, 1, 4)})]`,
    text`a[${index}, ${index}] = a[${index}, ${index}]`,
    text`(a[${index}], a[${index}]) = (${value}, ${value})`,
  );
  const gaps = fc.constant("a.kind_of(Array) && a.len.of { a.exists(_) }");
  agreesWithPlainCode("", text`var a = ${container}; ${listOf(action, 1, 2, "; ")}; say [a, ${gaps}]`, many);
});

test("a known Hash is read as an unknown one is", () => {
  const key = seen(pick(`1 "1" "01" 1.5 "a" "__proto__" (2**64) true`));
  const action = fc.oneof(
    text`say [h{${key}}]`,
    text`say [h{${key}, ${key}}]`,
    text`say [h{${key}} ${pick("= := ||=")} ${value}]`,
  );
  agreesWithPlainCode(
    "",
    text`var h = ${seen(pick("Hash() Hash(1,2,'a',3) nil"))}; ${listOf(action, 1, 4, "; ")}; say h`,
    many,
  );
});

test("attributes held as properties behave as those reached by name", () => {
  const classes = `class Point(x, y = nil) {
    has z
    method put(v) { self{:x} = v }
    method get { [self{:x}, self{:y}, self{:extra}] }
    method extend(v) { self{:extra} = v }
  }
  class Pixel(colour = 0) < Point { }
  struct Cell { x, y }`;
  const attribute = pick("x x y z");
  const action = fc.oneof(
    text`say [p.${attribute}]`,
    text`say [p.${attribute} ${pick("= = := +=")} ${value}]`,
    text`say [p{:${pick("x y extra")}}]`,
    text`p.${pick("put extend")}(${seen(pick("7 nil"))}); say p.get`,
  );
  const object = seen(pick("Point(1) Point(1,2) Point.new(3) Pixel(1,2,3) Cell(1,2)"));
  agreesWithPlainCode(classes, text`var p = ${object}; ${listOf(action, 1, 3, "; ")}; say [p, p{:extra}]`, many);
});
