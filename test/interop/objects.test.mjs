// Sidef's objects in JavaScript.
import { expect, test } from "vitest";
import { expectOfModule, projectWith } from "../support/bundle.mjs";
import { shell } from "../support/sfc.mjs";

const CART = `class Cart(items = [], notes = Hash()) {
    method count { items.len }; method twice { self.count * 2 }; method total { items.sum }; method add(x) { items << x; self }
  }
  class Basket(items = [], notes = Hash()) {}; func count_of(Cart c) { c.count }; func label_of(c) { c.label }; func echo(x) { x }`;

test("instances and built-in objects are deeply equal only when they are equal", () =>
  expectOfModule(
    `${CART}; func set(*a) { Set(a...) }; func bag(*a) { Bag(a...) }; func upto(n) { 1..n }; func mod(n) { Mod(n, 7) }`,
    `const pairs = [
       [() => m.Cart([1 / 4, [2]]), m.Cart([1 / 4, [3]])], [() => m.Cart(), m.Basket()], [() => m.Cart([], { a: 1 }), m.Cart([], { a: 2 })],
       [() => m.set(1, 2), m.set(1, "2")], [() => m.bag(1, 1), m.bag(1)], [() => m.upto(2), m.upto(3)], [() => m.mod(2), m.mod(3)],
     ];
     for (const [make, other] of pairs) {
       assert.deepEqual(make(), make());
       assert.notDeepEqual(make(), other);
     }
     assert.deepEqual(m.set(1, 2), m.set(2, 1));
     assert.deepEqual(m.Cart([1, [2]], { a: [1] }).items, [1, [2]]);
     assert.deepEqual(m.Cart([], { a: [1] }).notes, { a: [1] });`,
  ));

test("a write to an attribute's array or hash reaches the object", () =>
  expectOfModule(
    CART,
    `const cart = new m.Cart([0.1]);
     cart.items.push(0.2, 9);
     cart.items.splice(2, 1);
     assert.deepEqual([cart.count(), cart.total(), cart.items === cart.items, Array.isArray(cart.items)], [2, 0.3, true, true]);
     cart.notes.tags = [];
     cart.notes.tags.push("a");
     cart.notes.gone = 1;
     delete cart.notes.gone;
     assert.equal(JSON.stringify(cart), '{"items":[0.1,0.2],"notes":{"tags":["a"]}}');
     assert.equal((await import("node:util")).inspect([cart.items, cart.notes]), "[ [ 0.1, 0.2 ], { tags: [ 'a' ] } ]");
     [1, 2].forEach(cart.add);
     const frozen = Object.freeze(cart.items);
     assert.throws(() => frozen.push(1), TypeError);
     assert.deepEqual(frozen, [0.1, 0.2, 1, 2]);
     cart.add(3).items.push(4);
     assert.equal(cart.count(), 6);`,
  ));

test("JavaScript extends a class, and Sidef calls its overrides", () =>
  expectOfModule(
    CART,
    `class Big extends m.Cart {
       #secret = "s";
       seen = new Map();
       constructor(n) { super([n]); this.plain = [1]; }
       count() { return 100 + super.count(); }
       label() { return this.#secret + this.items[0]; }
     }
     class Bigger extends Big { label() { return super.label() + "!"; } }
     const big = new Bigger(7);
     assert.deepEqual([big.count(), big.twice(), m.count_of(big), m.label_of(big), m.Cart().twice()], [101, 202, 101, "s7!", 0]);
     assert.deepEqual([big instanceof Big, big instanceof m.Cart, m.Cart() instanceof Big], [true, true, false]);
     assert.deepEqual([m.echo(big) === big, big.constructor, big.seen.size, Object.keys(big)], [true, Bigger, 0, ["items", "notes", "seen", "plain"]]);`,
  ));

test("an object's methods do not depend on which modules have loaded", () =>
  expectOfModule(
    "class Box(v) {}; func all { [Box(1), 1..3, 1/3, Set(1)] }",
    `const offered = () => m.all().map((x) => ["sum", "dclone", "floor", "len", "union"].filter((name) => x[name]));
     const before = offered();
     await import("./other.sf");
     assert.deepEqual(offered(), before);
     assert.deepEqual([...m.all()[3].union([2])], [1, 2]);`,
    { "other.sf": "func use(x) { [x.sum, x.dclone, x.floor, x.len] }" },
  ));

test("a function ignores extra arguments, and does not convert them", () =>
  expectOfModule(
    "func half(Number n) { n / 2 }; func all(*a) { a.len }; func adder(n) { {|x| x + n } }; func rest { {|x, *r| r.len } }",
    `assert.deepEqual([2, 4].map(m.half), [1, 2]);
     assert.deepEqual([m.half(2, Symbol()), m.adder(1)(1, Symbol()), m.all(1, 2, 3), m.rest()(1, 2, 3)], [1, 2, 3, 2]);
     assert.deepEqual([m.half.length, m.half.name, m.adder(1).length], [1, "half", 1]);`,
  ));

test("what was thrown can be reached on the other side", () =>
  expectOfModule(
    `class Invalid(field) {}; func refuse(x) { die x }; func invalid { die Invalid("age") }
     func pass_on(f) { try { f() } catch {|e| die e } }; func call(f) { f() }
     func look(f) { try { f() } catch {|message, thrown| [message, thrown] } }
     func status(f) { try { f() } catch {|_, error| error.status } }`,
    `const thrown = (f) => { try { f(); } catch (error) { return error; } };
     const gone = Object.assign(new Error("gone"), { status: 404 });
     const throwing = (value) => () => { throw value; };
     assert.equal(thrown(m.invalid).cause.field, "age");
     assert.deepEqual(thrown(() => m.refuse({ code: 1 })).cause, { code: 1 });
     assert.equal("cause" in thrown(() => m.refuse("gone")), false);
     assert.equal(thrown(() => m.pass_on(() => m.pass_on(throwing(gone)))).cause, gone);
     assert.equal(thrown(() => m.pass_on(m.invalid)).cause.field, "age");
     const plain = { code: 2 };
     assert.equal(thrown(() => m.call(throwing(plain))), plain);
     assert.deepEqual([m.look(throwing(gone)), m.status(throwing(gone))], [["gone", gone], 404]);
     assert.deepEqual([m.look(() => m.refuse("text"))[1], m.look(m.invalid)[1].field], [undefined, "age"]);`,
  ));

test("say and console.log keep their order in a pipe that fills", async () => {
  const cwd = projectWith({
    "m.sf": "func tell(x) { say x }; func around(f) { for i in (1..20000) { say 'a'; f() } }",
    "main.mjs": `import { around, tell } from "./m.sf";
      console.log("x".repeat(1e6)); tell("early");
      setTimeout(() => { around(() => console.log("b")); console.log("y".repeat(1e6)); tell("late"); }, 1500);`,
  });
  const { stdout } = await shell("node --import sidef-js/register main.mjs | (sleep 1; cat)", cwd);
  expect(stdout === `${"x".repeat(1e6)}\nearly\n${"a\nb\n".repeat(20000)}${"y".repeat(1e6)}\nlate\n`).toBe(true);
});
