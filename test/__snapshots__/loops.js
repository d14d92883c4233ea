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
  const $6 = typeof total === "number" && Number.isSafeInteger(_ * total) ? _ * total + 0 : $Number$times(_, total);
  if ($2.length < 67108864) {
    $2.push($6);
  } else {
    $append($2, $6);
  }
}
const $3 = $alike($1, $2);
const $4 = [];
for (let $7 = 0; $7 < $3.length; $7++) {
  const _ = $3[$7];
  if (typeof _ === "number" ? _ > 8000 : $Number$isGreater(_, 8000)) {
    if ($4.length < 67108864) {
      $4.push(_);
    } else {
      $append($4, _);
    }
  }
}
$writeParts($textOf($alike($3, $4)), "\n");
