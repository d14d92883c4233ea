let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const regions = "north south east west coast".split(" ");
const goods = "bolt nut washer hinge bracket screw rivet".split(" ");
const text = Array.from({ length: 2000 }, (_, id) =>
  [id, regions[random(5)], goods[random(7)], random(40) + 1, random(900) + 10].join(","),
).join("\n");

function report(text) {
  const orders = text.split("\n").map((line) => {
    const [id, region, item, count, price] = line.split(",");
    return { id: Number(id), region, item, value: Number(count) * Number(price) };
  });
  const byRegion = new Map();
  for (const order of orders.filter(({ value }) => value > 500)) {
    const group = byRegion.get(order.region);
    if (group) group.push(order);
    else byRegion.set(order.region, [order]);
  }
  return [...byRegion.keys()]
    .sort()
    .map((region) => {
      const sold = byRegion.get(region);
      const best = sold.reduce((a, b) => (b.value > a.value ? b : a));
      const value = sold.reduce((sum, order) => sum + order.value, 0);
      return `${region.padEnd(6)} ${`${sold.length}`.padStart(5)} ${`${value}`.padStart(9)} ${best.item}`;
    })
    .join("\n");
}

let last = "";
for (let round = Number(process.argv[2]); round > 0; round--) last = report(text);
console.log(last);
