let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const node = (weight, letter, left, right) => ({ weight, letter, left, right });

function treeFor(text) {
  const counts = new Map();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  const trees = [...counts.keys()].sort().map((letter) => node(counts.get(letter), letter));
  while (trees.length > 1) {
    trees.sort((a, b) => a.weight - b.weight);
    const a = trees.shift();
    const b = trees.shift();
    trees.push(node(a.weight + b.weight, undefined, a, b));
  }
  return trees[0];
}

function fillCodes(tree, prefix, codes) {
  if (tree.letter !== undefined) codes.set(tree.letter, prefix);
  else {
    fillCodes(tree.left, prefix + "0", codes);
    fillCodes(tree.right, prefix + "1", codes);
  }
  return codes;
}

function decode(root, bits) {
  let at = root;
  const letters = [];
  for (const bit of bits) {
    at = bit === "0" ? at.left : at.right;
    if (at.letter !== undefined) {
      letters.push(at.letter);
      at = root;
    }
  }
  return letters.join("");
}

const text = Array.from({ length: 5000 }, () => String.fromCharCode(97 + random(random(26) + 1))).join("");
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  const tree = treeFor(text);
  const codes = fillCodes(tree, "", new Map());
  const bits = [...text].map((letter) => codes.get(letter)).join("");
  if (decode(tree, bits) === text) total += bits.length;
}
console.log(total);
