// Elementary functions by the system's MPFR.
import { compareFloats, Float, FLOAT_ONE } from "../math/float.js";
import { absBig } from "../math/integer.js";
import type { SystemFloats } from "../math/long/system.js";
import type { Gmp } from "./gmp.js";
import type { NativeLibrary } from "./native.js";

const NEAREST = 0;

/** It throws if the library lacks a function, or gives a wrong answer to a test. */
export function bindMpfr(library: NativeLibrary, gmp: Gmp): SystemFloats {
  const init = library.func("void mpfr_init2(void *, long)");
  const resize = library.func("void mpfr_set_prec(void *, long)");
  const take = library.func("int mpfr_set_z_2exp(void *, void *, long, int)");
  const give = library.func("long mpfr_get_z_2exp(void *, void *)");
  const negate = library.func("int mpfr_neg(void *, void *, int)");
  const sinCos = library.func("int mpfr_sin_cos(void *, void *, void *, int)");
  const [exp, log, atan] = ["exp", "log", "atan"].map((name) => library.func(`int mpfr_${name}(void *, void *, int)`));
  const unary = { exp, log, atan };

  const structs = new ArrayBuffer(192);
  const [argument, first, second] = [0, 1, 2].map((i) => new Uint8Array(structs, 64 * i, 64));
  for (const variable of [argument, first, second]) init(variable, 64);

  const floats: SystemFloats = {
    evaluate(name, x, bits) {
      const mantissa = gmp.write(0, absBig(x.mantissa));
      resize(argument, x.size + 2);
      take(argument, mantissa, x.exponent, NEAREST);
      if (x.sign < 0) negate(argument, argument, NEAREST);
      const results = name === "sin_cos" ? [first, second] : [first];
      for (const result of results) resize(result, bits);
      if (name === "sin_cos") sinCos(first, second, argument, NEAREST);
      else unary[name](first, argument, NEAREST);
      return results.map((result) => {
        const exponent = Number(give(mantissa, result));
        return new Float(gmp.read(mantissa), exponent, bits);
      });
    },
  };
  // To 16 bits, e is 44536 / 2^14.
  if (compareFloats(floats.evaluate("exp", FLOAT_ONE, 16)[0], new Float(44536n, -14)) !== 0)
    throw new Error("this MPFR gives wrong answers");
  return floats;
}
