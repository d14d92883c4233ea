function mergeSort(items) {
  if (items.length < 2) return items;
  const half = items.length >> 1;
  const [left, right] = [mergeSort(items.slice(0, half)), mergeSort(items.slice(half))];
  const merged = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) merged.push(left[i] <= right[j] ? left[i++] : right[j++]);
  return merged.concat(left.slice(i), right.slice(j));
}
let seed = 1;
const sorted = mergeSort(Array.from({ length: Number(process.argv[2]) }, () => (seed = (seed * 48271) % 2147483647)));
console.log(sorted[sorted.length >> 1]);
