let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const candidates = "alder birch cedar elm hazel larch maple rowan".split(" ");

function ballot() {
  const order = [...candidates];
  for (let i = order.length - 1; i >= 1; i--) {
    const j = random(i + 1);
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

function winner(ballots) {
  for (let standing = candidates; ;) {
    const votes = new Map(standing.map((name) => [name, 0]));
    for (const order of ballots) {
      const choice = order.find((name) => votes.has(name));
      votes.set(choice, votes.get(choice) + 1);
    }
    const leader = standing.reduce((a, b) => (votes.get(b) > votes.get(a) ? b : a));
    if (2 * votes.get(leader) > ballots.length) return leader;
    const loser = standing.reduce((a, b) => (votes.get(b) < votes.get(a) ? b : a));
    standing = standing.filter((name) => name !== loser);
  }
}

const wins = new Map();
for (let round = Number(process.argv[2]); round > 0; round--) {
  const name = winner(Array.from({ length: 501 }, ballot));
  wins.set(name, (wins.get(name) ?? 0) + 1);
}
console.log(candidates.map((name) => wins.get(name) ?? 0).join(" "));
