let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
function cheapestNetwork(towns, roads) {
  const leaders = Array.from({ length: towns }, (_, town) => town);
  function leader(town) {
    while (leaders[town] !== town) {
      leaders[town] = leaders[leaders[town]];
      town = leaders[town];
    }
    return town;
  }
  let cost = 0;
  for (const road of roads.toSorted((a, b) => a.cost - b.cost)) {
    const a = leader(road.from);
    const b = leader(road.to);
    if (a === b) continue;
    leaders[a] = b;
    cost += road.cost;
  }
  return cost;
}

let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  const roads = [];
  for (let i = 0; i < 2000; i++) roads.push({ from: random(500), to: random(499), cost: random(1000) });
  total += cheapestNetwork(500, roads);
}
console.log(total);
