// var total = 0
// for n in (1..100) {
//     next if n.is_odd
//     total += n
// }
// say [3, 4].map { _ * total }.grep { _ > 8000 }

let total = 0;
for (let $1 = 1, $2 = 100; $1 <= $2; $1++) {
  let n = $1;
  if ((n & 1) === 1) {
    continue;
  }
  total = typeof total === "number" && Number.isSafeInteger(total + n) ? total + n : $Number$plus(total, n);
}
const $5 = [3, 4];
let $6 = [];
for (let $7 = 0; $7 < $5.length; $7++) {
  const $8 = $5[$7];
  let _ = $8;
  $append($6, typeof _ === "number" && typeof total === "number" && Number.isSafeInteger(_ * total) ? _ * total + 0 : times$call(_, total));
}
const $9 = $6;
let $10 = [];
for (let $11 = 0; $11 < $9.length; $11++) {
  const $12 = $9[$11];
  let _ = $12;
  if (typeof _ === "number" ? _ > 8000 : isGreater$call(_, 8000) === true) {
    $10.push($12);
  }
}
$writeParts($textOf($alike($9, $10)), "\n");
