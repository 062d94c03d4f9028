// Hard values that the tests of every area share.
import fc from "fast-check";
import { runInNewContext } from "node:vm";

/** Keeps property tests repeatable and quick. */
export const SEEDED = { seed: 20261221, numRuns: 300 };

export const SPECIAL_KEYS = ["__proto__", "constructor", "toString", "hasOwnProperty"];

/** `levels` containers around a leaf. */
export function nested(levels, wrap = (inner) => ({ next: inner }), leaf = 1) {
  let value = leaf;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

export const nestedArrays = (levels) => nested(levels, (inner) => [inner]);

/** Sixty objects that unfold into 2^60 paths. */
export const sharedFlood = () => nested(60, (inner) => ({ left: inner, right: inner }));

export function cyclicObject() {
  const value = { name: "loop" };
  value.next = value.other = value;
  return value;
}

export function cyclicArray() {
  const value = [1];
  value.push(value, value);
  return value;
}

/** An object that owns `key`, as `JSON.parse` makes it. */
export const owning = (key, value) => Object.fromEntries([[key, value]]);

export class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

export const instances = () => [
  new Date(86400),
  /ab/i,
  new Map([["k", null]]),
  new Set([null]),
  new Uint8Array([1, 2]),
  new Point(1, null),
];

export const anyValue = fc.anything({
  key: fc.oneof(fc.constantFrom("a", "b", "c", ...SPECIAL_KEYS), fc.string({ maxLength: 2 })),
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  maxDepth: 4,
  maxKeys: 4,
});

/** An instance whose state nothing outside it can read. */
export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

/** The value of an expression, made in another realm. */
export const foreign = (source) => runInNewContext(`(${source})`);

/** Nested lists of rows whose ids may repeat or be missing, with `undefined` anywhere. */
export const boards = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, "", null, undefined), tie("list")),
  list: fc.array(fc.oneof(tie("row"), tie("row"), tie("value")), { maxLength: 6 }),
  row: fc.record({ id: fc.nat(5), "a/b": tie("value") }, { requiredKeys: [] }),
})).list;

/** `Promise.withResolvers`, which Node 20 lacks. */
export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}
