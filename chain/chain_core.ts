import { copyObject } from "../containers/_copy_object.ts";
import { misuse, needArray, needObject } from "../containers/_misuse.ts";
import { defineOwn, type Dict } from "../containers/_own.ts";
import { type Callable, eachMethod } from "./_methods.ts";
import { applyCache } from "./arg_cache.ts";
import type { ChainRefInit } from "./types.ts";

/** The kind of a function that gets only the arguments of the call. */
export const FUNCTION_MODEL_TYPE_NONE = "NONE";
/** The kind of a function that gets the chain before the arguments of the call. */
export const FUNCTION_MODEL_TYPE_INSTANCE = "INSTANCE";
/** Whether a function gets the chain. */
export type FunctionModelType =
  | typeof FUNCTION_MODEL_TYPE_NONE
  | typeof FUNCTION_MODEL_TYPE_INSTANCE;

/** A function of the user's. Its kind is kept beside it, so the function itself is never changed. */
interface Method {
  fn: Callable;
  kind: FunctionModelType;
  /** The instance that it is a method of, which is its `this` unless the chain has one. */
  owner?: unknown;
}

/** All that a clone copies. */
interface State {
  thisArg: unknown;
  /** Absent if the cache is off. */
  cache: unknown[] | undefined;
  runtime: Dict;
  methods: Map<string, Method>;
  /** What calling the chain itself does. */
  operation?: Method | undefined;
}

function build({ thisArg, cache, runtime, methods, operation }: State): Callable {
  function invoke({ fn, kind, owner }: Method, args: unknown[]): unknown {
    applyCache(args, cache ?? [], thisArg);
    const self = thisArg ?? owner ?? thisArg;
    return kind === FUNCTION_MODEL_TYPE_NONE ? fn.apply(self, args) : fn.call(self, chain, ...args);
  }

  const chain = ((...args: unknown[]) => {
    if (operation) invoke(operation, args);
    return chain;
  }) as Callable & Dict;

  function install(method: Method, name: string): void {
    const call = (...args: unknown[]) => {
      const result = invoke(method, args);
      if (result === undefined || result === chain) return chain;
      if (typeof result !== "function") return result;
      operation = { fn: result as Callable, kind: FUNCTION_MODEL_TYPE_NONE };
      return chain;
    };
    // A function's `name`, `length` and `__proto__` cannot simply be assigned.
    if (name in chain) defineOwn(chain, name, call);
    else chain[name] = call;
  }

  const extender = (caller: string, kind: FunctionModelType) => (source: unknown) => {
    eachMethod(caller, source, (name, fn, owner) => {
      const method = { fn, kind, owner };
      methods.set(name, method);
      install(method, name);
    });
    return chain;
  };

  const setter = (caller: string, kind: FunctionModelType) => (given: unknown) => {
    if (given === null || given === undefined) return chain;
    const isFunction = typeof given === "function" && given !== chain;
    const method = isFunction ? { fn: given as Callable, kind } : methods.get(given as string);
    if (method?.kind !== kind) {
      const argument = typeof given === "string" ? `"${given}"` : "fn";
      misuse(caller, argument, "a function or the name of a method of its kind", given);
    }
    operation = method;
    return chain;
  };

  chain.runtime = runtime;
  chain.setFunction = setter("setFunction", FUNCTION_MODEL_TYPE_NONE);
  chain.setInstanceFunction = setter("setInstanceFunction", FUNCTION_MODEL_TYPE_INSTANCE);
  chain.extendFunctionsFromObject = extender("extendFunctionsFromObject", FUNCTION_MODEL_TYPE_NONE);
  chain.extendInstanceFunctions = extender("extendInstanceFunctions", FUNCTION_MODEL_TYPE_INSTANCE);
  chain.extendRuntime = (fields: Dict = {}) => {
    needObject("extendRuntime", "fields", fields);
    Object.defineProperties(runtime, Object.getOwnPropertyDescriptors({ ...fields }));
    return chain;
  };
  chain.batch = (...rows: unknown[][]) => {
    // All are checked first, so that a bad row leaves no batch half done.
    for (const row of rows) needArray("batch", "each row", row);
    for (const row of rows) chain(...row);
    return chain;
  };
  chain.zipBatch = (...columns: unknown[][]) => {
    for (const column of columns) needArray("zipBatch", "each column", column);
    for (let i = 0; columns.some((column) => i < column.length); i++) {
      chain(...columns.map((column) => column[i]));
    }
    return chain;
  };
  chain.clearArgCache = () => (cache &&= [], chain);
  chain.getThis = () => thisArg;
  chain.setThis = (value: unknown) => (thisArg = value, chain);
  chain.clone = (isDeep?: boolean) =>
    build({
      thisArg,
      cache: cache?.slice(),
      runtime: isDeep ? copyObject(runtime, 0, new Map(), "clone") as Dict : { ...runtime },
      methods: new Map(methods),
      operation,
    });
  methods.forEach(install);
  return chain;
}

/**
 * Starts a fluent API: a callable object to which methods are added, each typed as it is added.
 * `thisArg` is `this` in all of them. With `argCache: false`, no argument is remembered.
 *
 * ```ts
 * import { ChainCore } from "@keelson/kit/chain";
 * import { assertEquals } from "@std/assert";
 *
 * const tally = ChainCore().extendRuntime({ sum: 0 }).extendInstanceFunctions({
 *   add: (ch, amount: number) => void (ch.runtime.sum += amount),
 *   total: (ch) => ch.runtime.sum,
 * });
 * assertEquals(tally.add(2).add(3).total(), 5);
 * ```
 */
export function ChainCore<This = undefined>(
  thisArg?: This,
  options?: { argCache?: boolean },
): ChainRefInit<This> {
  const cache = options?.argCache === false ? undefined : [];
  // The members of a chain are added at run time; types.ts follows them for the compiler.
  return build({ thisArg, cache, runtime: {}, methods: new Map() }) as unknown as ChainRefInit<
    This
  >;
}
