let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
function spread(words, width) {
  if (words.length === 1) return words[0];
  const gaps = words.length - 1;
  const spare = width - words.reduce((sum, word) => sum + word.length, 0);
  const least = Math.floor(spare / gaps);
  const wider = spare % gaps;
  return words.map((word, i) => (i === gaps ? word : word + " ".repeat(least + (i < wider ? 1 : 0)))).join("");
}

function justify(text, width) {
  const lines = [];
  let line = [];
  let used = 0;
  for (const word of text.split(/\s+/)) {
    if (used + line.length + word.length > width) {
      lines.push(spread(line, width));
      line = [];
      used = 0;
    }
    line.push(lines.length === 0 ? word.toUpperCase() : word);
    used += word.length;
  }
  lines.push(line.join(" "));
  return lines;
}

const vocabulary = "a the of river stone carries slowly beneath mountains and every evening light returns to us".split(
  " ",
);
const text = Array.from({ length: 1500 }, () => vocabulary[random(vocabulary.length)]).join(" ");
let [count, sample] = [0, ""];
for (let round = 1, rounds = Number(process.argv[2]); round <= rounds; round++) {
  const lines = justify(text, 30 + (round % 40));
  count += lines.length;
  sample = lines.slice(0, 3).join("\n");
}
console.log(count);
console.log(sample);
