// Carries values from a forked child back to its parent. Sharing and cycles survive.
import { ObjectType, RegexType } from "../../model/built-in-types.js";
import { fail, SidefError } from "../../model/errors.js";
import { Type } from "../../model/type.js";
import { ArraySubtype, SidefObject, type Value } from "../../model/value.js";
import { ask } from "../../values/dispatch.js";
import { Instance, UserClass } from "../../values/instance.js";
import { NULL } from "../../values/null.js";
import { HardwareFloat } from "../../values/numbers/hardware-float.js";
import { SmallFraction } from "../../values/numbers/small-fraction.js";
import { Complex } from "../../math/complex.js";
import { Float } from "../../math/float.js";
import { Rational } from "../../math/rational.js";
import { nodeModule } from "../node.js";

/** An object taken apart. `kind` is its JavaScript class, whose name is the same in both processes. */
interface Parcel {
  readonly kind: string;
  readonly type?: string;
  readonly fields: [key: unknown, value: unknown][];
}

export function findType(test: (type: Type) => boolean, below: Type = ObjectType): Type | undefined {
  if (test(below)) return below;
  for (const child of below.children.toReversed()) {
    const found = findType(test, child);
    if (found) return found;
  }
  return undefined;
}

function fieldsOf(value: object): [unknown, unknown][] {
  if (value instanceof Map) return [...value];
  if (value instanceof Type) return [];
  if (value instanceof SidefObject && value.type === RegexType)
    return ["raw", "flags", "global"].map((key) => [key, value.field(key)]);
  return Array.isArray(value) ? [...value.entries()] : Object.entries(value);
}

function pack(value: unknown, parcels: Map<object, Parcel>): unknown {
  if (typeof value === "function")
    fail("a block, or an object that holds one, cannot be returned from another process");
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  let parcel = parcels.get(value);
  if (parcel) return parcel;
  const type = value instanceof SidefObject || value instanceof ArraySubtype ? value.type.fullName : undefined;
  const kind =
    value === NULL ? "null" : value instanceof Type ? "type" : value instanceof Map ? "Map" : value.constructor.name;
  parcels.set(value, (parcel = { kind, type, fields: [] }));
  for (const [key, field] of fieldsOf(value)) parcel.fields.push([pack(key, parcels), pack(field, parcels)]);
  return parcel;
}

/** JavaScript cannot list its classes, so a built-in one is found through a sample of its type. */
function prototypeOf(type: Type, kind: string): object | undefined {
  if (type instanceof UserClass) return type.prototypes.at(-1) ?? Instance.prototype;
  const number = [Rational, SmallFraction, Float, HardwareFloat, Complex].find(({ name }) => name === kind);
  if (number) return number.prototype;
  for (const args of [
    [],
    [1, 2],
    ["a", "b"],
    [
      [1, 1],
      [1, 1],
    ],
  ]) {
    try {
      const sample = ask(type, "new", ...args);
      if (sample?.constructor.name === kind) return Object.getPrototypeOf(sample) as object;
    } catch (error) {
      if (!(error instanceof SidefError)) throw error;
    }
  }
  return undefined;
}

class Unpacker {
  private readonly objects = new Map<Parcel, object>();
  private readonly prototypes = new Map<string, object>();

  private emptyObject({ kind, type: name }: Parcel): object {
    if (name === undefined) return kind === "Map" ? new Map() : kind === "Array" ? [] : {};
    if (kind === "null") return NULL;
    const type = findType(({ fullName }) => fullName === name);
    if (type && kind === "type") return type;
    const prototype =
      this.prototypes.get(name + kind) ??
      (type && prototypeOf(type, kind)) ??
      fail(`a value of the type ${name.replace(/.*:/, "")} cannot be returned from another process`);
    this.prototypes.set(name + kind, prototype);
    return Object.setPrototypeOf(prototype instanceof Array ? [] : {}, prototype) as object;
  }

  unpack(packed: unknown): unknown {
    if (typeof packed !== "object" || packed === null || ArrayBuffer.isView(packed)) return packed;
    const parcel = packed as Parcel;
    if (parcel.type === RegexType.fullName && parcel.kind !== "type") {
      const [source, flags, global] = parcel.fields.map(([, field]) => field as string);
      return ask(RegexType, "new", source, global ? `${flags}g` : flags);
    }
    let object = this.objects.get(parcel);
    if (object) return object;
    this.objects.set(parcel, (object = this.emptyObject(parcel)));
    for (const [key, field] of parcel.fields) {
      if (object instanceof Map) object.set(this.unpack(key), this.unpack(field));
      else Reflect.set(object, key as string, this.unpack(field));
    }
    return object;
  }
}

export function serialize(values: readonly Value[]): Uint8Array {
  return nodeModule("v8").serialize(pack([...values], new Map()));
}

export function deserialize(bytes: Uint8Array): Value[] {
  return new Unpacker().unpack(nodeModule("v8").deserialize(bytes)) as Value[];
}
