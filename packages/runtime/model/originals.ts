// The record of the values that stand for others across the boundary with JavaScript.
import type { Value } from "./value.js";

/** For each thing made to stand for a Sidef value in JavaScript, that value. */
export const sidefOriginals: WeakMap<object, Value> = /* @__PURE__ */ new WeakMap();

/** For each value made to stand for a JavaScript one in Sidef, that one. */
export const javaScriptOriginals: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap();
