// func gcd(a, b) {
//     b == 0 ? a : gcd(b, a % b)
// }
// say gcd(12, 18)

function gcd(a, b) {
  if (typeof b === "number" ? b === 0 : $equals(b, 0)) {
    return a;
  } else {
    return gcd(b, typeof a === "number" && typeof b === "number" && a >= 0 && b >= 1 ? a % b : remainder$call(a, b));
  }
}
$writeParts($textOf(gcd(12, 18)), "\n");
