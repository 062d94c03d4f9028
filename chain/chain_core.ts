import { copyObject } from "../containers/_copy_object.ts";
import { misuse, needArray, needObject } from "../containers/_misuse.ts";
import { defineOwn, type Dict } from "../containers/_own.ts";
import { type Callable, eachMethod } from "./_methods.ts";
import { Queue } from "./_queue.ts";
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
  /** The object that it came from, which is its `this` unless the chain has one. */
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

function copyOf({ thisArg, cache, runtime, methods, operation }: State, isDeep?: boolean): State {
  return {
    thisArg,
    cache: cache?.slice(),
    runtime: isDeep ? copyObject(runtime, 0, new Map(), "clone") as Dict : { ...runtime },
    methods: new Map(methods),
    operation,
  };
}

/** A chain over a state. With a queue, it is async. */
function build(state: State, queue?: Queue): Callable {
  const { runtime, methods } = state;

  function invoke({ fn, kind, owner }: Method, args: unknown[], ch: Callable): unknown {
    const { thisArg } = state;
    applyCache(args, state.cache ?? [], thisArg);
    const self = thisArg ?? owner ?? thisArg;
    return kind === FUNCTION_MODEL_TYPE_NONE ? fn.apply(self, args) : fn.call(self, ch, ...args);
  }

  async function invokeAsync(method: Method, args: unknown[]): Promise<unknown> {
    // On this queue, what the method calls would wait for the method itself.
    const [inner, count] = [new Queue(), methods.size];
    const given = invoke(
      method,
      args,
      method.kind === FUNCTION_MODEL_TYPE_NONE ? chain : build(state, inner),
    );
    const result = given === chain ? undefined : await given;
    if (inner.isUnheard) await inner.result();
    if (methods.size > count) methods.forEach(install);
    return result;
  }

  /** Changes the state, after the calls that are still to run. */
  function inTurn(change: () => unknown): Callable {
    if (queue?.isBusy) queue.add((last) => (change(), last));
    else change();
    return chain;
  }

  const chain = ((...args: unknown[]) => {
    if (queue) queue.add(() => state.operation && invokeAsync(state.operation, args));
    else if (state.operation) invoke(state.operation, args, chain);
    return chain;
  }) as Callable & Dict;

  /** A method's result for its caller. A function becomes the operation instead. */
  function keep(result: unknown): unknown {
    if (typeof result !== "function") return result;
    if (result !== chain) {
      state.operation = { fn: result as Callable, kind: FUNCTION_MODEL_TYPE_NONE };
    }
  }

  function install(method: Method, name: string): void {
    const call = (...args: unknown[]) => {
      if (queue) return queue.add(() => invokeAsync(method, args).then(keep)), chain;
      const result = keep(invoke(method, args, chain));
      return result === undefined ? chain : result;
    };
    // A function's `name`, `length` and `__proto__` cannot simply be assigned.
    if (name in chain) defineOwn(chain, name, call);
    else chain[name] = call;
  }

  const extender = (caller: string, kind: FunctionModelType) => (source: unknown) => {
    eachMethod(caller, source, (name, fn, owner) => {
      if (queue && name === "then") {
        throw new TypeError(`Cannot call ${caller}: an async chain needs the name "then" itself`);
      }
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
    return inTurn(() => state.operation = method);
  };

  chain.runtime = runtime;
  chain.setFunction = setter("setFunction", FUNCTION_MODEL_TYPE_NONE);
  chain.setInstanceFunction = setter("setInstanceFunction", FUNCTION_MODEL_TYPE_INSTANCE);
  chain.extendFunctionsFromObject = extender("extendFunctionsFromObject", FUNCTION_MODEL_TYPE_NONE);
  chain.extendInstanceFunctions = extender("extendInstanceFunctions", FUNCTION_MODEL_TYPE_INSTANCE);
  chain.extendRuntime = (fields: Dict = {}) => {
    needObject("extendRuntime", "fields", fields);
    const added = Object.getOwnPropertyDescriptors({ ...fields });
    return inTurn(() => Object.defineProperties(runtime, added));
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
  chain.clearArgCache = () => inTurn(() => state.cache &&= []);
  chain.getThis = () => state.thisArg;
  chain.setThis = (value: unknown) => inTurn(() => state.thisArg = value);
  chain.clone = (isDeep?: boolean) => {
    const [copy, own] = [copyOf(state, isDeep), queue && new Queue()];
    if (queue?.isBusy) {
      // It starts from what the calls before it leave.
      const taken = queue.add((last) => {
        const { runtime, methods: _, ...rest } = copyOf(state, isDeep);
        Object.defineProperties(
          Object.assign(copy, rest).runtime,
          Object.getOwnPropertyDescriptors(runtime),
        );
        return last;
      });
      own!.add(() => taken);
    }
    return build(copy, own);
  };
  if (queue) {
    for (const name of ["then", "catch", "finally"] as const) {
      chain[name] = (...handlers: unknown[]) =>
        Reflect.apply(Promise.prototype[name], queue.result(), handlers);
    }
  }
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
  options?: { argCache?: boolean; async?: false },
): ChainRefInit<This>;
/**
 * Starts a chain whose calls are queued: each runs once the promise of the one before has settled.
 * Awaiting the chain gives the last result, or the first error.
 */
export function ChainCore<This = undefined>(
  thisArg: This,
  options: { argCache?: boolean; async: true },
): ChainRefInit<This, [undefined]>;
// The members of a chain are added at run time; types.ts follows them for the compiler.
export function ChainCore(
  thisArg?: unknown,
  options?: { argCache?: boolean; async?: boolean },
): unknown {
  const cache = options?.argCache === false ? undefined : [];
  const state = { thisArg, cache, runtime: {}, methods: new Map(), operation: undefined };
  return build(state, options?.async ? new Queue() : undefined);
}
