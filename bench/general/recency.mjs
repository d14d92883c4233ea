let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
class Entry {
  older = undefined;
  newer = undefined;
  constructor(key, value) {
    this.key = key;
    this.value = value;
  }
}

class Cache {
  entries = new Map();
  ring = new Entry("", 0);
  constructor(capacity) {
    this.capacity = capacity;
    this.ring.older = this.ring.newer = this.ring;
  }
  unlink(entry) {
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
  }
  addNewest(entry) {
    const { ring } = this;
    entry.older = ring.older;
    entry.newer = ring;
    ring.older.newer = entry;
    ring.older = entry;
  }
  fetch(key, compute) {
    let entry = this.entries.get(key);
    if (entry) this.unlink(entry);
    else {
      if (this.entries.size === this.capacity) {
        this.entries.delete(this.ring.newer.key);
        this.unlink(this.ring.newer);
      }
      entry = new Entry(key, compute());
      this.entries.set(key, entry);
    }
    this.addNewest(entry);
    return entry.value;
  }
}

const cache = new Cache(300);
let [misses, total] = [0, 0];
for (let round = Number(process.argv[2]); round > 0; round--) {
  const page = random(random(1000) + 1);
  total += cache.fetch(`page/${page}`, () => (++misses, page * 3));
}
console.log(`${misses} ${total}`);
