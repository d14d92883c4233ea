function distance(s, t) {
  const [a, b] = [[...s], [...t]];
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  a.forEach((x, i) => {
    const next = [i + 1];
    b.forEach((y, j) => next.push(Math.min(row[j + 1] + 1, next[j] + 1, row[j] + (x === y ? 0 : 1))));
    row = next;
  });
  return row.at(-1);
}
const words = Array.from({ length: 40 }, (_, i) => (i * i * 7919 + 104729).toString(7).repeat(3));
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  for (const a of words) for (const b of words) total += distance(a, b);
}
console.log(total);
