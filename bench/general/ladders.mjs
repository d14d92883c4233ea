let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const letters = [..."abcdefgh"];
const dictionary = new Set(
  Array.from({ length: 1500 }, () => Array.from({ length: 4 }, () => letters[random(8)]).join("")),
);
const starts = [...dictionary].sort();

function neighbours(word) {
  const found = [];
  for (let i = 0; i < word.length; i++) {
    const before = word.slice(0, i);
    const after = word.slice(i + 1);
    for (const letter of letters) {
      const candidate = before + letter + after;
      if (dictionary.has(candidate)) found.push(candidate);
    }
  }
  return found;
}

function farthest(start) {
  const seen = new Set([start]);
  let front = [start];
  for (let steps = 0; ; steps++) {
    front = [...new Set(front.flatMap(neighbours))].filter((word) => !seen.has(word));
    if (front.length === 0) return steps;
    for (const word of front) seen.add(word);
  }
}

let total = 0;
for (let round = 0, rounds = Number(process.argv[2]); round < rounds; round++)
  total += farthest(starts[round % starts.length]);
console.log(total);
