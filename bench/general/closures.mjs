function counter(step) {
  let count = 0;
  return () => (count += step);
}
const compose = (f, g) => (x) => f(g(x));
function iterate(f, x, n) {
  for (let i = 0; i < n; i++) x = f(x);
  return x;
}
let total = 0;
for (let round = 0, n = Number(process.argv[2]); round < n; round++) {
  const tick = counter(round % 5);
  const f = compose(
    (x) => (x * 31 + tick()) % 1009,
    (x) => x + round,
  );
  total += iterate(f, round, 100);
}
console.log(total);
