/**
 * A base class whose objects are instances of `base`, with its methods but without its fields. A subclass that holds
 * the value in another form supplies accessors in their place, and is that much cheaper to allocate.
 */
export function withoutFields<Members>(base: { prototype: object }): new () => Members {
  function Fieldless(): void {}
  Fieldless.prototype = base.prototype;
  return Fieldless as unknown as new () => Members;
}
