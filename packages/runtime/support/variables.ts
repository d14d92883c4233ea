// Variables that live outside the program's scopes: `Class!name`, and what `local` has to put back.
import { NumberType } from "../model/built-in-types.js";
import { fail } from "../model/errors.js";
import type { Value } from "../model/value.js";
import { toIndex, truthy } from "../values/coercions.js";
import { cell, Ref } from "../values/ref.js";
import { accelerate } from "../math/long/acceleration.js";
import { precision } from "../math/precision.js";
import { progress } from "../math/progress.js";
import { writeError } from "../host/output.js";

const LARGEST_PRECISION = 2 ** 28;
const classVariables = /* @__PURE__ */ new Map<Value, Map<string, Ref>>();

function setPrecision(value: Value): void {
  // `local Num!PREC` clears the variable for a moment before it is assigned.
  if (value === undefined) return;
  const bits = toIndex(value);
  if (bits < 1 || bits > LARGEST_PRECISION)
    fail(`Num!PREC must be between 1 and ${LARGEST_PRECISION} bits, not ${bits}`);
  if (bits > 1000) accelerate();
  precision.bits = bits;
}

function verbosity(): Ref {
  let setting: Value = false;
  return new Ref(
    () => setting,
    (value) => {
      setting = value;
      progress.report = truthy(value) ? (line) => writeError(`:: ${line}\n`) : undefined;
    },
  );
}

function numberSettings(): Map<string, Ref> {
  return new Map([
    ["PREC", new Ref(() => precision.bits, setPrecision)],
    ["VERBOSE", verbosity()],
    [
      "ROUND",
      new Ref(
        () => precision.rounding,
        (mode) => (precision.rounding = toIndex(mode ?? 0)),
      ),
    ],
  ]);
}

export function classVariable(type: Value, name: string): Ref {
  let variables = classVariables.get(type);
  if (!variables)
    classVariables.set(type, (variables = type === NumberType ? numberSettings() : new Map<string, Ref>()));
  let variable = variables.get(name);
  if (!variable) variables.set(name, (variable = cell()));
  return variable;
}

/** Undoes a scope's `local`s, last first. */
export function restore(undoings: readonly (() => void)[]): void {
  for (const undo of undoings.toReversed()) undo();
}
