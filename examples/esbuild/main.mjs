import { named } from "sidef-js/runtime";
import { split_bill } from "./bill.sf";

console.log(split_bill([0.1, 0.2, 19.7], 4));
console.log(split_bill([30, 30], named({ tip: 0.15, people: 3 })));
