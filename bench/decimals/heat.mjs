const rod = Array.from({ length: 200 }, (_, i) => (i * i) % 97);
const rate = 0.2;
for (let round = Number(process.argv[2]); round > 0; round--) {
  const before = rod.slice();
  for (let i = 1; i < rod.length - 1; i++) rod[i] += rate * (before[i - 1] + before[i + 1] - 2 * before[i]);
}
console.log(Math.floor(Math.sqrt(rod.reduce((sum, x) => sum + x * x, 0)) * 1000));
