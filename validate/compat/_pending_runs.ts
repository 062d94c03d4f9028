// A validator that calls `run` later has left the stack, and nothing is passed from one run to the
// next but the value. So the depth is handed on through the values that a run still waits on.

/** For each such value, the depth of a run on it, and how many attributes wait. */
const awaited = /* @__PURE__ */ new WeakMap<object, { depth: number; count: number }>();

/** How far inside its value a validator is taken to look for the next object to run on. */
const LEVELS = 2;

function objectsIn(value: unknown, levels: number, found = new Set<object>()): Set<object> {
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return found;
  found.add(value);
  const parts = value instanceof Map || value instanceof Set
    ? value.values()
    : Object.values(value);
  if (levels) { for (const part of parts) objectsIn(part, levels - 1, found); }
  return found;
}

/** Notes that a run on `value`, or on a part of it, is at `depth`. Gives a function to end that. */
export function awaitRunsOn(value: unknown, depth: number): () => void {
  const objects = objectsIn(value, LEVELS);
  for (const object of objects) {
    const known = awaited.get(object) ?? { depth, count: 0 };
    awaited.set(object, { depth: Math.max(known.depth, depth), count: known.count + 1 });
  }
  return () => {
    for (const object of objects) if (!--awaited.get(object)!.count) awaited.delete(object);
  };
}

/** The depth of a run on an object that an earlier run waits on; otherwise 0. */
export const awaitedDepth = (object: object): number => awaited.get(object)?.depth ?? 0;
