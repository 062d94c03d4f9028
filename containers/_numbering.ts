// Numbers values so that those which `deepEqual` takes for equal get one number. Finding repeats then
// takes one pass, where comparing all pairs would let a long list stall the process.
import { builtInOf } from "./_class_kinds.ts";
import { classOf, contentOf } from "./_instances.ts";
import type { Dict } from "./_own.ts";
import { isPlainObject } from "./is_plain_object.ts";

/** The number of a value that `depth` containers enclose; `undefined` if too deep or cyclic. */
export type Numbering = (value: unknown, depth: number) => number | undefined;

/** Engines hash a string by its length alone once it is much longer than this. */
export const HASHED_LENGTH = 8000;

/** Starts a numbering. */
export function newNumbering(maxDepth: number): Numbering {
  const byValue = new Map<unknown, number>();
  const byShape = new Map<string, number>();
  let next = 0;

  function intern<K>(ids: Map<K, number>, key: K): number {
    if (!ids.has(key)) ids.set(key, next++);
    return ids.get(key)!;
  }

  function idOfShape(shape: string): number {
    let id = -1;
    for (let at = 0; at < shape.length; at += HASHED_LENGTH) {
      id = intern(byShape, `${id}:${shape.slice(at, at + HASHED_LENGTH)}`);
    }
    return id;
  }

  /** The numbers of the parts of an object, as text. */
  function shapeOf(parts: ArrayLike<unknown>, depth: number): string | undefined {
    let shape = "";
    for (let i = 0; i < parts.length; i++) {
      const id = idOf(parts[i], depth + 1);
      if (id === undefined) return undefined;
      shape += ` ${id}`;
    }
    return shape;
  }

  const keysAndValues = (value: object) =>
    Object.keys(value).sort().flatMap((key) => [key, (value as Dict)[key]]);

  function shapeOfInstance(value: object, depth: number): string | undefined {
    const tag = builtInOf(value);
    const content = contentOf(value, tag);
    if (!content) return `itself ${next++}`;
    const shapes = content.kind === "list"
      ? [shapeOf(content.items, depth)]
      : Array.from(content.entries.entries(), (entry) => shapeOf(entry, depth)).sort();
    if (!ArrayBuffer.isView(value)) shapes.push(shapeOf(keysAndValues(value), depth));
    return shapes.includes(undefined)
      ? undefined
      : `${intern(classes, classOf(value, tag))}${shapes}`;
  }
  const classes = new Map<unknown, number>();

  function idOf(value: unknown, depth: number): number | undefined {
    if (typeof value === "string" && value.length > HASHED_LENGTH) {
      return idOfShape(`text ${value}`);
    }
    if (typeof value !== "object" || !value || byValue.has(value)) return intern(byValue, value);
    if (depth >= maxDepth) return undefined;
    const isList = Array.isArray(value);
    const shape = isList || isPlainObject(value)
      ? shapeOf(isList ? value : keysAndValues(value), depth)
      : shapeOfInstance(value, depth);
    if (shape === undefined) return undefined;
    const id = idOfShape((isList ? "array" : "object") + shape);
    byValue.set(value, id);
    return id;
  }
  return idOf;
}
