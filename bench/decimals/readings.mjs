let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const lines = Array.from({ length: 500 }, () =>
  Array.from({ length: 12 }, () => `${random(40)}.${random(10)}${random(10)}`).join(" "),
);
let [total, above] = [0, 0];
for (let round = Number(process.argv[2]); round > 0; round--) {
  for (const line of lines) {
    const readings = line.split(" ").map((text) => Math.round(Number(text) * 100));
    const mean = readings.reduce((sum, reading) => sum + reading, 0) / readings.length;
    for (const reading of readings) if (reading > mean) above++;
    total += Math.max(...readings) - Math.min(...readings);
  }
}
console.log(`${total} ${above}`);
