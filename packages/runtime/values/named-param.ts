import { NamedParamType } from "../model/built-in-types.js";
import type { Type } from "../model/type.js";
import { SidefObject, type Value } from "../model/value.js";
import { dump, quote } from "./text.js";
import { equals } from "./compare.js";

/** `name: value`, an argument given by name. */
export class NamedParam extends SidefObject {
  constructor(
    readonly name: string,
    readonly values: Value[],
  ) {
    super();
  }

  get type(): Type {
    return NamedParamType;
  }

  override field(key: string): Value {
    return key === "name" ? this.name : key === "value" ? this.values : undefined;
  }

  override equals(other: Value): boolean {
    return other instanceof NamedParam && other.name === this.name && equals(this.values, other.values);
  }

  dump(): string {
    return `NamedParam(${quote(this.name)}, ${this.values.map(dump).join(", ")})`;
  }
}
