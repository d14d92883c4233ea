// func gcd(a, b) {
//     b == 0 ? a : gcd(b, a % b)
// }
// say gcd(12, 18)

function gcd(a, b) {
  return (typeof b === "number" ? b === 0 : $equals(b, 0)) ? a : gcd(b, typeof a === "number" && typeof b === "number" && a >= 0 && b >= 1 ? a % b : $Number$remainder(a, b));
}
$writeParts($textOf(gcd(12, 18)), "\n");
