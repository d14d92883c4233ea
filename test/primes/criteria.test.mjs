// Methods that rest on a theorem or a formula, against their definitions.
import { expect, test } from "vitest";
import { outputOf } from "../support/in-process.mjs";
import { between, check } from "./naive.mjs";

const holds = (source) => expect(outputOf(source)).toBe("");

const SUBSET_SUMS = "func sums(terms) { terms.reduce({|bits, d| bits | (bits << d) }, 1) }";

test.for([
  ["is_perfect", "n.sigma == 2*n"],
  ["is_practical", "(1..n).all {|m| sums(n.divisors).getbit(m) == 1 }"],
  ["is_pseudoperfect", "sums(n.proper_divisors).getbit(n) == 1"],
  ["is_zumkeller", "n.sigma.is_even && (sums(n.divisors).getbit(n.sigma / 2) == 1)"],
  ["is_cyclic", "gcd(n, n.phi) == 1"],
  ["is_totient", "n.inverse_phi.len > 0"],
  ["is_carmichael", "n.is_composite && n.dec.is_div(n.lambda)"],
  ["antidivisor_sigma", "n.antidivisors.sum"],
  ["kempner", "(1..n).first {|m| factorialmod(m, n) == 0 }"],
  ["bphi", "(1..n).count_by {|m| gcud(m, n) == 1 }"],
  ["consecutive_lcm", "(1..n).to_a.lcm"],
  ["primorial", "n.primes.prod"],
  ["inverse_phi_len", "n.inverse_phi.len"],
  ["inverse_sigma_min", "n.inverse_sigma.first"],
  ["inverse_psi_max", "n.inverse_psi.last"],
])("%s follows its definition", ([name, definition]) => {
  check(2, between(1, 500), (a) =>
    holds(`${SUBSET_SUMS}
      for n in ([(${a} .. ${a + 40})..., 6, 28, 70, 496, 561, 836, 945]) { assert_eq([n, n.${name}], [n, (${definition})]) }`),
  );
});

test("Niebur's formula and Hecke's recurrence give the coefficients of the discriminant", () => {
  holds(`
    var series = [1, 70.of(0)...]
    for k in (1..70) { 24.times { for i in (70 \`downto\` k) { series[i] -= series[i-k] } } }
    assert_eq((1..71).map { .ramanujan_tau }, series)`);
});

test("Proth's and Riesel's tests agree with the general one", () => {
  check(5, between(64, 200), (n) =>
    holds(`for k in (1..300 -> by(2)) {
      assert_eq([is_proth_prime(${n}, k), is_llr_prime(${n}, k)], [1, -1].map {|c| is_prime(k * 2**${n} + c) })
    }`),
  );
});

test("proofs from n-1 and n+1 accept exactly the primes", () => {
  check(3, between(65, 90), (bits) =>
    holds(
      `for n in (${2n ** BigInt(bits)} .. ${2n ** BigInt(bits) + 150n}) { assert_eq([n.is_nm1_prime, n.is_np1_prime], 2.of(n.is_prime)) }`,
    ),
  );
});

test("the trace of a power is the Perrin number", () => {
  holds(`
    var perrin = [3, 0, 2]
    300.times { perrin << (perrin[-2] + perrin[-3]) }
    for n in (2..300) { assert_eq(n.is_perrin_psp, perrin[n] %% n) }
    assert(271441.is_perrin_psp)`);
});

test("orders and generators are those that a search finds", () => {
  check(25, between(2, 400), between(2, 60), (m, a) =>
    holds(`var (m, a) = (${m}, ${a})
      var order = (1..m).first {|k| powmod(a, k, m) == 1 }
      assert_eq([znorder(a, m).to_s, a.is_primitive_root(m)], [(order \\\\ NaN).to_s, (order \\\\ 0) == m.phi])`),
  );
});

test("Pollard's rho finds a logarithm in a group too large for a table", () => {
  check(2, between(1e6, 2e9), (k) =>
    holds(`var p = (2**37 .. Inf).first { .is_safe_prime }; assert_eq(znlog(powmod(4, ${k}, p), 4, p), ${k})`),
  );
});

test("cyclotomic values modulo a prime are the exact ones reduced", () => {
  check(30, between(1, 120), between(-1, 9), (n, x) =>
    holds(`assert_eq(cyclotomicmod(${n}, ${x}, 2**89 - 1), cyclotomic(${n}, ${x}) % (2**89 - 1))`),
  );
});
