// class Counter(count = 0) {
//     method bump { ++count }
// }
// say Counter().bump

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
class Counter$object extends $Instance {
  constructor($field0) {
    super();
    this.$count = $field0;
  }
}
function Counter$new(count) {
  if (count === undefined) {
    count = 0;
  }
  return new Counter$object(count);
}
let Counter = $declareClass("main", "Counter");
$openClass(Counter, [], Counter$object, Counter$value, [["count", $self => $self.$count]]);
function bump(self) {
  const $3 = self.$count;
  return self.$count = typeof $3 === "number" && Number.isSafeInteger($3 + 1) ? $3 + 1 : inc$call($3);
}
$defineMethod(Counter, "bump", bump$value, {
  "0": bump
});
const $4 = Counter$new(undefined);
$writeParts($textOf(($4?.bump$0 ?? bump$call)($4)), "\n");
