// JavaScript's objects in Sidef. Each module is bundled alone, so a test also shows that it links what it needs.
import { test } from "vitest";
import { expectOfModule } from "../support/bundle.mjs";

test("a typed array is read and written in place", () =>
  expectOfModule(
    `func put(a, i, x) { a[i] = x; a[i] }; func bump(Array a) { a[-1] += 1 }; func grow(a) { a << 1 }
     func facts(a) { [a.len, a.sum, a.max, a.to_a + [1], a.length, "#{a}"] }; func text(b) { b.slice(1, 3).toString("hex") }
     func reads(a) { a[0] + a[1] }`,
    `const [bytes, wide, real] = [Uint8Array.of(1, 2), new BigInt64Array(1), new Float64Array(1)];
     assert.deepEqual([m.put(bytes, 0, 257), m.put(wide, 0, 2n ** 60n), m.put(real, 0, 0.1), m.bump(bytes)], [1, 2n ** 60n, 0.1, 3]);
     assert.deepEqual([bytes[1], wide[0], real[0]], [3, 2n ** 60n, 0.1]);
     assert.deepEqual(m.facts(bytes), [2, 4, 3, [1, 3, 1], 2, "[1, 3]"]);
     assert.equal(m.text(Buffer.of(1, 2, 3, 4)), "0203");
     for (const change of [() => m.grow(bytes), () => m.put(bytes, 5, 1)]) assert.throws(change, /keeps its length/);
     bytes[Symbol.iterator] = () => assert.fail("copied");
     assert.equal(m.reads(bytes), 4);`,
  ));

test("a Map is a Hash that keeps its own methods", () =>
  expectOfModule(
    `func tally(Hash h, k) { h{k} := 0 += 1; h }; func nest(h) { h{:list} << 2 }
     func facts(h) { [h.len, h.keys.sort, h.exists(:a), h.get("a"), h.size, h + Hash(z => 1), h.keys.next(){:value}] }
     func pairs(h) { gather { for pair in h { take(pair) } } }; func copy(h) { var c = h.clone; c{:a} = 0; c }`,
    `const map = new Map([["b", 1], ["a", 2]]);
     assert.equal(m.tally(map, "a"), map);
     assert.deepEqual(m.facts(map), [2, ["a", "b"], true, 3, 2, { a: 3, b: 1, z: 1 }, "b"]);
     assert.deepEqual([m.pairs(map), m.copy(map), map.get("a")], [[...map], { a: 0, b: 1 }, 3]);
     assert.deepEqual(m.tally(new Map([["1", 1]]), 1), new Map([["1", 2]]));
     assert.deepEqual(m.tally(new Map([[1, 1]]), 2), new Map([[1, 1], [2, 1]]));
     const nested = new Map([["list", [1]]]);
     m.nest(nested);
     assert.deepEqual(nested.get("list"), [1, 2]);`,
  ));

test("a Set has Set's operations, in a module that never names the type", () =>
  expectOfModule(
    `func algebra(a, b) { [a | b, a & b, a - b, a ^ b, a <= b, a.contains(1), a.len, a.sum, a.map { _ % 2 }, a == b, "#{a}"] }
     func put(a) { a << 9 }`,
    `const of = (...members) => new Set(members);
     assert.deepEqual(m.algebra(of(1, 3), of(3, 4)), [of(1, 3, 4), of(3), of(1), of(1, 4), false, true, 2, 4, of(1), false, "Set(1, 3)"]);
     const set = of();
     assert.deepEqual([m.put(set) === set, set], [true, of(9)]);`,
  ));

test("a Date has Date's methods", () =>
  expectOfModule(
    "func parts(d) { [d.year, d.month, d.min, d.add_days(1).ymd, d.getTime] }; func gap(a, b) { [b - a, a < b, a + 60, a == b] }",
    `const [a, b] = [new Date("2024-02-28T10:20:30Z"), new Date("2024-02-28T10:21:00.500Z")];
     assert.deepEqual(m.parts(a), [2024, 2, 20, "2024-02-29", +a]);
     assert.deepEqual(m.gap(a, b), [30.5, true, new Date("2024-02-28T10:21:30Z"), false]);`,
  ));

test("a RegExp serves as a Regex, by JavaScript's rules", () =>
  expectOfModule(
    `func strings(t, r) { [t.gsub(r, "X"), t.sub(r, "X"), t.split(r), t ~~ r, [t, "z"].grep(r), r.test(t), r.source] }
     func captures(t, r) { var found = t.match(r); [found[0], found{:second}, r.match(t)[1]] }`,
    `assert.deepEqual(m.strings("bAabab", /a+/i), ["bXbXb", "bXbab", ["b", "b", "b"], true, ["bAabab"], true, "a+"]);
     assert.deepEqual(m.captures("x(1-22", /[(](\\d)(?:-)(?<second>\\d+)/), ["1", "22", "22"]);`,
  ));

test("each fits a parameter of its kin's type, and stays itself for any other", () =>
  expectOfModule(
    `func typed(Set s, Date d, Regex r, Block f, other) { [(s | Set(2)).len, d.epoch, "a" ~~ r, f(1), other.getTime] }
     func minus(s) { (Set(1, 2) - s).to_a }; func number(Number n) { n }`,
    `const [date, spy] = [new Date(5000), Object.assign((x) => x + 1, { calls: [] })];
     assert.deepEqual(m.typed(new Set([1]), date, /a/, spy, date), [2, 5, true, 2, 5000]);
     assert.deepEqual(m.typed(new Set(), named({ d: date, r: /b/, f: spy, other: date })), [1, 5, false, 2, 5000]);
     assert.deepEqual(m.minus(new Set([1])), [2]);
     assert.throws(() => m.number(date), /needs a Number/);`,
  ));

test("an object keeps its methods and its this, and is still a Hash", () =>
  expectOfModule(
    `func use(Hash c) { c{:n} = 10; c.bump; c{:log} << "x"; [c.get("k"), c{:n}, c.n, c{:bump}.class, c.keys, c.class, c] }
     func store(response) { response{:locals}{:user} = "ann"; response.list << 1 }`,
    `const counter = { n: 0, log: [], bump() { this.n++; }, get: (key) => key + "!" };
     assert.deepEqual(m.use(counter), ["k!", 11, 11, "Block", ["n", "log", "bump", "get"], "Hash", counter]);
     assert.deepEqual([counter.n, counter.log], [11, ["x"]]);
     const response = new (class { locals = Object.create(null); list = []; })();
     m.store(response);
     assert.deepEqual([response.locals.user, response.list], ["ann", [1]]);`,
  ));

test("a function keeps its properties, even those named like Block's methods", () =>
  expectOfModule(
    'func use(f) { [f("a"), f.map("b"), f.version, ["c"].map(f), f.run("d")] }; func chain(paint) { paint.bold.red("x") }',
    `const f = Object.assign((x) => x + "1", { map: (x) => x + "2", version: 3 });
     assert.deepEqual(m.use(f), ["a1", "b2", 3, ["c1"], "d1"]);
     const styles = Object.create(Function.prototype);
     const painter = (names) => Object.setPrototypeOf(Object.assign((text) => names + text, { names }), styles);
     for (const name of ["bold", "red"]) Object.defineProperty(styles, name, { get() { return painter(this.names + name + " "); } });
     assert.equal(m.chain(painter("")), "bold red x");`,
  ));

test("a long array in a property serves as a queue, and a Map takes a long key", () =>
  expectOfModule(
    "func drain(o) { 40.times { o.jobs.shift }; o.jobs[0] }; func put(h, k) { h{k} = 1 }",
    `const owner = new (class { jobs = Array.from({ length: 20000 }, (_, i) => i); })();
     assert.deepEqual([m.drain(owner), owner.jobs.length, owner.jobs[0]], [40, 19960, 40]);
     const [map, key] = [new Map(), "k".repeat(20000)];
     m.put(map, key);
     assert.equal(map.get(key), 1);`,
  ));

test("a property can be indexed, assigned and updated", () =>
  expectOfModule(
    "func use(o) { o.status = 404; o.hits += 1; o.size += 1; o.locals{:user} }",
    `const fields = () => ({ hits: 1, locals: { user: "ann" }, size: () => 1 });
     for (const object of [fields(), Object.assign(new (class {})(), fields())])
       assert.deepEqual([m.use(object), object.status, object.hits, object.size()], ["ann", 404, 2, 1]);`,
  ));

test("each serves as the right operand too", () =>
  expectOfModule(
    `func arrays(t) { [[0] + t, [1, 2] == t, [1] == t, t ~~ Array, 2 ~~ t, t.kind_of(Array) && t[-1]] }; func member(s) { [1 ~~ s, 5 ~~ s] }
     func doubled(h) { h.map_v {|_, v| v * 2 }.values + h.to_a.map { h{.[0]} } }`,
    `assert.deepEqual(m.arrays(Int8Array.of(1, 2)), [[0, 1, 2], true, false, true, true, 2]);
     assert.deepEqual(m.member(new Set([1])), [true, false]);
     assert.deepEqual(m.doubled(new Map([[0.5, 4]])), [8, 4]);`,
  ));

test("a minifier's names do not decide what is called and what is constructed", () =>
  expectOfModule(
    `const lib = require("./lib.mjs")
     func calls { [lib.twice(2), lib.seven, lib.counter.peek, lib.upto(2).to_a, lib(3), [4].map(lib{:twice})] }
     func builds { [lib.Box.new(1).v, lib.Box(2).v, lib.Old.new(3).v, lib.old(4).get, lib.Factory.new(5){:v}] }
     func apply(f) { f(5) }`,
    `assert.deepEqual(m.calls(), [4, 7, 1, [1, 2], 6, [8]]);
     assert.deepEqual(m.builds(), [1, 2, 3, 4, 5]);
     assert.equal(m.apply(function Q(n) { return n + 1; }), 6);`,
    {
      "lib.mjs": `function T(n) { return 2 * n; } function Sn() { return 7; } function P() { return this.n; }
        function* G(n) { for (let i = 1; i <= n; i++) yield i; }
        class b { constructor(v) { this.v = v; } } function O(v) { this.v = v; } function F(v) { return { v }; }
        function M(v) { this.v = v; } M.prototype.get = function () { return this.v; };
        export const counter = { n: 1, peek: P };
        export { T as twice, T as default, Sn as seven, G as upto, b as Box, O as Old, M as old, F as Factory };`,
    },
  ));
