// Each call of an async chain gives a view of that chain, which has its own place in the queue. So a
// caller gets its own result, and a call costs the same however many methods the chain has.
import { type Dict, hasOwn } from "../containers/_own.ts";
import type { Callable } from "./_methods.ts";
import type { Place } from "./_queue.ts";
import type { Chain } from "./_state.ts";

/**
 * Marks an async or immutable chain, of which several objects can stand for the same one. They hold
 * the same value here. A plain chain goes without, since the mark makes it a third slower to build.
 */
export const IDENTITY = /* @__PURE__ */ Symbol.for("keelson.chain.identity");

/** The place at which the members of an async chain act: its own, or that of the view being called. */
export interface Cursor {
  place: Place;
}

/** Whether a value is this chain, or stands for the same one. */
export function standsFor(chain: Chain, value: unknown): boolean {
  if (typeof value !== "function") return false;
  return value === chain || (IDENTITY in chain && (value as Chain)[IDENTITY] === chain[IDENTITY]);
}

/**
 * `await` reads `then` at once but calls it later, when other callers may have added calls. So the
 * reading settles which call is meant.
 */
function thenAt(place: Place): Callable {
  const ask = place.asker();
  return (onValue, onError) => ask().then(onValue as Callable, onError as Callable);
}

// One getter for all chains, so that they keep one shape.
const THEN = {
  get(this: Dict): Callable {
    return thenAt((this[IDENTITY] as Cursor).place);
  },
  enumerable: true,
  configurable: true,
};

/** Lets a chain be awaited. */
export function makeAwaitable(chain: Chain, cursor: Cursor): void {
  chain[IDENTITY] = cursor;
  Object.defineProperty(chain, "then", THEN);
  chain.catch = (onError: Callable) => cursor.place.asker()().catch(onError);
  chain.finally = (onEnd: Callable) => cursor.place.asker()().finally(onEnd);
}

class View implements ProxyHandler<Chain> {
  constructor(private readonly cursor: Cursor, private readonly place: Place) {}

  get(chain: Chain, key: PropertyKey, view: Chain): unknown {
    if (key === "then") return thenAt(this.place);
    const member = chain[key];
    if (typeof member !== "function" || !hasOwn(chain, key)) return member;
    // A proxy must give the members of a frozen object as they are.
    if (!Object.isExtensible(chain)) return member;
    return (...args: unknown[]) => {
      const result = this.apply(member as Callable, view, args);
      return result === chain ? view : result;
    };
  }

  apply(fn: Callable, self: unknown, args: unknown[]): unknown {
    const { cursor } = this;
    const before = cursor.place;
    cursor.place = this.place;
    try {
      return Reflect.apply(fn, self, args);
    } finally {
      cursor.place = before;
    }
  }
}

/** The chain as it is seen from a place. */
export function viewOf(chain: Chain, cursor: Cursor, place: Place): Chain {
  return new Proxy<Chain>(chain, new View(cursor, place));
}
