// The methods that PARI/GP has too, or can define in a line. Each row has the arguments as GP draws them, a Sidef
// expression and GP's twin of it, which is left out if it reads the same.

/** A function of `x`, and perhaps `y`, each rounded to `p` bits. Every bit of the result must agree. */
const real = (draw, sidef, gp = sidef, precisions = "53, 192, 700, 900, 3100, 6500") => [
  `p = pick([${precisions}]); ${draw}${draw.includes("y =") ? "" : "; y = 0"}`,
  `local Num!PREC = p; (x, y) = (x.float, y.float); ${sidef}`,
  `localbitprec(p + 256); x = 1. * rounded(x, p); y = 1. * rounded(y, p); rounded(${gp}, p)`,
];
const slow = (draw, sidef, gp) => real(draw, sidef, gp, "53, 192, 700, 1500");
const complex = (sidef, gp = sidef) => [
  "p = pick([53, 192, 900]); x = within(-9, 9); y = within(-9, 9)",
  `local Num!PREC = p; var z = Complex(x, y); [${sidef}.reals]`,
  `localbitprec(p + 256); z = 1. * rounded(x, p) + 1. * rounded(y, p) * I; roundparts(${gp}, p)`,
];
const [ANY, POSITIVE, SMALL] = ["x = within(-60, 60)", "x = within(0, pick([2, 900]))", "x = within(-1, 1)"];
const CIRCULAR = ["sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "asinh", "exp"];

const FLOATS = [
  ...CIRCULAR.map((name) => real(ANY, `${name}(x)`)),
  ...["asin", "acos", "atanh"].map((name) => real(SMALL, `${name}(x)`)),
  ...["log", "sqrt", "lngamma"].map((name) => real(POSITIVE, `${name}(x)`)),
  ...[...CIRCULAR, "asin", "acos", "atanh", "acosh", "log", "sqrt"].map((name) => complex(`${name}(z)`)),
  ...Object.entries({ csc: "sin", sec: "cos", cot: "tan", csch: "sinh", sech: "cosh", coth: "tanh" }).map(
    ([name, other]) => real(ANY, `${name}(x)`, `1 / ${other}(x)`),
  ),
  complex("(z**z)", "z^z"),
  complex("(z*z)", "z * z"),
  complex("inv(z)", "1 / z"),
  complex("abs(z)"),
  complex("arg(z)"),
  complex("lambert_w(z)", "lambertw(z)"),
  real("x = within(1, 90)", "acosh(x)"),
  real(POSITIVE, "log2(x)", "log(x) / log(2)"),
  real(POSITIVE, "log10(x)", "log(x) / log(10)"),
  real(POSITIVE, "cbrt(x)", "sqrtn(x, 3)"),
  real(POSITIVE, "lambert_w(x)", "lambertw(x)"),
  real(ANY, "exp2(x)", "2^x"),
  real(ANY, "exp10(x)", "10^x"),
  real(`${POSITIVE}; y = within(-9, 9)`, "x**y", "x^y"),
  real(`${POSITIVE}; y = within(0, 9)`, "agm(x, y)"),
  real(`${ANY}; y = within(-9, 9)`, "hypot(x, y)", "abs(x + y * I)"),
  real(`${ANY}; y = within(-9, 9)`, "atan2(y, x)", "arg(x + y * I)"),
  real("x = within(-40, pick([3, 5000]))", "gamma(x)"),
  real("x = within(0, 1) / 10^from(1, 80)", "gamma(x)", "gamma(x)"),
  real("x = within(-40, pick([3, 5000]))", "digamma(x)", "psi(x)"),
  real(ANY, "lgamma(x)", "log(abs(gamma(x)))"),
  real("x = pick([-1 - 2 * random(20), from(2, 900), from(2, 40)])", "zeta(x)", "zeta(x)"),
  slow(ANY, "zeta(x)"),
  real("x = within(0, 9)", "zeta(x)", "zeta(x)", "3100"),
  slow(ANY, "eta(x)", "zeta(x) * (1 - 2^(1 - x))"),
  slow(`${POSITIVE}; y = within(0, 9)`, "beta(x, y)", "gamma(x) * gamma(y) / gamma(x + y)"),
  slow("x = within(-9, 20)", "erfc(x)"),
  slow("x = within(-9, 9)", "erf(x)", "1 - erfc(x)"),
  slow(ANY, "eint(x)", "-real(eint1(-x))"),
  slow(POSITIVE, "li(x)", "-real(eint1(-log(x)))"),
  slow(ANY, "li2(x)", "real(dilog(x))"),
  slow("x = within(-25, 25)", "ai(x)", "airy(x)[1]"),
  slow(`${POSITIVE}; y = random(30)`, "bessel_j(x, y)", "besselj(round(y), x)"),
  slow(`${POSITIVE}; y = random(30)`, "bessel_y(x, y)", "bessely(round(y), x)"),
  real("x = 2 * from(1, 900)", "bernreal(x)", "bernfrac(round(x))"),
  real("x = from(1, 3000)", "harmreal(x)", "harmonic(round(x))"),
  ...Object.entries({ pi: "Pi", e: "exp(1)", ln2: "log(2)", EulerGamma: "Euler", CatalanG: "Catalan" }).map(
    ([name, gp]) => real("x = 0", `Num.${name}`, gp, "from(20, 9000)"),
  ),
  ...["exp", "log", "sin", "atan"].map((name) => real(POSITIVE, `${name}(x)`, `${name}(x)`, "30000, 40000, 95000")),
];

const [TWO, LONG] = ["a = int(200); b = nonzero(200)", "a = nat(20); e = nat(15); k = nat(15)"];
/** A row about two integers of up to several hundred thousand bits. */
const long = (sidef, gp = sidef) => [
  LONG,
  `var (u, v) = (a**e + 1, 3**k + a); ${sidef}`,
  `u = a^e + 1; v = 3^k + a; ${gp}`,
];

const INTEGERS = [
  ...["and", "or", "xor"].map((name) => [TWO, `a.${name}(b)`, `bit${name}(a, b)`]),
  ["a = int(200)", "a.not", "bitneg(a)"],
  ["a = int(200); k = random(220)", "[a << k, a >> k, a.bit(k)]", "[a << k, a \\ 2^k, bittest(a, k)]"],
  ["a = nat(200); b = nat(200)", "[popcount(a), hamdist(a, b)]", "[hammingweight(a), hammingweight(bitxor(a, b))]"],
  ["a = nat(200)", "[lsb(a), msb(a)]", "[valuation(a, 2), exponent(a)]"],
  [TWO, "[a + b, a - b, a * b, a / b]"],
  [TWO, "[idiv(a, b), idiv_ceil(a, b), idiv_trunc(a, b)]", "[floor(a / b), ceil(a / b), truncate(a / b)]"],
  [TWO, "a % b", "a - b * floor(a / b)"],
  ["c = nat(70); a = c * int(130); b = c * int(130)", "[gcd(a, b), lcm(a, b)]"],
  ["a = nat(200); b = nat(200)", "[gcdext(a, b)]", "gcdext(a, b)"],
  ["b = 1 + nat(9); a = nat(90) * b^random(30)", "valuation(a, b)"],
  ["a = nat(200); b = 1 + nat(7)", "digits(a, b)", "Vecrev(digits(a, b))"],
  [
    "a = nat(200); b = 1 + nat(7)",
    "[sumdigits(a, b), a.len(b), ilog(a, b)]",
    "[sumdigits(a, b), #digits(a, b), logint(a, b)]",
  ],
  ["v = vector(from(1, 40), i, random(9)); b = from(9, 999)", "digits2num(b, v)", "fromdigits(Vecrev(v), b)"],
  ["k = from(2, 9); a = nat(70)^k + from(-1, 1)", "[isqrt(a), iroot(a, k)]", "[sqrtint(a), sqrtnint(a, k)]"],
  [
    "a = (1 + nat(40))^from(1, 12) + random(2)",
    "[is_square(a), is_cube(a), perfect_power(a)]",
    "[issquare(a), ispower(a, 3), max(1, ispower(a))]",
  ],
  [
    "a = frac1(90)",
    "[floor(a), ceil(a), a.int, a.nu, a.de]",
    "[floor(a), ceil(a), truncate(a), numerator(a), denominator(a)]",
  ],
  ["a = frac1(40)", "as_cfrac(a, 99)", "contfrac(a)"],
  ["a = abs(frac1(40))", "convergents(a, 99)", "v = contfrac(a); [c[1] / c[2] | c <- Vec(contfracpnqn(v, #v))]"],
  long("[u * v, idiv(u, v), u % v]", "[u * v, u \\ v, u % v]"),
  long("[gcd(u, v), isqrt(u), iroot(u, 3)]", "[gcd(u, v), sqrtint(u), sqrtnint(u, 3)]"),
  long("invmod(u, v)", "orelse(() -> lift(1 / Mod(u, v)))"),
];

const MODULAR = [
  ["a = int(200); m = 1 + nat(200)", "invmod(a, m)", "orelse(() -> lift(1 / Mod(a, m)))"],
  ...[66, 1500].map((bits) => [
    `a = int(${bits}); e = int(${bits}); m = 1 + nat(${bits})`,
    "powmod(a, e, m)",
    "orelse(() -> lift(Mod(a, m)^e))",
  ]),
  [
    "a = int(130); b = int(130); m = nat(130)",
    "[addmod(a, b, m), submod(a, b, m), mulmod(a, b, m)]",
    "[a + b, a - b, a * b] % m",
  ],
  ["a = int(130); b = int(130)", "kronecker(a, b)"],
  ["m = 1 + rich(70); a = unit(m)", "znorder(a, m)", "znorder(Mod(a, m))"],
  ["m = oddprime(60)", "znprimroot(m)", "after(g -> znorder(Mod(g, m)) == m - 1, 1)"],
  [
    "m = 1 + rich(45); g = unit(m); a = lift(Mod(g, m)^nat(45))",
    "znlog(a, g, m)",
    "znlog(a, Mod(g, m), znorder(Mod(g, m)))",
  ],
  ["m = oddprime(130); a = random(m)", "sqrtmod_all(a, m)", "Set(lift(polrootsmod('t^2 - a, m)))"],
  [
    "m = 1 + nat(12); a = random(m)^2; k = from(1, 6)",
    "rootmod_all(a, k, m)",
    "[r | r <- [0..m - 1], Mod(r, m)^k == a]",
  ],
  ["m = 1 + rich(70); a = random(m)^2", "sqrtmod(a, m)**2 % m", "a % m"],
  [
    "m = nat(70); n = nat(70); c = nat(140)",
    "chinese(Mod(c, m), Mod(c, n)).lift",
    "lift(chinese(Mod(c, m), Mod(c, n)))",
  ],
  ["n = nat(17); m = 1 + rich(66)", "factorialmod(n, m)", "lift(prod(i = 1, n, Mod(i, m)))"],
  ["n = nat(15); k = random(n + 9); m = 1 + rich(66)", "binomialmod(n, k, m)", "binomial(n, k) % m"],
  ["n = nat(9); a = 1 + nat(40); m = nextprime(2^60 + nat(70))", "cyclotomicmod(n, a, m)", "polcyclo(n, a) % m"],
  [
    "p = nextprime(4 + nat(40)); a = unit(p); b = after(b -> (4 * a^3 + 27 * b^2) % p, nat(40))",
    "ellcard(a, b, p)",
    "ellcard(ellinit([a, b], p))",
  ],
  [
    "n = nat(90); m = 1 + nat(90)",
    "[fibonaccimod(n, m), lucasmod(n, m)]",
    "lift([lucasu(Mod(1, m), -1, n), lucasv(Mod(1, m), -1, n)])",
  ],
  [
    "p = int(30); q = int(30); n = nat(90); m = 1 + nat(90)",
    "[lucasuvmod(p, q, n, m)]",
    "lift([lucasu(Mod(p, m), q, n), lucasv(Mod(p, m), q, n)]) % m",
  ],
  [
    "n = nat(9); a = int(40); m = nat(70)",
    "[chebyshevTmod(n, a, m), chebyshevUmod(n, a, m)]",
    "[polchebyshev(n, 1, a), polchebyshev(n, 2, a)] % m",
  ],
  ["a = nonzero(12); b = nonzero(12); p = aprime(4)", "hilbert_symbol(a, b, p)", "hilbert(a, b, p)"],
  ["n = nat(22)", "hclassno(n)", "qfbhclassno(n)"],
  [
    "a = nat(30); b = int(30); c = b^2 \\ (4 * a) + nat(30)",
    "[reduce_quadratic_form(a, b, c)].flat",
    "Vec(qfbred(Qfb(a, b, c)))[1..3]",
  ],
  [
    "d = after(k -> !issquare(k), nat(16))",
    "solve_pell(d)[0]",
    "u = quadunit(4 * d); if (norm(u) < 0, u = u^2); [real(u), imag(u)]",
  ],
  ["n = 1 + rich(50)", "sum_of_squares(n)", "Set([vecsort(abs(s)) | s <- qfbsolve(Qfb(1, 0, 1), n, 3)])"],
  [
    "n = nat(8); k = from(1, 9)",
    "sum_of_squares_count(n, k)",
    "polcoef((1 + 2 * sum(i = 1, 17, 't^(i^2)) + O('t^(n + 1)))^k, n)",
  ],
  ["k = 1 + nat(70); h = unit(k)", "dedekind_sum(h, k)", "sumdedekind(h, k)"],
];

const RICH = "n = rich(90)";
const [PRIMISH, UP_TO] = ["n = pick([aprime(200), nat(200), aprime(40) * aprime(40)])", "n = nat(16)"];

const PRIMES = [
  ...["is_prime", "is_prob_prime", "is_bpsw_prime"].map((name) => [PRIMISH, `${name}(n)`, "ispseudoprime(n)"]),
  ...["is_prov_prime", "is_ecpp_prime"].map((name) => [
    "n = aprime(500) + pick([0, 0, 0, 2])",
    `${name}(n)`,
    "isprime(n)",
  ]),
  ["n = pick([aprime(28), nat(28)])", "is_aks_prime(n)", "isprime(n)"],
  ["n = 2 + nat(400)", "[next_prime(n), prev_prime(n)]", "[nextprime(n + 1), precprime(n - 1)]"],
  ["n = nat(30)", "prime_count(n)", "primepi(n)"],
  ["n = nat(24)", "nth_prime(n)", "prime(n)"],
  ["a = nat(80); k = nat(11)", "primes(a, a + k)", "primes([a, a + k])"],
  ["n = nat(24)", "primes_sum(n)", "vecsum(primes([1, n]))"],
  ["n = nat(13)", "[primorial(n), consecutive_integer_lcm(n)]", "[vecprod(primes([1, n])), lcm([1..n])]"],
  ["n = pick([rich(130), aprime(75) * aprime(75)])", "factor_exp(n)", "rowsof(factor(n))"],
  [
    "n = 1 + aprime(40)^from(1, 9) - random(2)",
    "[is_prime_power(n), is_semiprime(n % 1e27)]",
    "[isprimepower(n) > 0, n % 10^27 && bigomega(n % 10^27) == 2]",
  ],
  [RICH, "divisors(n)"],
  [`${RICH}; k = random(4)`, "sigma(n, k)"],
  [
    RICH,
    "[euler_phi(n), moebius(n), omega(n), bigomega(n), sigma0(n)]",
    "[eulerphi(n), moebius(n), omega(n), bigomega(n), numdiv(n)]",
  ],
  [
    RICH,
    "[core(n), rad(n), liouville(n), carmichael_lambda(n)]",
    "[core(n), vecprod(factor(n)[, 1]), (-1)^bigomega(n), lcm(znstar(n).cyc)]",
  ],
  [RICH, "[is_squarefree(n), is_powerful(n)]", "[issquarefree(n), ispowerful(n)]"],
  ["n = pick([-71, nonzero(70), -nat(9)])", "[coredisc(n), is_fundamental(n)]", "[coredisc(n), isfundamental(n)]"],
  ["n = rich(40)", "is_totient(n)", "istotient(n)"],
  ["n = nat(9)", "inverse_totient(n)", "listed(k -> eulerphi(k) == n, 7 * n)"],
  ["n = nat(13)", "inverse_sigma(n)", "listed(k -> sigma(k) == n, n)"],
  [
    `${RICH}; k = from(1, 3)`,
    "[jordan_totient(n, k), dedekind_psi(n, k), usigma(n, k)]",
    "[sumdiv(n, d, moebius(n / d) * d^k), sumdiv(n, d, moebius(n / d)^2 * d^k), sumdiv(n, d, (gcd(d, n / d) == 1) * d^k)]",
  ],
  ["n = nat(20)", "ramanujan_tau(n)", "ramanujantau(n)"],
  ["n = rich(30); q = rich(30)", "ramanujan_sum(n, q)", "sumdiv(gcd(n, q), d, d * moebius(q / d))"],
  ...Object.entries({
    mertens: "moebius(k)",
    liouville_sum: "(-1)^bigomega(k)",
    phi_sum: "eulerphi(k)",
    sigma_sum: "sigma(k)",
    tau_sum: "numdiv(k)",
    omega_sum: "omega(k)",
    bigomega_sum: "bigomega(k)",
    squarefree_count: "issquarefree(k)",
    squarefree_sum: "k * issquarefree(k)",
    squarefull_count: "ispowerful(k)",
    semiprime_count: "bigomega(k) == 2",
    prime_power_count: "isprimepower(k) > 0",
    perfect_power_count: "k == 1 || ispower(k)",
  }).map(([name, term]) => [UP_TO, `${name}(n)`, `sum(k = 1, n, ${term})`]),
  [
    `${UP_TO}; k = from(1, 7)`,
    "[almost_prime_count(k, n), omega_prime_count(k, n)]",
    "[count(m -> bigomega(m) == k, n), count(m -> omega(m) == k, n)]",
  ],
  [
    "n = from(10^9, 10^11); g = nat(13); k = from(3, 8)",
    "almost_prime_count(k, n + g*9999) - almost_prime_count(k, n + g*9998)",
    "count(m -> bigomega(n + 9998 * g + m) == k, g)",
  ],
  [`${UP_TO}; k = 1 + nat(8)`, "smooth_count(k, n)", "count(m -> m == 1 || vecmax(factor(m)[, 1]) <= k, n)"],
];

const SEQUENCES = [
  [
    "n = nat(13)",
    "[factorial(n), fibonacci(n), lucas(n), catalan(n)]",
    "[n!, fibonacci(n), lucasv(1, -1, n), binomial(2 * n, n) / (n + 1)]",
  ],
  ["n = int(pick([12, 70])); k = nat(9) - 1", "binomial(n, k)"],
  ["n = nat(12) - 1", "bernoulli(n)", "bernfrac(n)"],
  ["n = 2 * nat(10)", "euler(n)", "eulerfrac(n)"],
  ["n = nat(10)", "bernoulli_numbers(n)", "[bernfrac(k) | k <- [0..n]]"],
  ["n = nat(10)", "euler_numbers(n)", "[eulerfrac(k) | k <- [0..n]]"],
  ["n = nat(9)", "n.of { bernoulli(_ + 1100) }", "[bernfrac(k + 1099) | k <- [1..n]]"],
  ["n = nat(7); a = frac1(20)", "[bernoulli(n, a), euler(n, a)]", "subst([bernpol(n), eulerpol(n)], 'x, a)"],
  ["n = nat(70); k = nat(8)", "faulhaber_sum(n, k)", "subst(sumformal('t^k), 't, n)"],
  ["n = nat(8); k = random(n + 1)", "[stirling(n, k), stirling2(n, k)]", "[stirling(n, k), stirling(n, k, 2)]"],
  ["n = nat(6); k = random(n)", "eulerian_number(n, k)", "polcoef(eulerianpol(n), k)"],
  ["n = nat(8)", "[bell(n), fubini(n)]", "[sum(k = 1, n, stirling(n, k, 2)), sum(k = 1, n, k! * stirling(n, k, 2))]"],
  ["n = nat(16)", "partition_count(n)", "numbpart(n)"],
  ["n = nat(4)", "partitions(n).map { .sort }.sort", "vecsort([Vec(v) | v <- partitions(n)], lex)"],
  ["n = nat(11)", "harmfrac(n)", "harmonic(n)"],
  ["n = from(1, 30); k = random(n!)", "num2perm(n, k).map { _ + 1 }", "Vec(numtoperm(n, k))"],
  [
    "k = from(3, 30); a = nat(40); n = a * ((k - 2) * a - k + 4) / 2 + random(2)",
    "is_polygonal(n, k)",
    "ispolygonal(n, k)",
  ],
  ["p = int(9); q = int(9); n = nat(9)", "[lucasu(p, q, n), lucasv(p, q, n)]"],
  ...Object.entries({
    chebyshevT: "polchebyshev(n, 1, a)",
    chebyshevU: "polchebyshev(n, 2, a)",
    legendreP: "pollegendre(n, a)",
    hermiteH: "polhermite(n, a)",
    laguerre: "pollaguerre(n, 0, a)",
    cyclotomic: "polcyclo(n, a)",
  }).map(([name, gp]) => ["n = nat(7); a = frac1(20)", `${name}(n, a)`, gp]),
];

/** A row about the polynomials `f` and `g`, which have the common factor `h`. */
const polynomial = (sidef, gp, draw = "a = poly(20); b = poly(12); c = poly(5)") => [
  draw,
  `var h = Poly(c.flip); var (f, g) = (h * Poly(a.flip), h * Poly(b.flip)); ${sidef}`,
  `h = Polrev(c); f = h * Polrev(a); g = h * Polrev(b); ${gp}`,
];
const MATRIX = "m = regular(16)";

const ALGEBRA = [
  polynomial("[f*g, f**3, f - g, f.derivative]", "apply(terms, [f * g, f^3, f - g, f'])"),
  polynomial("[f.divmod(g)]", "apply(terms, Vec(divrem(f, g)))"),
  polynomial("gcd(f, g)", "d = gcd(f, g); terms(d / pollead(d))"),
  polynomial(
    "[f.eval(3/7), f.degree, f.content, is_squarefree(f*g)]",
    "[subst(f, 'x, 3/7), poldegree(f), content(f), poldegree(gcd(f * g, (f * g)')) == 0]",
  ),
  ["a = monic(9); p = aprime(70)", "Poly(a.flip).roots_mod(p)", "Set(lift(polrootsmod(Polrev(a), p)))"],
  [
    "a = monic(14); p = aprime(40)",
    "PolyMod(a.flip, p).factor_exp.slice(1).map { [.head.to_poly.degree, .tail] }.sort",
    "vecsort(rowsof(factormod(Polrev(a), p, 1)), lex)",
  ],
  [
    "a = poly(9); b = monic(6); e = nat(7)",
    "Poly(a.flip).powmod(e, Poly(b.flip))",
    "terms(lift(Mod(Polrev(a), Polrev(b))^e))",
  ],
  ["n = from(1, 24); m = entries(n, n, pick([1, 9, 90]))", "Matrix(m...).det", "matdet(mat(m))"],
  [MATRIX, "Matrix(m...).inv.to_a", "rowsof(mat(m)^-1)"],
  [`${MATRIX}; v = vector(#m, i, frac1(9))`, "Matrix(m...).solve(v)", "matsolve(mat(m), v~)~"],
  ["m = regular(5); e = from(-9, 30)", "(Matrix(m...)**e).to_a", "rowsof(mat(m)^e)"],
  ["m = regular(5); e = nat(70); k = 1 + nat(70)", "Matrix(m...).powmod(e, k).to_a", "rowsof(lift(Mod(mat(m), k)^e))"],
  ["a = int(70); b = int(70); e = nat(5)", "[(Gauss(a, b)**e).reals]", "z = (a + b * I)^e; [real(z), imag(z)]"],
  [
    "a = nat(30); b = nat(30)",
    "Gauss(a, b).factor.map { .norm }.grep { _ > 1 }.sort",
    "f = factor(a + b * I); select(k -> k > 1, vecsort(concat([vector(f[i, 2], j, norm(f[i, 1])) | i <- [1..#f~]])))",
  ],
  [
    "a = int(70); b = int(70); w = pick([2, -5, 7]); e = nat(5)",
    "[(Quadratic(a, b, w)**e).reals]",
    "Vecrev(lift(Mod(a + b * 't, 't^2 - w)^e), 2)",
  ],
  [
    "m = 1 + nat(130); a = unit(m); b = int(130)",
    "var r = Mod(a, m); [r + b, r - b, r * b, Mod(b, m) / r].map { .lift }",
    "r = Mod(a, m); lift([r + b, r - b, r * b, b / r])",
  ],
];

export const TWINS = [...INTEGERS, ...MODULAR, ...PRIMES, ...SEQUENCES, ...ALGEBRA, ...FLOATS].map(
  ([draw, sidef, gp = sidef]) => ({
    draw,
    sidef,
    gp,
    names: [...draw.matchAll(/(?:^|; )(\w) = /g)].map(([, name]) => name),
  }),
);
