// Calls whose method is chosen as the program runs.
import * as ir from "../ir/build.js";
import { type Expr, INHERITED, Local, NOWHERE, type Of } from "../ir/nodes.js";
import { type Facts, isRedefined } from "../ir/program.js";
import { Steps } from "../ir/steps.js";
import { ANY, ARRAY, BLOCK, BOOL, isSurely, MANY, NUM, PLAIN_ARRAY, STRING, UNKNOWN } from "../ir/types.js";
import { builtInMethods, isOverriddenByArraySubtype, resolveBuiltIn } from "../library/table.js";
import { testFor } from "./tests.js";
import { spreading, valuesArray } from "./values.js";

/** With more operands than this, a call goes straight to the method tables. */
const MOST_OPERANDS = 8;

/**
 * A selector is the function that calls a method of one name on any receiver. It tests for the native types itself,
 * so that the engine can inline their methods, and leaves the rest to the method tables.
 */
export class Selectors {
  private readonly known = new Map<string, Of<"define">>();

  constructor(private readonly facts: Facts) {}

  get definitions(): Expr[] {
    return [...this.known.values()];
  }

  /** `lists` tells, for each operand, whether it may be a List. */
  private selector(name: string, lists: readonly boolean[], at: number): Expr {
    const key = `${name} ${lists.map(Number).join("")}`;
    let definition = this.known.get(key);
    if (definition) definition.at = NOWHERE;
    else {
      const base = /^\w+$/.test(name)
        ? name
        : ((resolveBuiltIn("Number", name) ?? builtInMethods(name)[0])?.exportName.split("$")[1] ?? "operator");
      const parameters = lists.map((isList, i) =>
        Object.assign(new Local(i === 0 ? "self" : `arg${i}`), { type: isList ? UNKNOWN : ANY }),
      );
      const body = lists.includes(true) ? this.spreadingBody(name, parameters) : this.plainBody(name, parameters);
      // A minifier inlines a function that has one caller, so such a selector takes its caller's place in the source.
      const place = at === INHERITED ? NOWHERE : at;
      definition = {
        op: "define",
        args: [ir.closure(parameters, body)],
        type: 0,
        at: place,
        local: new Local(base, lists.includes(true) ? "spread" : "call"),
      };
      this.known.set(key, definition);
    }
    return ir.get(definition.local, BLOCK);
  }

  private plainBody(name: string, parameters: readonly Local[]): Expr {
    const operands = (): Expr[] => parameters.map((parameter) => ir.get(parameter));
    const self = (): Expr => ir.get(parameters[0]);
    const natives = [
      ["Array", isOverriddenByArraySubtype(name) ? PLAIN_ARRAY : ARRAY],
      ["Number", NUM],
      ["String", STRING],
    ] as const;
    return natives.reduce(
      (otherwise, [type, bits]) => {
        const method = isRedefined(this.facts, name) ? undefined : resolveBuiltIn(type, name);
        return method ? ir.choose(testFor(self, bits), ir.builtin(method, operands()), otherwise) : otherwise;
      },
      ir.call([ir.runtime("methodOf", self(), ir.constant(name)), ...operands()]),
    );
  }

  private spreadingBody(name: string, parameters: readonly Local[]): Expr {
    const operands = (): Expr[] => parameters.map((parameter) => ir.get(parameter));
    const hasList = ir.any(parameters.map((parameter) => testFor(() => ir.get(parameter), MANY)));
    const plain = this.selector(
      name,
      parameters.map(() => false),
      NOWHERE,
    );
    return ir.choose(
      hasList,
      ir.runtime("sendAll", ir.constant(name), valuesArray(operands())),
      ir.call([plain, ...operands()]),
    );
  }

  reduce({ name, args, type, triesEntry }: Of<"send">, at: number): Expr {
    const lists = args.map((operand) => (operand.type & MANY) !== 0);
    if (args.length === 0 || args.length > MOST_OPERANDS)
      return ir.typed(ir.runtime("sendAll", ir.constant(name), valuesArray(args)), type);
    const selector = this.selector(name, lists, at);
    if (!triesEntry) return ir.call([selector, ...args], type);
    // The arguments may change the object's methods, so they are evaluated before the entry is looked up.
    const steps = new Steps();
    const mayWait = args.every(({ op }) => op === "get" || op === "const");
    const [receiver, ...others] = args.map((operand) => (mayWait ? steps.hold(operand) : steps.keep(operand)));
    const entry = ir.member(receiver(), `${name}$${others.length}`, ANY, true);
    return steps.then(
      ir.call([ir.operate(entry, "??", selector, BLOCK), receiver(), ...others.map((use) => use())], type),
    );
  }
}

export function reduceInvoke({ args: [callee, ...operands], type }: Of<"invoke">): Expr {
  const callable = isSurely(callee.type, BLOCK) ? callee : ir.runtime("toCallable", callee);
  const lists = operands.filter((operand) => operand.type & MANY).length;
  if (lists === 0 || lists > 2 || operands.length > MOST_OPERANDS)
    return ir.call([callable, ...spreading(operands)], type);
  // What may be a List seldom is one, and a call that spreads its arguments is slow.
  const steps = new Steps();
  const [block, ...uses] = [callable, ...operands].map((operand) => steps.keep(operand));
  const hasList = ir.typed(ir.any(uses.map((use) => testFor(use, MANY))), BOOL);
  const values = (): Expr[] => uses.map((use) => use());
  return steps.then(
    ir.choose(hasList, ir.call([block(), ...spreading(values())], type), ir.call([block(), ...values()], type), true),
  );
}
