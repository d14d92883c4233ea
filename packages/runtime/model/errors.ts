/** A failure of the running Sidef program. `try` catches it, and JavaScript sees an ordinary `Error`. */
export class SidefError extends Error {
  /** What the user could do about it. */
  declare readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.name = "SidefError";
    Object.defineProperty(this, "hint", { value: hint });
  }
}

export function fail(message: string, hint?: string): never {
  throw new SidefError(message, hint);
}

/** An error about a name that may be a slip for one of `candidates`. */
export class UnknownNameError extends SidefError {
  constructor(
    message: string,
    hint: string,
    readonly unknownName: string,
    readonly candidates: readonly string[],
  ) {
    super(message, hint);
  }
}
