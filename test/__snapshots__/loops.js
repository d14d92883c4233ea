// var total = 0
// for n in (1..100) {
//     next if n.is_odd
//     total += n
// }
// say [3, 4].map { _ * total }.grep { _ > 8000 }

let total = 0;
for (let n = 1; n <= 100; n++) {
  if ((n & 1) === 1) {
    continue;
  }
  total = typeof total === "number" && Number.isSafeInteger(total + n) ? total + n : $Number$plus(total, n);
}
const $1 = [3, 4];
const $2 = [];
for (let $5 = 0; $5 < $1.length; $5++) {
  const _ = $1[$5];
  $2.push(typeof total === "number" && Number.isSafeInteger(_ * total) ? _ * total + 0 : $Number$times(_, total));
}
const $3 = $alike($1, $2);
const $4 = [];
for (let $6 = 0; $6 < $3.length; $6++) {
  const _ = $3[$6];
  if (typeof _ === "number" ? _ > 8000 : $Number$isGreater(_, 8000)) {
    $4.push(_);
  }
}
$writeParts($textOf($alike($3, $4)), "\n");
