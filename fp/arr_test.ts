import { assert, assertEquals, assertNotStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { cyclicArray, nestedArrays, SEEDED, SPECIAL_KEYS } from "../containers/_test_values.ts";
import { deepFreeze } from "../containers/mod.ts";
import { arr, Identity, iter, num } from "./mod.ts";

const isOdd = (n) => n % 2 === 1;
const size = (text) => text.length;
const words = ["bow", "keel", "aft", "mast"];

// A name, its arguments and the result.
const CALLS = deepFreeze([
  ["OfValues", [1, [2]], [1, [2]]],
  ["OfLength", [2], [null, null]],
  ["FromRange", [0, 7, 3], [0, 3, 6, 7]],
  ["FromRange", [0.36, 2.36, 1], [0.36, 1.36, 2.36]],
  ["FromRange", [1, 2, 9], [1, 2]],
  ["ConcatTo", [[1, 2], [3, 4]], [3, 4, 1, 2]],
  ["Append", [[2], [1]], [1, [2]]],
  ["Prepend", [2, [1]], [2, 1]],
  ["Zip", [[1, 2], ["a"]], [[1, "a"]]],
  ["Head", [words], "bow"],
  ["Butt", [[]], undefined],
  ["Butt", [words], "mast"],
  ["Tail", [[1, 2]], [2]],
  ["Nose", [[1, 2]], [1]],
  ["Reverse", [[1, 2]], [2, 1]],
  ["TakeNFirst", [9, [1]], [1]],
  ["TakeNFirst", [-1, [1, 2]], [1]],
  ["TakeNLast", [0, [1]], []],
  ["TakeNLast", [1, [1, 2]], [2]],
  ["DropNFirst", [1, [1, 2]], [2]],
  ["DropNLast", [0, [1, 2]], [1, 2]],
  ["DropNLast", [1, [1, 2]], [1]],
  ["Chunk", [2, [1, 2, 3]], [[1, 2], [3]]],
  ["Map", [(item, index, all) => item + index + all.length, [5, 5]], [7, 8]],
  ["FlatMap", [(n) => [n, [n]], [1]], [1, [1]]],
  ["Select", [isOdd, [1, 2]], [1]],
  ["Exclude", [isOdd, [1, 2]], [2]],
  ["Reduce", [(total, item, all) => total + item / all.length, 0, [2, 4]], 3],
  ["Flatten", [[1, [null, [2]]]], [1, null, 2]],
  ["Sum", [[1, 2]], 3],
  ["SumBy", [size, words], 14],
  ["IsArray", ["a"], false],
  ["Find", [isOdd, [2, 3, 5]], 3],
  ["FindIndex", [isOdd, [2]], -1],
  ["Every", [isOdd, []], true],
  ["AllElementsAre", [[1, 2], isOdd], false],
  ["Some", [isOdd, [2, 3]], true],
  ["SomeElementsAre", [[], isOdd], false],
  ["None", [isOdd, [2, 3]], false],
  ["NoElementIs", [[2], isOdd], true],
  ["Contains", [NaN, [NaN]], true],
  ["ContainedIn", [[{}], {}], false],
  ["Unique", [[2, 1, 2, NaN, NaN]], [2, 1, NaN]],
  ["UniqueBy", [size, words], ["bow", "keel"]],
  ["IsUnique", [[1, 1]], false],
  ["Union", [[1, 2], [3, 2]], [1, 2, 3]],
  ["Intersection", [[5, 4], [4, 4, 9, 5]], [4, 4, 5]],
  ["Intersection", [[5, 4, 5], [4, 5]], [5, 4, 5]],
  ["Subtract", [[1], [2, 1, 2]], [2, 2]],
  ["IsSupersetOf", [[1, 1], [1, 2]], true],
  ["IsSubsetOf", [[1, 1], [1, 2]], false],
  ["EqualsArray", [[1, 2, 1], [2, 1, 1]], true],
  ["EqualsArray", [[1, 2, 1], [2, 1, 2]], false],
  ["GroupBy", [size, words], { 3: ["bow", "aft"], 4: ["keel", "mast"] }],
  ["KeyBy", [size, words], { 3: "aft", 4: "mast" }],
  ["CountBy", [isOdd, [1, 2, 3]], { true: 2, false: 1 }],
  ["Partition", [isOdd, [1, 2, 3]], [[1, 3], [2]]],
  ["SortBy", [size, words], ["bow", "aft", "keel", "mast"]],
  ["SortBy", [Identity, [null, 10, NaN, 9, undefined]], [9, 10, null, NaN, undefined]],
  ["MinBy", [Identity, [NaN, 2, null, 1]], 1],
  ["MaxBy", [size, words], "keel"],
  ["OrderBy", [[[size, "desc"], Identity], words], ["keel", "mast", "aft", "bow"]],
  ["Range", [1, 3], [1, 2]],
  ["SubtractBy", [size, ["jib"], words], ["keel", "mast"]],
  ["Mean", [[1, 2]], 1.5],
  ["Median", [[9, 1, 2]], 2],
  ["MeanBy", [size, words], 3.5],
  ["SortWith", [(a, b) => size(b) - size(a), words], ["keel", "mast", "bow", "aft"]],
  ["IntersectionBy", [size, ["jib"], words], ["bow", "aft"]],
  ["UnionBy", [size, ["jib"], words], ["jib", "keel"]],
  ["TakeWhile", [(word) => word !== "aft", words], ["bow", "keel"]],
  ["DropWhile", [(word) => word !== "aft", words], ["aft", "mast"]],
  ["FindLast", [(word) => size(word) === 3, words], "aft"],
  ["Join", ["/", words], "bow/keel/aft/mast"],
]);

Deno.test("every function of arr gives its result from frozen arguments", () => {
  for (const [name, args, result] of CALLS) assertEquals(arr[name](...args), result, name);
  assertEquals(Object.keys(arr).filter((name) => !CALLS.some((call) => call[0] === name)), []);
});

Deno.test("every way of splitting a curried call gives one result", () => {
  const curried = CALLS.filter(([name, args]) => args.length > 1 && name !== "OfValues");
  fc.assert(
    fc.property(fc.constantFrom(...curried), fc.array(fc.nat(2)), ([name, args, result], sizes) => {
      const rest = [...args];
      let fn = arr[name];
      for (const size of sizes) if (size < rest.length) fn = fn(...rest.splice(0, size));
      assertEquals(fn(...rest, "extra", "arguments"), result);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

Deno.test("a wrong array is refused by name", () => {
  for (const [name, args] of CALLS) {
    if (!Array.isArray(args.at(-1)) || name === "OfValues") continue;
    assertThrows(() => arr[name](...args.slice(0, -1), "text"), TypeError, `call ${name}:`);
  }
});

Deno.test("a size or step that makes no sense is refused", () => {
  for (const size of [-1, 0.5, NaN, "2"]) {
    for (
      const fn of [
        arr.Chunk,
        arr.DropNFirst,
        arr.DropNLast,
        iter.Chunk,
        iter.TakeNFirst,
        iter.DropNFirst,
      ]
    ) {
      assertThrows(() => fn(size, [1]), RangeError);
    }
    assertThrows(() => arr.OfLength(size), RangeError, "OfLength");
  }
  for (
    const args of [[1, 1, 1], [NaN, 1, 1], [0, Infinity, 1], [0, 9, 0], [0, 9, 0.5], [0, 1e15, 1]]
  ) {
    assertThrows(() => arr.FromRange(...args), RangeError, "FromRange");
  }
  assertThrows(() => arr.Chunk(0, []), RangeError, "size");
  assertThrows(() => arr.OfLength(2 ** 32 - 1), RangeError, "OfLength");
  assertThrows(() => arr.TakeNLast(NaN, []), RangeError, "count");
});

Deno.test("special keys are data in a grouping", () => {
  for (const key of SPECIAL_KEYS) {
    const results = [arr.GroupBy, arr.KeyBy, arr.CountBy].map((fn) => fn(() => [key], ["a", "b"]));
    assertEquals(results.map(Object.entries), [[[key, ["a", "b"]]], [[key, "b"]], [[key, 2]]]);
  }
});

Deno.test("very long arrays overflow nothing, and sets take linear time", () => {
  const long = arr.FromRange(1, 300_000, 1);
  for (const name of ["Union", "Intersection", "ConcatTo", "Zip"]) {
    assert(arr[name](long, long).length >= 300_000);
  }
  assert(arr.EqualsArray(long, arr.Reverse(long)) && arr.IsSubsetOf(long, long));
  assertEquals(
    [arr.Subtract(long, long), arr.MaxBy(num.Negate, long), arr.Flatten([long]).length],
    [[], 1, 300_000],
  );
});

Deno.test("Flatten() gives a new array, and refuses a cycle", () => {
  assertNotStrictEquals(arr.Flatten(words), words);
  assertEquals(arr.Flatten(nestedArrays(1000)), [1]);
  for (const input of [nestedArrays(100_000), cyclicArray()]) {
    assertThrows(() => arr.Flatten(input), RangeError, "cyclic");
  }
});
