// What `diff` writes and `patch` reads.

/** One operation of a JSON Patch. `path` and `from` are JSON Pointers. */
export type PatchOperation =
  | { op: "add" | "replace" | "test"; path: string; value: unknown }
  | { op: "remove"; path: string }
  | { op: "move" | "copy"; from: string; path: string };
