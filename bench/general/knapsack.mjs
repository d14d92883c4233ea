const [capacity, items] = [20_000, Number(process.argv[2])];
const best = new Array(capacity + 1).fill(0);
for (let item = 1; item <= items; item++) {
  const [weight, worth] = [((item * 37) % 101) + 1, (item * 53) % 97];
  for (let room = capacity; room >= weight; room--) best[room] = Math.max(best[room], best[room - weight] + worth);
}
let total = 0;
for (let room = 0; room <= capacity; room += 7) total += best[room];
console.log(total);
