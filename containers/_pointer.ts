// JSON Pointers of RFC 6901.

/** A key as a pointer writes it. */
export function escapeKey(key: string): string {
  return key.includes("~") || key.includes("/")
    ? key.replaceAll("~", "~0").replaceAll("/", "~1")
    : key;
}

/** Keys as a pointer. */
export function toPointer(keys: readonly (string | number)[]): string {
  return keys.map((key) => `/${escapeKey(String(key))}`).join("");
}

/** The keys of a pointer, or `undefined` if the text does not start as one does. */
export function keysOfPointer(pointer: string): string[] | undefined {
  if (pointer[0] !== "/") return pointer ? undefined : [];
  const keys = pointer.slice(1).split("/");
  return pointer.includes("~")
    ? keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    : keys;
}
