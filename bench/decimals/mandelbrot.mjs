function steps(re, im) {
  let x = re;
  let y = im;
  for (let step = 0; step < 100; step++) {
    const xx = x * x;
    const yy = y * y;
    if (xx + yy > 4) return step;
    y = 2 * x * y + im;
    x = xx - yy + re;
  }
  return 100;
}
const size = Number(process.argv[2]);
let total = 0;
for (let row = 0; row < size; row++) {
  for (let column = 0; column < size; column++) total += steps((3 * column) / size - 2, (2 * row) / size - 1);
}
console.log(total);
