// Calling a method by its name. The linker follows the literal names that the runtime passes to these
// functions; a computed name makes it link the whole library, so the runtime avoids them where it can.
import { SidefError } from "../model/errors.js";
import type { Method, Type } from "../model/type.js";
import { last, type Value, type Values } from "../model/value.js";
import { typeOf } from "./type-of.js";

export class UnknownMethodError extends SidefError {
  declare readonly receiverType: Type;
  declare readonly methodName: string;

  constructor(receiverType: Type, methodName: string) {
    super(`${receiverType.name} has no method \`${methodName}\``);
    // Not enumerable, so that printing the error does not print every method table.
    Object.defineProperties(this, { receiverType: { value: receiverType }, methodName: { value: methodName } });
  }
}

/** @sends name */
export function findMethod(receiver: Value, name: string): Method | undefined {
  return receiver === undefined ? undefined : typeOf(receiver).lookup(name);
}

/**
 * The function to call with the receiver and the arguments.
 * @sends name
 */
export function methodOf(receiver: Value, name: string): Method {
  return findMethod(receiver, name) ?? missingMethod(receiver, name);
}

/** For a receiver that is known to have no method of that name. */
export function noMethod(receiver: Value, name: string): never {
  if (receiver === undefined) throw new SidefError(`cannot call \`${name}\` on nil`);
  throw new UnknownMethodError(typeOf(receiver), name);
}

function missingMethod(receiver: Value, name: string): Method {
  if (receiver === undefined) noMethod(receiver, name);
  const type = typeOf(receiver);
  const autoload = type.lookup("AUTOLOAD");
  if (!autoload) noMethod(receiver, name);
  return (self, ...args) => autoload(self, type.fullName, name, ...args);
}

/** @sends name */
export function send(receiver: Value, name: string, ...args: Value[]): Values {
  return methodOf(receiver, name)(receiver, ...args);
}

/**
 * A call whose receiver and arguments are all in one list.
 * @sends name
 */
export function sendAll(name: string, values: readonly Value[]): Values {
  return methodOf(values[0], name)(...values);
}

/**
 * `send`, where one value is wanted.
 * @sends name
 */
export function ask(receiver: Value, name: string, ...args: Value[]): Value {
  return last(methodOf(receiver, name)(receiver, ...args));
}

/** Makes built-in methods callable by name. What a program has defined itself stays. */
export function link(type: Type, methods: readonly (readonly [Method, ...string[]])[]): void {
  for (const [method, ...names] of methods) {
    for (const name of names) if (!type.methods.has(name)) type.define(name, method);
  }
}
