let seed = 11;
const random = (n) => (seed = (seed * 75 + 74) % 65537) % n;
const size = 48;
let board = Array.from({ length: size }, () => Array.from({ length: size }, () => (random(3) === 0 ? 1 : 0)));
const offsets = [
  [-1, -1],
  [-1, 0],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 0],
  [1, 1],
];

function neighbours(y, x) {
  let count = 0;
  for (const step of offsets) count += board[(y + step[0] + size) % size][(x + step[1] + size) % size];
  return count;
}

let lived = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  board = board.map((row, y) =>
    row.map((cell, x) => {
      const count = neighbours(y, x);
      return count === 3 || (cell && count === 2) ? 1 : 0;
    }),
  );
  for (const row of board) lived += row.reduce((sum, cell) => sum + cell, 0);
}
console.log(lived);
