let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
function formula(depth) {
  if (depth === 0) return `${random(90) + 1}`;
  const text = `${formula(depth - 1)} ${["+", "*", "+"][random(3)]} ${formula(random(depth))}`;
  return random(2) ? `(${text})` : text;
}

class Reader {
  at = 0;
  constructor(tokens) {
    this.tokens = tokens;
  }
  accept(token) {
    if (this.at >= this.tokens.length || this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }
  factor() {
    if (!this.accept("(")) return Number(this.tokens[this.at++]);
    const value = this.terms();
    this.accept(")");
    return value;
  }
  factors() {
    let value = this.factor();
    while (this.accept("*")) value = (value * this.factor()) % 10007;
    return value;
  }
  terms() {
    let value = this.factors();
    while (this.accept("+")) value += this.factors();
    return value;
  }
}

const formulas = Array.from({ length: 200 }, () => formula(6));
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  for (const text of formulas) total += new Reader(text.match(/\d+|[-+*()]/g)).terms();
}
console.log(total);
