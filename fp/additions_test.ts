import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Money } from "../containers/_test_values.ts";
import {
  arr,
  Identity,
  IfElse,
  InCase,
  IsEmpty,
  iter,
  Not,
  obj,
  Once,
  Satisfies,
  ThroughAsync,
} from "./mod.ts";

Deno.test("OrderBy() sorts by each key in turn, with no key last in either direction", () => {
  const rows = [[1, "b"], [null, "a"], [2, "z"], [1, "a"], [NaN, "0"]];
  const ordered = arr.OrderBy([[([n]) => n, "desc"], ([, text]) => text])(rows);
  assertEquals(ordered.map(([, text]) => text), ["z", "a", "b", "0", "a"]);
  assertEquals(arr.OrderBy([], [2, 1]), [2, 1]);
  assertThrows(() => arr.OrderBy([[Identity, "down"]], []), TypeError, "direction");
  assertThrows(() => arr.OrderBy([Identity, "desc"], []), TypeError, "OrderBy");
});

Deno.test("Range() is half-open", () => {
  assertEquals([arr.Range(-1, 2), arr.Range(2)(2), arr.Range(3, 1)], [[-1, 0, 1], [], []]);
  assertThrows(() => arr.Range(0, 1.5), RangeError, "to");
  assertThrows(() => arr.Range(0, 1e12), RangeError, "exceed");
});

Deno.test("SubtractBy() drops the items whose key is taken", () => {
  assertEquals(arr.SubtractBy(Math.floor)([1.5])([1.1, 2.1, 2.2]), [2.1, 2.2]);
});

Deno.test("Mean() and Median() have no answer for no numbers", () => {
  assertEquals([arr.Mean([1, 2, 6]), arr.Median([10, 2, 9]), arr.Median([4, 1, 2, 3])], [
    3,
    9,
    2.5,
  ]);
  assertEquals([arr.Mean([]), arr.Median([]), arr.Median([1, NaN, 2])], [
    undefined,
    undefined,
    NaN,
  ]);
  assertEquals(arr.Mean([1e308, 1e308]), 1e308);
  assertThrows(() => arr.Mean(["1"]), TypeError, "a number");
});

Deno.test("IsEmpty() never takes what it cannot read for empty", () => {
  for (const value of [null, undefined, "", [], {}, new Map(), new Headers(), new Uint8Array()]) {
    assertEquals(IsEmpty(value), true);
  }
  for (const value of [" ", [0], { a: undefined }, new Set([0]), new URLSearchParams("a")]) {
    assertEquals(IsEmpty(value), false);
  }
  for (const value of [0, new Date(), new Money(1), Promise.resolve(), [1].values()]) {
    assertThrows(() => IsEmpty(value), TypeError, "IsEmpty");
  }
});

Deno.test("Once() keeps its first result, but not an error", () => {
  let calls = 0;
  const once = Once((text) => (calls++, JSON.parse(text)));
  assertThrows(() => once("{"), SyntaxError);
  assertEquals([once("1"), once("2"), calls], [1, 1, 2]);
});

Deno.test("ThroughAsync() awaits each step", async () => {
  assertEquals(await ThroughAsync(Promise.resolve(1), (n) => Promise.resolve(n + 1), String), "2");
});

Deno.test("Get() and Put() take a dotted path, and an array at the top", () => {
  const order = { lines: [{ sku: "a" }] };
  assertEquals(obj.Get("lines.0.sku", obj.Put("lines.0.sku", "b", order)), "b");
  assertEquals(obj.Put("lines.1", 5, order), { lines: [{ sku: "a" }, 5] });
  assertEquals(obj.Put([0, "a"], 1, [{ a: 0 }]), [{ a: 1 }]);
});

Deno.test("an instance with #private members is passed whole, and never written into", () => {
  const total = new Money(5);
  for (const copy of [obj.Pick(["total"]), obj.Omit([]), obj.Put(["a"], 1), obj.WithDefault({})]) {
    assertStrictEquals(obj.Get(["total"], copy({ total })), total);
  }
  assertThrows(() => obj.Put("total.cents", 1, { total }), TypeError, "#private");
});

Deno.test("a predicate that gives a promise is refused", () => {
  const later = () => Promise.resolve(false);
  const ofLists = [
    arr.Select,
    arr.Exclude,
    arr.Find,
    arr.FindIndex,
    arr.Every,
    arr.None,
    arr.Partition,
    obj.PickBy,
    obj.OmitBy,
    iter.Find,
  ];
  const calls = [
    ...ofLists.map((fn) => () => fn(later, [1])),
    ...[iter.Select, iter.Exclude, iter.TakeWhile].map((fn) => () => [...fn(later, [1])]),
    Not(later),
    () => IfElse(later, Identity, Identity, 1),
    () => InCase([[later, Identity]], 1),
    () => Satisfies([later], 1),
  ];
  for (const call of calls) assertThrows(call, TypeError, "received a promise");
});
