// What happens when the system's GMP and MPFR are there, absent, broken, or asked too much.
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { bindGmp } from "../../packages/runtime/host/gmp.ts";
import { exponential, naturalLog } from "../../packages/runtime/library/number/elementary/exponential.ts";
import { arctangent, cosine, sine } from "../../packages/runtime/library/number/elementary/trigonometric.ts";
import { compareFloats, roundFloat } from "../../packages/runtime/math/float.ts";
import { gcdBig } from "../../packages/runtime/math/integer.ts";
import { offerLibraries } from "../../packages/runtime/math/long/system.ts";
import { kronecker, powmodBig } from "../../packages/runtime/math/modular.ts";
import { precision } from "../../packages/runtime/math/precision.ts";
import { lacksLibraries, useBackend } from "../support/backends.mjs";
import { holds, scrambled } from "../support/numbers.mjs";
import { folderWith, runSidef } from "../support/sfc.mjs";

afterEach(() => {
  useBackend("kernels");
  Object.assign(precision, { bits: 192, rounding: 0 });
});

const onBoth = (compute) => ["kernels", "system"].map((name) => (useBackend(name), compute()));
const spread = (most) => fc.noBias(fc.integer({ min: 40, max: 10 * most })).map((n) => Math.floor(2 ** (n / 10)));

test.skipIf(lacksLibraries)("MPFR gives the same bits, below, within and above its range of precisions", () => {
  const agree = (bits, seed, top, rounding) => {
    Object.assign(precision, { bits, rounding });
    const x = roundFloat(scrambled(bits, seed), top - bits);
    for (const method of [exponential, naturalLog, sine, cosine, arctangent])
      expect(compareFloats(...onBoth(() => method(x)))).toBe(0);
  };
  holds([spread(14), fc.nat(), fc.integer({ min: -70, max: 26 }), fc.nat(4)], agree, 60);
  for (const bits of [731, 732, 199_972, 199_973]) agree(bits, 1, 1, 0);
});

test.skipIf(lacksLibraries)("GMP gives the same modular powers and Jacobi symbols", () =>
  holds([spread(12), spread(9), fc.nat()], (bits, exponentBits, seed) => {
    const [a, exponent, m] = [scrambled(bits + 9, seed + 1), scrambled(exponentBits, seed), scrambled(bits, seed)];
    const [ours, theirs] = onBoth(() => [powmodBig(-a, exponent, m), kronecker(a, m)]);
    expect(theirs).toEqual(ours);
  }),
);

test("an operand on which GMP could run out of memory is kept from it", () => {
  const refuse = () => expect.unreachable();
  offerLibraries(
    { integers: () => ({ modularPower: refuse, gcd: refuse, product: () => undefined, remainder: (n, d) => n % d }) },
    true,
  );
  const huge = (1n << 5_000_000n) - 1n;
  expect(powmodBig(2n, 100_000n, huge) === 1n << 100_000n).toBe(true);
  expect(gcdBig(huge, (1n << 1001n) - 1n)).toBe(1n);
  expect(() => powmodBig(2n, 100_000n, 3n ** 999n)).toThrow("not to be reached");
});

test("a product too long to hold is a Sidef error", async () => {
  const { stdout } = await runSidef("var n = (1 << 9e8); try { n * n } catch {|e| say e }");
  expect(stdout).toMatch(/^the result is too large to hold/);
});

test("a library whose functions do nothing is refused", () =>
  expect(() => bindGmp({ func: () => () => 0 })).toThrow("this GMP"));

test("files that are not libraries are passed over in silence", async () => {
  const LD_LIBRARY_PATH = folderWith({ "libgmp.so.10": "not a library", "libmpfr.so.6": "nor is this" });
  const program = "var p = (2**521 - 1); say (2..300 -> all {|k| powmod(k, p - 1, p) == 1 })";
  expect(await runSidef(program, { env: { LD_LIBRARY_PATH } })).toMatchObject({ stdout: "true\n", stderr: "" });
});
