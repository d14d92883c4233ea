\\ Ways to draw arguments, and to write answers as the Sidef side does.
pick(v) = v[1 + random(#v)];
from(low, high) = low + random(high - low + 1);
\\ A positive integer of up to so many bits. A third lie beside a size where a representation changes.
nat(bits) =
{
  my(edges = select(e -> e < bits, [26, 31, 32, 53, 63, 64, 128]));
  if (#edges && !random(3), 2^pick(edges) + from(-40, 40), 1 + random(2^from(1, bits)));
}
int(bits) = pick([-1, 1]) * (nat(bits) - 1);
nonzero(bits) = pick([-1, 1]) * nat(bits);
aprime(bits) = nextprime(nat(bits));
oddprime(bits) = nextprime(2 + nat(bits));
\\ A number with repeated small primes, or an ordinary one.
rich(bits) = if (random(2), nat(bits), prod(i = 1, from(1, 4), prime(from(1, 9))^from(1, 4)) * nat(bits \ 3));
unit(m) = my(a); until (gcd(a, m) == 1, a = random(m)); a;
frac1(bits) = int(bits) / nat(bits);
\\ A fraction between two bounds, which is no integer.
within(low, high) = (7 * from(ceil(1000 * low), floor(1000 * high) - 1) + from(1, 6)) / 7000;
poly(most) = concat(vector(from(0, most), i, int(20)), nonzero(4));
monic(most) = concat(vector(from(1, most), i, int(20)), 1);
entries(rows, columns, bits) = vector(rows, i, vector(columns, j, int(bits)));
regular(most) = my(n = from(1, most), m); until (matdet(mat(m)), m = entries(n, n, pick([3, 60]))); m;

mat(rows) = matrix(#rows, #rows[1], i, j, rows[i][j]);
rowsof(m) = vector(#m~, i, m[i, ]);
terms(f) = if (f == 0, [], Vecrev(f));
orelse(f) = iferr(f(), e, "none");
\\ The nearest float of so many bits, exactly.
rounded(x, bits) = if (x == 0, 0, my(scale = 2^(bits - 1 - exponent(1. * x))); round(x * scale) / scale);
roundparts(z, bits) = [rounded(real(z), bits), rounded(imag(z), bits)];
count(f, n) = sum(k = 1, n, f(k) != 0);
listed(f, n) = select(f, [1..n]);
after(f, n) = until (f(n), n++); n;
lucasu(p, q, n) = ([p, -q; 1, 0]^n)[2, 1];
lucasv(p, q, n) = trace([p, -q; 1, 0]^n);
