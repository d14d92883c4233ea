// Passing 100,000 fractional numbers to Sidef, against `structuredClone` of them:
// `node --import sidef-js/register bench/crossing.mjs`.
import { count, same } from "./crossing.sf";

const RUNS = 101;
const samples = {
  prices: Array.from({ length: 100_000 }, (_, i) => ((i * 7919) % 100_000) / 100),
  "17 digits": Array.from({ length: 100_000 }, (_, i) => Math.sin(i + 1)),
};

function milliseconds(action, numbers) {
  const start = performance.now();
  action(numbers);
  return performance.now() - start;
}

for (const [kind, numbers] of Object.entries(samples)) {
  if (!same(numbers).every((number, i) => number === numbers[i])) throw new Error(`${kind}: a number changed`);
  for (const [way, action] of Object.entries({ in: count, "in and out": same })) {
    const ratios = Array.from(
      { length: RUNS },
      () => milliseconds(action, numbers) / milliseconds(structuredClone, numbers),
    );
    console.log(`${`${kind}, ${way}`.padEnd(24)} ${ratios.sort((a, b) => a - b)[RUNS >> 1].toFixed(2)}×`);
  }
}
