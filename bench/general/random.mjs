let [state, hash] = [42, 0];
for (let i = Number(process.argv[2]); i > 0; i--) {
  state = (state * 48271) % 2147483647;
  hash = (hash * 31 + Math.trunc(state / 65536)) >>> 0;
}
console.log(`${state} ${hash}`);
