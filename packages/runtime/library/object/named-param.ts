import { listOf, type Value, type Values } from "../../model/value.js";
import { NamedParam } from "../../values/named-param.js";

/**
 * An argument that passes the values to the parameter called `name`.
 * @method NamedParam new call
 * @static
 */
export function newNamedParam(name: string, ...values: Value[]): NamedParam {
  return new NamedParam(name, values);
}

/**
 * An argument that passes the value to the parameter that this text names.
 * @method Object ⫶
 */
export function naming(name: string, value: Value): NamedParam {
  return new NamedParam(name, [value]);
}

/**
 * The name of the parameter.
 * @method NamedParam name
 */
export function nameOf(argument: NamedParam): string {
  return argument.name;
}

/**
 * The values that are passed.
 * @method NamedParam value
 */
export function valuesOf(argument: NamedParam): Values {
  return listOf(argument.values);
}
