import { isContainer, isThenable } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { setOwn } from "../containers/_own.ts";

/** A value with the promises in its arrays and plain objects awaited. Other parts stay the same. */
export async function awaitDeep(caller: string, root: unknown): Promise<unknown> {
  const replacements = new Map<unknown, unknown>();
  const seen = new Set<unknown>();
  // All the promises found so far are awaited at once, so that none rejects unhandled.
  async function settle(start: unknown): Promise<void> {
    const pending = [];
    const queue = [start];
    for (const value of queue) {
      if (seen.has(value)) continue;
      seen.add(value);
      if (isThenable(value)) {
        pending.push(
          Promise.resolve(value).then((
            result,
          ) => (replacements.set(value, result), settle(result))),
        );
      } else if (isContainer(value)) {
        for (const child of Object.values(value)) queue.push(child);
      }
    }
    await Promise.all(pending);
  }
  await settle(root);
  if (!replacements.size) return root;

  return function replace(value: unknown, depth: number): unknown {
    if (isThenable(value)) value = replacements.get(value);
    if (!isContainer(value) || replacements.has(value)) return replacements.get(value) ?? value;
    checkDepth(caller, depth);
    replacements.set(value, value); // A cycle leads back to the original.
    let copy: object | undefined;
    for (const [key, child] of Object.entries(value)) {
      const next = replace(child, depth + 1);
      if (!Object.is(next, child)) {
        setOwn(copy ??= Array.isArray(value) ? [...value] : { ...value }, key, next);
      }
    }
    replacements.set(value, copy ?? value);
    return copy ?? value;
  }(root, 0);
}
