// Making an array longer without risking the process.
//
// V8 grows a full array by half. When that passes its limit of 2^27 elements, optimised code ends the process, where
// the engine's slow way of storing a property throws an error that `try` can catch.

/** An array shorter than this can grow by half within the limit. */
const SAFE_TO_GROW = 89_000_000;

/** `array.push(value)`, for an array that the program can make as long as it likes. */
export function pushTo<T>(array: T[], value: T): number {
  if (array.length < SAFE_TO_GROW) return array.push(value);
  Reflect.set(array, array.length, value);
  return array.length;
}
