// Async functions, and waiting for what they and JavaScript promise.
import { flush } from "../host/output.js";
import { javaScriptOriginals } from "../model/originals.js";
import { List, type Value, type Values } from "../model/value.js";
import type { Boundary } from "./boundary.js";
import { exactBoundary, plainBoundary } from "./conversion.js";
import { Foreign } from "./foreign-object.js";
import { asError } from "./functions.js";

/** For the promise that JavaScript sees of an async function's call, the one of its values as they are. */
const unconverted = /* @__PURE__ */ new WeakMap<object, Promise<Values>>();

function promiseAt(boundary: Boundary, body: () => Promise<Values>): Value {
  // As in JavaScript, a function that gives a promise takes that one's outcome.
  const own = body().then((result) => (result instanceof List ? result : outcomeOf(result)));
  const shown = own
    .then(boundary.toJavaScript, (thrown: unknown) => {
      throw asError(boundary, thrown);
    })
    .finally(flush);
  unconverted.set(shown, own);
  return boundary.toSidef(shown);
}

/** Starts the body of a function that is declared `is async`. */
export function promiseOf(body: () => Promise<Values>): Value {
  return promiseAt(exactBoundary(), body);
}

/** The same in a module that says `# values: plain`. */
export function plainPromiseOf(body: () => Promise<Values>): Value {
  return promiseAt(plainBoundary(), body);
}

/** What `value.await` waits for. Anything but a promise is its own outcome. */
export function outcomeOf(value: Value): Values | Promise<Values> {
  flush();
  const boundary = value instanceof Foreign ? value.boundary : exactBoundary();
  const target: unknown = value instanceof Foreign ? value.target : javaScriptOriginals.get(Object(value));
  if (typeof Reflect.get(Object(target), "then") !== "function") return value;
  const promise = Promise.resolve(target);
  const own = unconverted.get(promise);
  if (!own) return promise.then(boundary.toSidef);
  // The error goes to whoever waits here, so Node is not to report it as unhandled.
  promise.catch(() => undefined);
  return own;
}
