import { RefType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { identityOf, SidefObject, type Value } from "../model/value.js";
import { wrongType } from "./coercions.js";

/** `\place`: a way to read and write a variable, an element or an attribute from elsewhere. */
export class Ref extends SidefObject {
  constructor(
    readonly get: () => Value,
    readonly set: (value: Value) => void,
  ) {
    super();
  }

  get type(): Type {
    return RefType;
  }

  /** Large, like the address that the reference gives. */
  override toNumeric(): Value {
    return 2 ** 40 + identityOf(this);
  }

  dump(): string {
    return `REF(0x${identityOf(this).toString(16)})`;
  }
}

/** @coercion Ref */
export function toRef(value: Value): Ref {
  return value instanceof Ref ? value : wrongType("reference", value);
}

/** A reference to storage of its own. */
export function cell(value?: Value): Ref {
  return new Ref(
    () => value,
    (replacement) => (value = replacement),
  );
}
