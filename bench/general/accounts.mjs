class Account {
  constructor(owner, balance = 0) {
    this.owner = owner;
    this.balance = balance;
  }
  deposit(amount, fee = 1) {
    this.balance += amount - fee;
    return this;
  }
}
class Savings extends Account {
  deposit(amount) {
    this.balance += amount;
    return this;
  }
}
let total = 0;
for (let round = 0, n = Number(process.argv[2]); round < n; round++) {
  const accounts = Array.from({ length: 20 }, (_, i) => (i % 2 === 1 ? new Account("a", i) : new Savings("b")));
  for (let k = 0; k < 10; k++) for (const account of accounts) account.deposit(round % 7).deposit(k, 2);
  total += accounts.toSorted((a, b) => a.balance - b.balance).at(-1).balance;
}
console.log(total);
