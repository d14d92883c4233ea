\\ The functions that have published values, by plain dynamic programming over the quotients of x.
\\ It gives the counts of products of one to four primes, and the sums of the Möbius and Liouville functions.
counts(x, wantsAll) =
{
  my(root = sqrtint(x), ps = primes([2, root]), size, values, table, mu, lambda, products);
  values = Set(concat([1..root], vector(root, m, x \ m)));
  size = #values;
  my(place = v -> if (v <= root, v, size + 1 - x \ v));
  table = vector(size, i, values[i] - 1);
  for (j = 1, #ps, my(p = ps[j]);
    forstep (i = size, setsearch(values, p^2) + setsearch(values, p^2, 1), -1,
      table[i] -= table[place(values[i] \ p)] - (j - 1)));
  if (!wantsAll, return([table[size]]));
  mu = lambda = -table;
  forstep (j = #ps, 1, -1, my(p = ps[j], first = setsearch(values, p^2) + setsearch(values, p^2, 1));
    forstep (i = size, first, -1, mu[i] -= mu[place(values[i] \ p)] + j);
    for (i = first, size, lambda[i] -= lambda[place(values[i] \ p)] + j - 1));
  products = ((self, v, k, j) -> if (k == 1, table[place(v)] - j + 1,
    sum(i = j, table[sqrtnint(v, k)], self(self, v \ ps[i], k - 1, i))));
  concat(vector(4, k, products(products, x, k, 1)), [mu[size] + 1, lambda[size] + 1]);
}
