// Deep copies of an object: whole, in part, or with defaults.
import { checkDepth } from "../containers/_limits.ts";
import { needArray, needObject } from "../containers/_misuse.ts";
import { type Dict, getOwn, ownKeys, setOwn } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { curry2 } from "./_curry.ts";
import { has, read } from "./_read.ts";
import type { ByKeys, Defaulted } from "./obj_types.ts";

/** A copy that shares nothing with the value: `deepClone` of `containers`. */
export function DeepCopy<T>(value: T): T {
  return deepCloneFor("DeepCopy", value);
}

function copyKeys(caller: string, keys: PropertyKey[], object: object): object {
  return deepCloneFor(caller, Object.fromEntries(keys.map((key) => [key, read(object, key)])));
}

/** A deep copy of these keys. One that the object lacks stays absent. */
export const Pick: ByKeys<true> = /* @__PURE__ */ curry2((keys: PropertyKey[], object: object) => {
  needArray("Pick", "keys", keys);
  needObject("Pick", "object", object);
  return copyKeys("Pick", keys.filter((key) => has(object, key)), object);
});

/** A deep copy without these keys. */
export const Omit: ByKeys<false> = /* @__PURE__ */ curry2((keys: PropertyKey[], object: object) => {
  needArray("Omit", "keys", keys);
  needObject("Omit", "object", object);
  const unwanted = new Set(keys.map((key) => typeof key === "number" ? `${key}` : key));
  return copyKeys("Omit", ownKeys(object).filter((key) => !unwanted.has(key)), object);
});

export { Omit as Exclude };

function withDefaults(caller: string, defaults: Dict, object: Dict): unknown {
  needObject(caller, "defaults", defaults);
  needObject(caller, "object", object);
  // Each pair is filled once, or values that share their parts would take exponential time.
  const filled = new Map<object, Map<object, Dict>>();
  function fill(defaults: Dict, object: Dict, depth: number): Dict {
    checkDepth(caller, depth);
    const known = filled.get(object) ?? new Map<object, Dict>();
    if (known.has(defaults)) return known.get(defaults)!;
    const result: Dict = {};
    for (const key of new Set([...ownKeys(object), ...ownKeys(defaults)])) {
      const [own, fallback] = [getOwn(object, key), getOwn(defaults, key)];
      const value = isPlainObject(own) && isPlainObject(fallback)
        ? fill(fallback, own, depth + 1)
        : own ?? (fallback === undefined ? own : fallback);
      setOwn(result, key, value);
    }
    filled.set(object, known.set(defaults, result));
    return result;
  }
  return deepCloneFor(caller, fill(defaults, object, 0));
}

/** A deep copy of an object, with `defaults` wherever it has nothing, `null` or `undefined`. */
export const WithDefault: {
  <D extends object>(defaults: D): <T extends object>(object: T) => Defaulted<D, T>;
  <D extends object, T extends object>(defaults: D, object: T): Defaulted<D, T>;
} = /* @__PURE__ */ curry2((defaults, object) => withDefaults("WithDefault", defaults, object));

/** {@linkcode WithDefault} the other way round: the first object wins. */
export const Impose: {
  <T extends object>(imposed: T): <D extends object>(object: D) => Defaulted<D, T>;
  <T extends object, D extends object>(imposed: T, object: D): Defaulted<D, T>;
} = /* @__PURE__ */ curry2((imposed, object) => withDefaults("Impose", object, imposed));
