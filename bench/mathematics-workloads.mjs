// Each workload is a Sidef program and its twin for PARI/GP. They print the same integer.
const digits = (n, sidef, gp) => [
  `local Num!PREC = ${4 * n}; say (floor((${sidef}) * 10**${n}) % 1000000007)`,
  `default(realprecision, ${(6 * n) / 5}); print(floor((${gp}) * 10^${n}) % 1000000007)`,
];
const residue = ([setUp, sidef], [gpSetUp, gp]) => [
  `${setUp}; say ((${sidef}) % 1000000007)`,
  `${gpSetUp}; print((${gp}) % 1000000007)`,
];
const matrix = (n) => [
  `var m = Matrix(${n}.of {|i| ${n}.of {|j| powmod(i + 2, j*j + i, 10007) - 5000 } }...)`,
  `m = matrix(${n}, ${n}, i, j, lift(Mod(i + 1, 10007)^((j - 1)^2 + i - 1)) - 5000)`,
];
const ofMatrix = (n, sidef, gp) => residue([matrix(n)[0], sidef], [matrix(n)[1], gp]);

export const WORKLOADS = {
  division: residue(
    ["var (a, b) = (7**60000, 3**50000)", "1..1000 -> sum_by {|k| idiv(a + k, b + k) }"],
    ["a = 7^60000; b = 3^50000", "sum(k = 1, 1000, (a + k) \\ (b + k))"],
  ),
  inverses: residue(
    ["var (a, m) = (7**5000, 2**19937 - 1)", "1..1000 -> sum_by {|k| invmod(a + k, m) }"],
    ["a = 7^5000; m = 2^19937 - 1", "sum(k = 1, 1000, lift(1 / Mod(a + k, m)))"],
  ),
  "square-roots": residue(
    ["var a = 7**40000", "1..2000 -> sum_by {|k| isqrt(a * k) }"],
    ["a = 7^40000", "sum(k = 1, 2000, sqrtint(a * k))"],
  ),
  exp: digits(3000, "2..1000 -> sum_by {|k| exp(k.sqrt / 9) }", "sum(k = 2, 1000, exp(sqrt(k) / 9))"),
  log: digits(10000, "2..150 -> sum_by {|k| log(k.sqrt + 1) }", "sum(k = 2, 150, log(sqrt(k) + 1))"),
  sin: digits(1000, "2..5000 -> sum_by {|k| sin(k.sqrt) }", "sum(k = 2, 5000, sin(sqrt(k)))"),
  atan: digits(50000, "atan(2.sqrt) + atan(5.sqrt)", "atan(sqrt(2)) + atan(sqrt(5))"),
  zeta: digits(3000, "zeta(2.sqrt)", "zeta(sqrt(2))"),
  "zeta-integers": digits(5000, "2..25 -> sum_by { .zeta }", "sum(k = 2, 25, zeta(k))"),
  "gamma-many": digits(500, "2..500 -> sum_by {|k| gamma(k.sqrt / 9) }", "sum(k = 2, 500, gamma(sqrt(k) / 9))"),
  digamma: digits(5000, "digamma(3.sqrt)", "psi(sqrt(3))"),
  "bernoulli-table": residue(
    ["var n = 6000", "bernoulli_numbers(n).sum_by { .nu }"],
    ["v = bernvec(3000)", "sum(k = 1, #v, numerator(v[k])) - 1"],
  ),
  complex: [
    "var (c, z) = (Complex(-0.4, 0.3), Complex(0, 0)); 500000.times { z = (z*z + c) }; say floor(z.re * 1e30)",
    "default(realprecision, 57); c = -0.4 + 0.3*I; z = 0; for(i = 1, 500000, z = z*z + c); print(floor(real(z) * 10^30))",
  ],
  "complex-functions": [
    "say floor((1..20000 -> sum_by {|k| log(exp(Complex(1, k) / 99) + 5) }).re * 1e30)",
    "default(realprecision, 57); print(floor(real(sum(k = 1, 20000, log(exp((1 + k*I) / 99) + 5))) * 10^30))",
  ],
  "polynomial-power": residue(
    ["var x = Poly(1)", "((x**2 + 3*x + 7)**4000).coeff(2000)"],
    ["x = 'x", "polcoef((x^2 + 3*x + 7)^4000, 2000)"],
  ),
  "polynomial-division": residue(
    ["var x = Poly(1)", "((x**2 + 3*x + 7)**700 % (x**3 - x + 5)**200).coeff(300)"],
    ["x = 'x", "polcoef((x^2 + 3*x + 7)^700 % (x^3 - x + 5)^200, 300)"],
  ),
  "polynomial-gcd": residue(
    ["var x = Poly(1); var g = (x**2 + 5)**200", "gcd(g * ((x + 3)**900 + 1), g * ((x - 7)**800 + x)).coeff(10)"],
    ["g = (x^2 + 5)^200", "polcoef(gcd(g * ((x + 3)^900 + 1), g * ((x - 7)^800 + x)), 10)"],
  ),
  words: [
    "var s = 1; 3000000.times { s = ((s*6364136223846793005 + 1442695040888963407) % 18446744073709551616) }; say s",
    "s = 1; for(i = 1, 3000000, s = (s*6364136223846793005 + 1442695040888963407) % 18446744073709551616); print(s)",
  ],
  "word-powers": residue(
    ["var m = (2**64 - 59)", "1..300000 -> sum_by {|k| powmod(k, m - k, m) }"],
    ["m = 2^64 - 59", "sum(k = 1, 300000, lift(Mod(k, m)^(m - k)))"],
  ),
  solving: ofMatrix(200, "m.solve(@(1..200))[0].nu", "numerator(matsolve(m, [1..200]~)[1])"),
  inverting: ofMatrix(140, "m.inv[3][5].nu", "numerator((m^-1)[4, 6])"),
  "matrix-power": ofMatrix(110, "(m**40)[3][5]", "(m^40)[4, 6]"),
};
