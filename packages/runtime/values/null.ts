import { NullType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { SidefObject, type Value } from "../model/value.js";

export class Null extends SidefObject {
  get type(): Type {
    return NullType;
  }

  dump(): string {
    return "null";
  }

  override toString(): string {
    return "";
  }

  override isTrue(): boolean {
    return false;
  }

  override toNumeric(): Value {
    return 0;
  }
}

/** Unlike `nil`, `null` is defined and has methods. */
export const NULL: Null = /* @__PURE__ */ new Null();
