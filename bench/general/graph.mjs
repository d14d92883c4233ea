function stepsTo(goal, limit) {
  const [depth, queue] = [new Map([[1, 0]]), [1]];
  while (queue.length > 0) {
    const here = queue.shift();
    if (here === goal) return depth.get(here);
    for (const there of [here * 2, here * 3, here + 7]) {
      if (there > limit || depth.has(there)) continue;
      depth.set(there, depth.get(here) + 1);
      queue.push(there);
    }
  }
  return -1;
}
let total = 0;
for (let k = 1; k <= Number(process.argv[2]); k++) total += stepsTo(20_000 + k, 30_000);
console.log(total);
