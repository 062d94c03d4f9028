// Deep copies of an object: whole, in part, or with defaults.
import { checkDepth } from "../containers/_limits.ts";
import { needArray, needObject } from "../containers/_misuse.ts";
import { type Dict, getOwn, ownKeys, setOwn } from "../containers/_own.ts";
import { deepCloneFor } from "../containers/deep_clone.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { call2 } from "./_curry.ts";
import { has, read } from "./_read.ts";
import type { Defaulted, Having, Kept } from "./obj_types.ts";

/**
 * A copy that shares nothing with the value: `deepClone` of `containers`.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const boat = { crew: ["Ada"] };
 * obj.DeepCopy(boat).crew.push("Bo");
 * assertEquals(boat.crew, ["Ada"]);
 * ```
 */
export function DeepCopy<T>(value: T): T {
  return deepCloneFor("DeepCopy", value);
}

function copyKeys(caller: string, keys: PropertyKey[], object: object): object {
  return deepCloneFor(caller, Object.fromEntries(keys.map((key) => [key, read(object, key)])));
}

const pick = (keys: PropertyKey[], object: object): object => {
  needArray("Pick", "keys", keys);
  needObject("Pick", "object", object);
  return copyKeys("Pick", keys.filter((key) => has(object, key)), object);
};

/**
 * A deep copy of these keys. One that the object lacks stays absent. To share the values instead,
 * use {@linkcode PickBy}.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const boat = { name: "Tern", crew: ["Ada"] };
 * const picked = obj.Pick(["crew"], boat);
 * assertEquals(picked, { crew: ["Ada"] });
 * assert(picked.crew !== boat.crew);
 * ```
 */
export function Pick<
  const K extends PropertyKey,
  const List extends readonly unknown[] = readonly unknown[],
>(
  keys: List & readonly K[],
): <T extends object>(object: T & Having<T, K>) => Kept<true, T, K, List>;
export function Pick<
  T extends object,
  K extends T extends unknown ? keyof T : never,
  const List extends readonly unknown[] = readonly unknown[],
>(
  keys: [List[number]] extends [K] ? List : readonly K[],
  object: T,
): Kept<true, T, K, List>;
// Only a type parameter gets this far.
export function Pick<T extends object, K extends keyof T>(
  keys: readonly K[],
  object: T,
): Pick<T, K>;
export function Pick(keys?: unknown, object?: unknown): unknown {
  return call2(Pick, pick, arguments.length, keys, object);
}

const omit = (keys: PropertyKey[], object: object): object => {
  needArray("Omit", "keys", keys);
  needObject("Omit", "object", object);
  const unwanted = new Set(keys.map((key) => typeof key === "number" ? `${key}` : key));
  return copyKeys("Omit", ownKeys(object).filter((key) => !unwanted.has(key)), object);
};

/**
 * A deep copy without these keys. It takes own keys, as a spread does, and so no getter of a class.
 * To share the values instead, use {@linkcode OmitBy}, or `objectWithout` of `containers`.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(obj.Omit(["token"], { id: 7, token: "t" }), { id: 7 });
 * ```
 */
export function Omit<
  const K extends PropertyKey,
  const List extends readonly unknown[] = readonly unknown[],
>(
  keys: List & readonly K[],
): <T extends object>(object: T & Having<T, K>) => Kept<false, T, K, List>;
export function Omit<
  T extends object,
  K extends T extends unknown ? keyof T : never,
  const List extends readonly unknown[] = readonly unknown[],
>(
  keys: [List[number]] extends [K] ? List : readonly K[],
  object: T,
): Kept<false, T, K, List>;
// Only a type parameter gets this far.
export function Omit<T extends object, K extends keyof T>(
  keys: readonly K[],
  object: T,
): Omit<T, K>;
export function Omit(keys?: unknown, object?: unknown): unknown {
  return call2(Omit, omit, arguments.length, keys, object);
}

/** @deprecated Use {@linkcode Omit}, which is the same function. */
export const Exclude: typeof Omit = Omit;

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

const withDefault = (defaults: Dict, object: Dict): unknown =>
  withDefaults("WithDefault", defaults, object);

/**
 * A deep copy of an object, with `defaults` wherever it has nothing, `null` or `undefined`. It takes
 * own keys, as a spread does, and so no getter of a class.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const settings = obj.WithDefault({ log: { level: 1, file: "a.log" } }, { log: { level: 3 } });
 * assertEquals(settings, { log: { level: 3, file: "a.log" } });
 * ```
 */
export function WithDefault<D extends object>(
  defaults: D,
): <T extends object>(object: T) => Defaulted<D, T>;
export function WithDefault<D extends object, T extends object>(
  defaults: D,
  object: T,
): Defaulted<D, T>;
export function WithDefault(defaults?: unknown, object?: unknown): unknown {
  return call2(WithDefault, withDefault, arguments.length, defaults, object);
}

const impose = (imposed: Dict, object: Dict): unknown => withDefaults("Impose", object, imposed);

/**
 * {@linkcode WithDefault} the other way round: the first object wins.
 *
 * ```ts
 * import { obj } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const visitor = obj.Impose({ role: "guest" }, { name: "Bo", role: "admin" });
 * assertEquals(visitor, { name: "Bo", role: "guest" });
 * ```
 */
export function Impose<T extends object>(
  imposed: T,
): <D extends object>(object: D) => Defaulted<D, T>;
export function Impose<T extends object, D extends object>(imposed: T, object: D): Defaulted<D, T>;
export function Impose(imposed?: unknown, object?: unknown): unknown {
  return call2(Impose, impose, arguments.length, imposed, object);
}
