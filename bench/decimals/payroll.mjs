// Rates are in cents, hours in quarters, and pay in 800ths of a cent.
const rates = Array.from({ length: 40 }, (_, i) => 1125 + i * 85);
let paid = 0;
for (let week = 1, weeks = Number(process.argv[2]); week <= weeks; week++) {
  const rate = rates[week % 40];
  const quarters = 120 + (week % 61);
  let gross = rate * quarters * 200;
  if (quarters > 160) gross += rate * (quarters - 160) * 100;
  const net = gross - (gross > 48_000_000 ? ((gross - 48_000_000) * 22) / 100 : 0);
  const cents = Math.round(net / 800);
  paid += net % 800 === 400 && cents % 2 === 1 ? cents - 1 : cents;
}
console.log(String(paid));
