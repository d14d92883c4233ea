// func show(Number n) { "number" }
// func show(String s, mark = "!") { s + mark }
// say [show(1), show(mark: "?", s: "what")]

const show$value = $makeFunction("show", "func", [{
  parameters: [{
    name: "n",
    type: "Number",
    isOfType: $1 => typeof $1 === "number" || (typeof $1 === "string" ? false : $isA($1, $NumberType))
  }],
  body: show$case
}, {
  parameters: [{
    name: "s",
    type: "String",
    isOfType: $2 => typeof $2 === "string" || (typeof $2 === "number" ? false : $isA($2, $StringType))
  }, {
    name: "mark",
    optional: true
  }],
  body: show$case$2
}], (...args) => {
  const $3 = args[0];
  const $4 = args[1];
  return args.length === 2 && (!($3 instanceof $NamedParam) && !($4 instanceof $NamedParam)) ? typeof $3 === "string" || (typeof $3 === "number" ? false : $isA($3, $StringType)) ? show$case$2($3, $4) : $bindAll(show$value, args) : $bindAll(show$value, args);
});
function show$case(n) {
  return "number";
}
function show$case$2(s, mark) {
  return plus$call(s, mark);
}
$writeParts($textOf([show$case(1), show$case$2("what", "?")]), "\n");
