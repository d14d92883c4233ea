// class Counter(count = 0) {
//     method bump { ++count }
// }
// say Counter().bump

const Counter$object = class extends $Instance {
  constructor($1) {
    super();
    this.$count = $1;
  }
};
function Counter$new(count) {
  if (count === undefined) {
    count = 0;
  }
  return new Counter$object(count);
}
const Counter$value = $makeFunction("Counter", "class", [{
  parameters: [{
    name: "count",
    optional: true
  }],
  body: Counter$new
}]);
const bump$value = $makeFunction("bump", "method", [{
  parameters: [{
    name: "self"
  }],
  body: bump
}]);
function bump(self) {
  const $2 = self.$count;
  return self.$count = typeof $2 === "number" && Number.isSafeInteger($2 + 1) ? $2 + 1 : $Number$successor($2);
}
const Counter = $declareClass("main", "Counter");
$openClass(Counter, [], Counter$object, Counter$value, [["count", self => self.$count]]);
$defineMethod(Counter, "bump", bump$value, {
  "0": bump
});
const $3 = Counter$new();
$writeParts(($3?.bump$0 ?? bump$call)($3), "\n");
