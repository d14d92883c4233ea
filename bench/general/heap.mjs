class Heap {
  items = [];
  push(x) {
    const { items } = this;
    items.push(x);
    let i = items.length - 1;
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (items[parent] <= items[i]) break;
      [items[i], items[parent]] = [items[parent], items[i]];
      i = parent;
    }
  }
  pop() {
    const { items } = this;
    const top = items[0];
    const last = items.pop();
    if (items.length === 0) return top;
    items[0] = last;
    for (let i = 0; ;) {
      let child = 2 * i + 1;
      if (child >= items.length) break;
      if (child + 1 < items.length && items[child + 1] < items[child]) child++;
      if (items[i] <= items[child]) break;
      [items[i], items[child]] = [items[child], items[i]];
      i = child;
    }
    return top;
  }
}
const heap = new Heap();
let [seed, total] = [1, 0];
for (let round = Number(process.argv[2]); round > 0; round--) {
  for (let i = 0; i < 1000; i++) heap.push((seed = (seed * 75 + 74) % 65537));
  while (heap.items.length > 0) total = (total * 3 + heap.pop()) % 1000003;
}
console.log(total);
