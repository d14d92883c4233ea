// Matching a call's arguments to parameters, where the compiler can see both.
import type { Parameter } from "../syntax/tree.js";
import type { Facts } from "./facts.js";

interface Argument {
  readonly name?: string;
}

/** For each parameter, the indices of the arguments that it takes; `undefined` if the call cannot suit. */
export function bind(parameters: readonly Parameter[], items: readonly Argument[]): number[][] | undefined {
  const bound = parameters.map(({ variable }) =>
    items.flatMap(({ name }, i) => (name === variable.name ? i : [])).slice(-1),
  );
  if (items.some(({ name }) => name !== undefined && !parameters.some(({ variable }) => variable.name === name)))
    return undefined;
  const positional = items.flatMap(({ name }, i) => (name === undefined ? i : []));
  for (const [index, { rest, initial }] of parameters.entries()) {
    if (bound[index].length === 0) bound[index] = positional.splice(0, rest ? Infinity : 1);
    if (bound[index].length === 0 && !rest && !initial) return undefined;
  }
  return positional.length === 0 ? bound : undefined;
}

/**
 * The order in which to pass a method's named arguments by position instead. There is one if the program shows
 * every method of that name, and all of them put the arguments in the same places, leaving none out before the last.
 */
export function positionalOrder(facts: Facts, name: string, items: readonly Argument[]): number[] | undefined {
  const methods = facts.methods.get(name) ?? [];
  if (facts.isOpen || facts.isRedefined(name) || !methods.every((method) => facts.isFixedFunction(method)))
    return undefined;
  const orders = methods
    .flatMap(({ definitions }) => definitions)
    .map(({ body: { parameters } }) =>
      parameters.some(({ rest }) => rest) ? [] : (bind(parameters.slice(1), items) ?? []).slice(0, items.length).flat(),
    );
  return orders.every((order) => order.length === items.length && `${order}` === `${orders[0]}`)
    ? orders[0]
    : undefined;
}
