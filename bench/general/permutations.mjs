function permute(items, from, visit) {
  if (from === items.length) return visit(items);
  for (let i = from; i < items.length; i++) {
    [items[from], items[i]] = [items[i], items[from]];
    permute(items, from + 1, visit);
    [items[from], items[i]] = [items[i], items[from]];
  }
}
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  permute([1, 2, 3, 4, 5, 6, 7, 8], 0, (items) => {
    if (items[0] < items[7]) total++;
  });
}
console.log(total);
