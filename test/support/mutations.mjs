// The language's fixtures, each damaged in a few places.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { pick } from "./arbitraries.mjs";
import { root } from "./sfc.mjs";

const folder = path.join(root, "fixtures/language");
const samples = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith(".sf"))
  .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
const fragment = fc.oneof(
  fc.constantFrom(..."()[]{}|\\\"'#$%&*,.:;<=>?@!/\n "),
  pick("var func class method has next break return goto @:x local static ... -> => #{ <<E %js{ nil self _ eval"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const edit = fc.record({ at: fc.nat(), removed: fc.nat(12), inserted: fragment });

const apply = (text, { at, removed, inserted }) =>
  text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed);

export const mutatedSource = fc
  .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([sample, edits]) => edits.reduce(apply, sample));
