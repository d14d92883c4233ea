const scores = Array.from({ length: 500 }, (_, i) => (i * 7919) % 1013);
let total = 0;
for (let round = 0; round < Number(process.argv[2]); round++) {
  total += scores.reduce((a, b) => (a + b * round) % 10007);
  if (scores.some((score) => score === round)) total++;
  if (scores.every((score) => score < round + 900)) total++;
  total += scores.reduce((a, b) => ((b + round) % 101 < (a + round) % 101 ? b : a));
  total += scores.reduce((sum, score) => sum + (score & round), 0);
  total += scores.find((score) => score > round % 1000) ?? 0;
  scores.forEach((score, i) => {
    if (score === round) total += i;
  });
}
console.log(total);
