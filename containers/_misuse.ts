/** `typeof`, with names of their own for `null` and arrays. */
export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** Throws the error for a wrong argument. Only numbers are quoted: other values may be secret. */
export function misuse(
  caller: string,
  argument: string,
  expected: string,
  value: unknown,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(
    `Cannot call ${caller}: ${argument} must be ${expected}, received ${
      typeof value === "number" ? value : typeOf(value)
    }`,
  );
}

/** Refuses an argument that is not a function. */
export function needFunction(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "function") misuse(caller, argument, "a function", value);
}

/** Refuses an argument that is not an array. */
export function needArray(caller: string, argument: string, value: unknown): void {
  if (!Array.isArray(value)) misuse(caller, argument, "an array", value);
}

/** Refuses an argument that is not an object or array. */
export function needObject(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "object" || !value) misuse(caller, argument, "an object", value);
}

/** Refuses an argument that is not 0 or a whole number above it. */
export function needCount(caller: string, argument: string, value: number): void {
  if (!(Number.isInteger(value) && value >= 0)) {
    misuse(caller, argument, "an integer of at least 0", value, RangeError);
  }
}
