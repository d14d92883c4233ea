// func show(Number n) { "number" }
// func show(String s, mark = "!") { s + mark }
// say [show(1), show(mark: "?", s: "what")]

function show$case(n) {
  return "number";
}
function show$case$2(s, mark) {
  if (mark === undefined) {
    mark = "!";
  }
  return inside$call(s, mark);
}
$writeParts($textOf([show$case(1), show$case$2("what", "?")]), "\n");
