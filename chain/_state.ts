// What a chain knows, and how it is copied.
import { copyObject } from "../containers/_copy_object.ts";
import type { Dict } from "../containers/_own.ts";
import type { Callable } from "./_methods.ts";
import type { Place } from "./_queue.ts";

/** A chain as its implementation sees it. */
export type Chain = Callable & Dict;

/** A function of the user's. Its kind is kept beside it, so the function itself is never changed. */
export interface Method {
  fn: Callable;
  /** Whether it gets the chain before the arguments of the call. */
  takesChain: boolean;
  /** The object that it came from, which is its `this` unless the chain has one. */
  owner?: unknown;
}

/** All that a clone copies. */
export interface State {
  thisArg: unknown;
  /** Absent if the cache is off. */
  cache: unknown[] | undefined;
  runtime: Dict;
  methods: Map<string, Method>;
  /** What calling the chain itself does. */
  operation: Method | undefined;
  /** Set if the chain is immutable: builds such a chain. */
  freeze: ((state: State, place?: Place) => Chain) | undefined;
}

export function copyOf(state: State, isDeep?: boolean): State {
  const { cache, runtime, methods } = state;
  return {
    ...state,
    cache: cache?.slice(),
    runtime: isDeep ? copyObject(runtime, 0, new Map(), "clone") as Dict : { ...runtime },
    methods: new Map(methods),
  };
}

/** Gives a runtime the fields of an object, `__proto__` included. */
export function addFields(runtime: Dict, fields: Dict): void {
  Object.defineProperties(runtime, Object.getOwnPropertyDescriptors(fields));
}

/** Makes a copy again, now that the calls before it have run. It keeps its methods and its objects. */
export function catchUp(copy: State, state: State, isDeep?: boolean): void {
  const { runtime, thisArg, cache, operation } = copyOf(state, isDeep);
  Object.assign(copy, { thisArg, cache, operation });
  for (const key of Reflect.ownKeys(copy.runtime)) delete copy.runtime[key];
  addFields(copy.runtime, runtime);
}
