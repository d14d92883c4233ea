function describe(digits) {
  let result = "";
  for (let i = 0; i < digits.length;) {
    const digit = digits[i];
    let run = 1;
    while (digits[i + run] === digit) run++;
    result += `${run}${digit}`;
    i += run;
  }
  return result;
}
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  let term = "1";
  for (let i = 0; i < 30; i++) term = describe(term);
  total += term.length;
}
console.log(total);
