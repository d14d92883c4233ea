// The command line as arguments for `func MAIN`: each parameter is a long option.
import type { Block, Value, Values } from "../model/value.js";
import { NamedParam } from "../values/named-param.js";
import type { Parameter, SignedBlock } from "../values/signature.js";
import { parseNumber } from "../math/parse.js";
import { ask } from "../values/dispatch.js";
import { DirType, FileType } from "../model/built-in-types.js";

const NUMBER = /^[-+]?(\d[\d_]*(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;

/** `undefined` if the text does not suit the parameter's type. */
function convert({ type = "" }: Parameter, text: string | undefined): Value {
  if (text === undefined) return undefined;
  if (/^Num(ber)?$/.test(type)) return NUMBER.test(text) ? parseNumber(text) : undefined;
  if (type === "File" || type === "Dir") return ask(type === "File" ? FileType : DirType, "new", text);
  return /^Arr(ay)?$/.test(type) ? [text] : text;
}

/** The option that a name stands for, in any case and shortened as far as stays clear; and whether it is negated. */
function optionNamed(name: string, parameters: readonly Parameter[]): readonly [Parameter, boolean] | undefined {
  const spellings = parameters.flatMap((parameter) =>
    (parameter.rest ? [] : parameter.type === "Bool" ? ["", "no", "no-"] : [""]).map((prefix) => ({
      spelling: (prefix + parameter.name).toLowerCase(),
      option: [parameter, prefix !== ""] as const,
    })),
  );
  const exact = spellings.find(({ spelling }) => spelling === name.toLowerCase());
  const partial = spellings.filter(({ spelling }) => spelling.startsWith(name.toLowerCase()));
  return (exact ?? (new Set(partial.map(({ option }) => option[0])).size === 1 ? partial[0] : undefined))?.option;
}

/** The named arguments for one definition, or `undefined` if the command line does not suit it. */
function parseOptions(commandLine: readonly string[], parameters: readonly Parameter[]): NamedParam[] | undefined {
  const found = new Map<Parameter, Value[]>();
  const words = [...commandLine];
  let operands: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, name, attached] = /^--?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (word === "--") operands = operands.concat(words.splice(0));
    else if (name === undefined) operands.push(word);
    else {
      const [parameter, negated] = optionNamed(name, parameters) ?? [];
      if (!parameter || (parameter.type === "Bool" && attached !== undefined)) return undefined;
      const value = parameter.type === "Bool" ? !negated : convert(parameter, attached ?? words.shift());
      if (value === undefined) return undefined;
      found.set(parameter, [value]);
    }
  }
  for (const parameter of parameters) {
    if (found.has(parameter) || operands.length === 0) continue;
    if (parameter.rest) found.set(parameter, operands.splice(0));
    else if (!parameter.optional) found.set(parameter, [convert(parameter, operands[0]) ?? operands[0]]);
    if (!parameter.rest && !parameter.optional) operands.shift();
  }
  const isComplete = parameters.every((parameter) => found.has(parameter) || parameter.optional || parameter.rest);
  return isComplete ? Array.from(found, ([{ name }, values]) => new NamedParam(name, values)) : undefined;
}

/**
 * Calls a function with a command line. `--name value` and `--name=value` set the parameter of that name, and
 * `--name` and `--no-name` a Bool. Other words go to the required parameters left over, and then to a `*rest`.
 * If the options suit no definition, all the words are passed as they are.
 * @method GetOpt new
 * @static
 */
export function callWithOptions(commandLine: string[], main: Block): Values {
  for (const { parameters = [] } of (main as SignedBlock).signature?.overloads ?? []) {
    const options = parseOptions(commandLine, parameters);
    if (options) return main(...options);
  }
  return main(...commandLine);
}
