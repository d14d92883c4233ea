// The REPL's `help NAME`.
import { didYouMean } from "../transpiler/diagnostics/suggest.js";
import { builtInTypeNamed } from "../transpiler/syntax/reserved.js";
import { describeEntry } from "./descriptions.js";
import { entriesNamed, entryFor, methodsOf } from "./manual.js";

const WIDTH = 100;

function wrap(text: string): string {
  return (text.match(new RegExp(`\\S.{0,${WIDTH - 5}}(?= |$)|\\S+`, "g")) ?? [])
    .map((line) => `    ${line}\n`)
    .join("");
}

/** Of a method, as `name` or `Type.name`, or of a type. */
export function helpOn(topic: string): string {
  const [, owner, name] = /^(?:(\w+)?\.(?=[^.]|\.\.))?(.*)$/s.exec(topic) ?? [];
  const type = builtInTypeNamed(owner ?? name);
  if (type && owner === undefined) {
    const own = [...methodsOf(type)].filter(([label, entry]) => entry.type === type && label === entry.names[0]);
    return `${type} has these methods, beside those that it inherits:\n${wrap(
      own
        .map(([label]) => label)
        .sort()
        .join(" "),
    )}`;
  }
  const entries = owner === undefined ? entriesNamed(name) : [entryFor(type ?? owner, name) ?? []].flat();
  if (entries.length === 0) {
    const hint = didYouMean(name, methodsOf(type).keys());
    return `there is no built-in method or type called \`${topic}\`${hint ? `; ${hint}` : ""}\n`;
  }
  return entries
    .map((entry) => describeEntry(entry, name))
    .map(
      ({ signature, text, example }) =>
        `${signature}\n${wrap(text)}${example ? `${example.replace(/^/gm, "    ")}\n` : ""}`,
    )
    .join("\n");
}
