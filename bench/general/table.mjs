function commonLength(a, b) {
  const [xs, ys] = [[...a], [...b]];
  const table = Array.from({ length: xs.length + 1 }, () => new Array(ys.length + 1).fill(0));
  for (let i = 1; i <= xs.length; i++) {
    for (let j = 1; j <= ys.length; j++) {
      table[i][j] = xs[i - 1] === ys[j - 1] ? table[i - 1][j - 1] + 1 : Math.max(table[i - 1][j], table[i][j - 1]);
    }
  }
  return table.at(-1).at(-1);
}
let total = 0;
for (let round = 0; round < Number(process.argv[2]); round++)
  total += commonLength("gattaca".repeat(80), `cat${round}tag`.repeat(60));
console.log(total);
