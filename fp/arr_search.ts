// Questions about the items of an array.
import { needArray } from "../containers/_misuse.ts";
import { isYes, needCallback } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { Callback, Quantifier, Question, Search } from "./arr_types.ts";
import type { Curried2, OfType } from "./types.ts";

type Each = Callback<unknown, unknown>;

/** Whether a value is an array. */
export function IsArray<T>(value: T): value is OfType<T, "array"> {
  return Array.isArray(value);
}

/** The first item that passes a predicate. */
export const Find: {
  <T, U extends T>(predicate: (item: T) => item is U): (items: readonly T[]) => U | undefined;
  <T, U extends T>(predicate: (item: T) => item is U, items: readonly T[]): U | undefined;
} & Search = /* @__PURE__ */ curry2((predicate: Each, items: unknown[]) => {
  needCallback("Find", predicate, items);
  return items.find((item, index) => isYes("Find", predicate(item, index, items)));
});

/** The last item that passes a predicate. */
export const FindLast: typeof Find = /* @__PURE__ */ curry2((predicate: Each, items: unknown[]) => {
  needCallback("FindLast", predicate, items);
  for (let i = items.length; i--;) {
    if (isYes("FindLast", predicate(items[i], i, items))) return items[i];
  }
});

/** The index of the first item that passes a predicate, or -1. */
export const FindIndex: Question<number> = /* @__PURE__ */ curry2(
  (predicate: Each, items: unknown[]) => {
    needCallback("FindIndex", predicate, items);
    return items.findIndex((item, index) => isYes("FindIndex", predicate(item, index, items)));
  },
);

/** Whether a predicate gives `answer` for any item. The last two arguments come in either order. */
function anyAnswers(caller: string, answer: boolean, first: unknown, second: unknown): boolean {
  const [predicate, items] = (Array.isArray(first) ? [second, first] : [first, second]) as [
    Each,
    unknown[],
  ];
  needCallback(caller, predicate, items);
  return items.findIndex((item, index) =>
    isYes(caller, predicate(item, index, items)) === answer
  ) >= 0;
}

/** Whether every item passes a predicate. */
export const Every: Quantifier = /* @__PURE__ */ curry2((a, b) =>
  !anyAnswers("Every", false, a, b)
);

/** Whether any item passes a predicate. */
export const Some: Quantifier = /* @__PURE__ */ curry2((a, b) => anyAnswers("Some", true, a, b));

/** Whether no item passes a predicate. */
export const None: Quantifier = /* @__PURE__ */ curry2((a, b) => !anyAnswers("None", true, a, b));

export { Every as AllElementsAre, None as NoElementIs, Some as SomeElementsAre };

/** Whether an array has this item. */
export const Contains: Curried2<unknown, readonly unknown[], boolean> = /* @__PURE__ */ curry2(
  (
    item: unknown,
    items: unknown[],
  ) => (needArray("Contains", "items", items), items.includes(item)),
);

/** Whether a value is one of these items. */
export const ContainedIn: Curried2<readonly unknown[], unknown, boolean> = /* @__PURE__ */ curry2(
  (
    items: unknown[],
    item: unknown,
  ) => (needArray("ContainedIn", "items", items), items.includes(item)),
);
