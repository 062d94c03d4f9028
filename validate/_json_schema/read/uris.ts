// The URIs of documents, and the parts of a reference.

/** The base of a document that has no URI. */
export const NO_URI = "json-schema:///";

/** A reference as seen from `base`, without an empty fragment. */
export function absolute(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, "");
  } catch {
    return reference; // Nothing is relative to a URN, so it can only be matched as it is.
  }
}

/** The URI of the document that a reference names. */
export function uriOf(reference: string, base: string): string {
  const [path] = reference.split("#", 1);
  return path ? absolute(path, base) : base;
}

/** What follows the `#` of a reference, without its percent-encoding. */
export function fragmentOf(reference: string): string {
  const hash = reference.indexOf("#");
  const fragment = hash < 0 ? "" : reference.slice(hash + 1);
  try {
    return fragment.includes("%") ? decodeURIComponent(fragment) : fragment;
  } catch {
    return fragment;
  }
}
