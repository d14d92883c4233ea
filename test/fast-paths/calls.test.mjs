import fc from "fast-check";
import { expect, test } from "vitest";
import { listOf, perhaps, pick, settings, text } from "../support/arbitraries.mjs";
import { outputOf } from "../support/in-process.mjs";
import { agreesWithPlainCode, seen } from "./comparison.mjs";

test("types tested in place accept what the runtime accepts, for parameters and for results", () => {
  const examples = {
    Number: "1 (2**64) (1/2) 1.float 2i Mod(1,2)",
    String: `"a" File("a")`,
    Bool: "true",
    Block: "{1}",
    Array: "[1] Vector(1) Pair(1,2)",
    Hash: "Hash() Set()",
    Shape: "Shape() Circle() Shape",
    Circle: "Circle() Circle",
    Even: "2 3",
  };
  const types = Object.keys(examples);
  const declarations = types.map(
    (type) => `func takes${type}(${type} x) { 1 }
      func gives${type}(f) -> ${type} { f() }
      func two${type}(f) -> (Number, ${type}) { f() }
      class Holds${type}(${type} x) { method m(${type} y) { 2 } }`,
  );
  const prelude = `class Shape { }; class Circle < Shape { }; class Other { }; subset Even < Number { .is_even }
    ${declarations.join("\n")}`;
  const anything = pick(`${Object.values(examples).join(" ")} Other() nil Number`);
  const step = fc.constantFrom(...types).chain((name) => {
    const [type, suitable] = [fc.constant(name), pick(examples[name])];
    const value = seen(fc.oneof({ arbitrary: suitable, weight: 3 }, anything));
    return fc.oneof(
      text`say takes${type}(${value})`,
      text`say unknown(takes${type})(${value})`,
      text`say Holds${type}(${suitable}).m(${value})`,
      text`say [gives${type}({ (${value}${pick(") ) ) ,1)")} })].len`,
      text`say [two${type}({ (${pick("1 1 1 'a'")}, ${value}${pick(") ) ) ,1)")} })].len`,
    );
  });
  agreesWithPlainCode(prelude, step, { runs: 60, most: 40 });
});

const SIGNATURES = [
  "a, b",
  "a, b = 8",
  "b = 7, a = 8",
  "a = 7, b = 8, c = 9",
  "Number a, b = 8",
  "String a = 'x', Number b = 8",
  "a { _ == 1 }, b = 8",
  "a, *b",
  "a = 7, :b",
  "*a",
];
const signature = fc.constantFrom(...SIGNATURES);
const definition = (keyword) =>
  fc.tuple(signature, fc.nat(99)).map(([parameters, mark]) => {
    const names = parameters.match(/\b[abc]\b/g);
    return `${keyword} f(${parameters}) { [${mark}, ${names}] }`;
  });
const definitions = (keyword) => listOf(definition(keyword), 1, 3, "; ");

test.each([
  ["shows every name", ""],
  ["passes names as values", "NamedParam('a',5) unknown(NamedParam('b',6))"],
])("a program that %s has its arguments bound as the general binder does it", (_, hidden) => {
  const prelude = text`${definitions("func")}
    class Parent(${signature}) { ${definitions("method")} }
    class Child < Parent { ${perhaps(definitions("method"))} }
    class Stranger { ${perhaps(definition("method"))} }`;
  const value = seen(pick("1 1 2 'x'"));
  const argument = fc.oneof(
    { arbitrary: value, weight: 4 },
    { arbitrary: text`${pick("a a b b c")}: ${value}`, weight: 3 },
    pick(`pair(1) nothing() [1,2]... ${hidden} ${hidden} ${hidden}`),
  );
  const usual = fc.oneof(text`${value}, ${value}`, text`b: ${value}, a: ${value}`, text`${value}, b: ${value}`);
  const args = fc.oneof(usual, listOf(argument, 1, 2), listOf(argument, 0, 6));
  const object = seen(pick("Parent(1,2) Child(1,2)"));
  const callee = fc.oneof(
    pick("f f Parent Child Child.new"),
    text`${object}.f`,
    ...(hidden ? [pick("unknown(f)")] : []),
  );
  agreesWithPlainCode(prelude, text`say ${callee}(${args})`, { runs: 250, most: 15 });
});

const argument = pick('0 1 "1" 1.5 (3/2) (2**64) "a" [1] true');
const argumentLists = fc.array(fc.tuple(argument, argument), { minLength: 1, maxLength: 12 });

test("a cached function answers as the plain one does", () => {
  fc.assert(
    fc.property(argumentLists, pick("1 2"), (lists, times) => {
      const calls = `${times}.times { ${lists.map((list) => `say f(${list})`).join("; ")} }`;
      const [cached, plain] = ["is cached", ""].map((trait) => `func f(a, b) ${trait} { "#{a}, #{b}" }; ${calls}`);
      expect(outputOf(cached)).toBe(outputOf(plain));
    }),
    settings(100),
  );
});

test("a function held as a value binds arguments by position as it does by name", () => {
  const overloads = `func f(Number a, String b) { 1 }; func f(a, b { _ == 1 }) { 2 }; func f(Array a, b = 0) { 3 }`;
  fc.assert(
    fc.property(argument, argument, (a, b) => {
      const [direct, byPosition, byName] = [`f(${a}, ${b})`, `g(${a}, ${b})`, `g(b: ${b}, a: ${a})`].map((call) =>
        outputOf(`${overloads}; var g = [f][0]; say try { ${call} } catch { "refused" }`),
      );
      expect([byPosition, byName]).toEqual([direct, direct]);
    }),
    settings(100),
  );
});

test("the methods that the language calls itself are reached as a call by name reaches them", () => {
  const prelude = `class Weight(n) {
      method <=>(Weight other) { n <=> other.n }
      method <=>(other, fallback = 0) { fallback }
      method ==(other) { other.kind_of(Weight) && (n == other.n) }
      method to_s(unit = "kg") { "#{n}#{unit}" }
      method to_b { n > 1 }
    }
    class Heavy < Weight { method to_s { "heavy" } }`;
  const object = seen(text`${pick("Weight Heavy")}(${pick("1 2 3")})`);
  const step = fc.oneof(
    text`say (${object} ${pick("<=> == !=")} ${fc.oneof(object, pick("1 nil"))})`,
    text`say [${listOf(object, 0, 4)}].${pick("sort uniq grep{_}")}.join(" ")`,
  );
  agreesWithPlainCode(prelude, step);
});
