const step = (code, operand) => ({ code, operand });
const program = [
  step("push", 3),
  step("add"),
  step("dup"),
  step("push", 7),
  step("mul"),
  step("add"),
  step("mod", 9973),
];
function execute(program, input) {
  const stack = [input];
  for (const { code, operand } of program) {
    if (code === "push") stack.push(operand);
    else if (code === "dup") stack.push(stack[stack.length - 1]);
    else if (code === "add") stack.push(stack.pop() + stack.pop());
    else if (code === "mul") stack.push(stack.pop() * stack.pop());
    else stack[stack.length - 1] %= operand;
  }
  return stack[stack.length - 1];
}
let total = 0;
for (let i = 1, n = Number(process.argv[2]); i <= n; i++) total += execute(program, i);
console.log(total);
