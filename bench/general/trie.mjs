let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
class Node {
  children = new Map();
  isWord = false;
  insert(word) {
    let node = this;
    for (const letter of word) {
      let child = node.children.get(letter);
      if (!child) node.children.set(letter, (child = new Node()));
      node = child;
    }
    node.isWord = true;
  }
  find(prefix) {
    let node = this;
    for (const letter of prefix) if (!(node = node.children.get(letter))) return undefined;
    return node;
  }
  words() {
    let count = this.isWord ? 1 : 0;
    for (const child of this.children.values()) count += child.words();
    return count;
  }
}

const letters = [..."etaoinshr"];
const words = Array.from({ length: 3000 }, () =>
  Array.from({ length: random(6) + 3 }, () => letters[random(9)]).join(""),
);
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  const root = new Node();
  for (const word of words) root.insert(word);
  for (const word of words) total += root.find([...word].reverse().join("").slice(0, 3))?.words() ?? 0;
}
console.log(total);
