// A method call that has been prepared but not made.
import { LazyMethodType } from "../../model/built-in-types.js";
import { Type } from "../../model/type.js";
import { type Block, last, SidefObject, type Value, type Values } from "../../model/value.js";
import { methodOf, send } from "../../values/dispatch.js";
import { Hash, hashOf } from "../../values/hash.js";
import { quote } from "../../values/text.js";
import { typeOf } from "../../values/type-of.js";

/** One call of a chain. Only the first has a receiver of its own. */
interface Call {
  readonly obj?: Value;
  readonly method: string;
  readonly args: Value[];
}

export class LazyMethod extends SidefObject {
  constructor(
    readonly calls: readonly Call[],
    /** Makes the call, with any further arguments. */
    readonly invoke: Block,
  ) {
    super();
  }

  get type(): Type {
    return LazyMethodType;
  }

  dump(): string {
    return `LazyMethod(${quote(this.calls[this.calls.length - 1].method)})`;
  }

  override field(key: string): Value {
    return key === "calls" ? this.calls.map((call) => hashOf(Object.entries(call).flat())) : undefined;
  }
}

/**
 * The named method, bound to this receiver and any first arguments. Taken from a type, it expects the receiver as an argument.
 * @method Object method
 */
export function bind(receiver: Value, name: string, ...bound: Value[]): LazyMethod {
  const leading = receiver instanceof Type ? bound : [receiver, ...bound];
  return new LazyMethod([{ obj: receiver, method: name, args: bound }], (...args) =>
    methodOf(receiver, name)(...leading, ...args),
  );
}

/**
 * The named method, bound to an object and any first arguments.
 * @method LazyMethod new
 * @static
 */
export function newLazyMethod(receiver: Value, name: string, ...bound: Value[]): LazyMethod {
  return bind(receiver, name, ...bound);
}

/**
 * A further call, to be made on the result of this one.
 * @method LazyMethod method
 */
export function chain(earlier: LazyMethod, name: string, ...bound: Value[]): LazyMethod {
  return new LazyMethod([...earlier.calls, { method: name, args: bound }], (...args) =>
    send(last(earlier.invoke()), name, ...bound, ...args),
  );
}

/**
 * Makes the call, with any further arguments.
 * @method LazyMethod call run
 */
export function invoke(method: LazyMethod, ...args: Value[]): Values {
  return method.invoke(...args);
}

/**
 * Makes the call, and passes any other method on to its result.
 * @method LazyMethod AUTOLOAD
 */
export function forward(method: LazyMethod, _type: Value, name: string, ...args: Value[]): Values {
  return send(last(method.invoke()), name, ...args);
}

/**
 * A Hash from the name of each method that the receiver's own type defines to a LazyMethod for it.
 * @method Object methods
 * @reflects
 */
export function methods(receiver: Value, ...bound: Value[]): Hash {
  const table = new Hash();
  const byFunction = new Map<Block, LazyMethod>();
  for (const [name, method] of receiver === undefined ? [] : typeOf(receiver).methods) {
    if (name.startsWith("_")) continue;
    if (!byFunction.has(method)) byFunction.set(method, bind(receiver, name, ...bound));
    table.set(name, byFunction.get(method));
  }
  return table;
}
