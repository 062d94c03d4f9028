import { assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import * as fp from "./mod.ts";
import { bool, num, str } from "./mod.ts";

const list = (a, b, c) => [a, b, c];

Deno.test("Curry() counts arguments, undefined among them, and hands on a surplus", () => {
  const curried = fp.Curry(list);
  assertEquals(curried(1)()(undefined, 3), [1, undefined, 3]);
  assertStrictEquals(curried(), curried);
  assertEquals(fp.Curry(list, 1, 2, 3)(), [1, 2, 3]);
  assertEquals(fp.Curry((a, ...rest) => [a, rest])(1, 2), [1, [2]]);
  assertEquals(fp.Curry(() => "now")(), "now");
  const shared = curried(1);
  assertEquals([shared(2)(3), shared(4)(5)], [[1, 2, 3], [1, 4, 5]]);
});

Deno.test("CurryN() hands on exactly its arity", () => {
  for (const arity of [1, 2, 3, 4]) {
    assertEquals(fp.CurryN(arity, Math.max)(1, 2, 3, 4, 5), arity);
  }
  assertThrows(() => fp.CurryN(-1, list), RangeError, "arity");
});

Deno.test("the small combinators", () => {
  assertEquals([
    fp.Const(1, 2),
    fp.Return(1)(2),
    fp.Const(1)(),
    fp.Variable(1, 2),
    fp.Variable(1)(2),
  ], [1, 1, 1, 2, 2]);
  assertEquals([fp.TRUE(), fp.FALSE(0), fp.DoNothing(1), fp.Identity(3)], [
    true,
    false,
    undefined,
    3,
  ]);
  assertEquals([fp.Swap(list)(1)(2), fp.Call(num.Inc, 1), fp.ApplyOn(1, num.Dec)], [
    [2, 1, undefined],
    2,
    0,
  ]);
  const seen = [];
  assertEquals([fp.Tap((value) => seen.push(value), "a"), seen], ["a", ["a"]]);
});

Deno.test("predicates", () => {
  assertEquals([fp.Is(NaN, NaN), fp.IsNot(1)("1"), fp.Not((a, b) => a < b)(1, 2)], [
    false,
    true,
    false,
  ]);
  assertEquals([0, "", null, undefined].map(fp.Exists), [true, true, false, false]);
  assertEquals([0, null].map(fp.NotExists), [false, true]);
  assertEquals([null, [], new Date(), NaN, list].map(fp.TypeOf), [
    "null",
    "array",
    "object",
    "number",
    "function",
  ]);
  assertEquals([null, [], {}].map(fp.IsOfType("object")), [false, false, true]);
  assertThrows(() => fp.IsOfType("strng", ""), TypeError, "IsOfType");
});

Deno.test("lists of predicates judge by truthiness and stop early", () => {
  const tests = [fp.Satisfies, fp.CanBeDescribedAs, fp.IsEither, fp.IsNeither];
  assertEquals(tests.map((test) => test([], 1)), [true, true, false, true]);
  assertEquals(tests.map((test) => test([fp.Identity, fp.FALSE], 7)), [false, false, true, false]);
  assertEquals(fp.Satisfies([fp.Exists, (value) => value.a], null), false);
});

Deno.test("conditionals", () => {
  assertEquals([2, -2].map(fp.IfElse(num.IsPos, num.Inc, num.Dec)), [3, -3]);
  assertEquals([2, -2].map(fp.When(num.IsPos, num.Inc)), [3, -2]);
  assertEquals([2, -2].map(fp.Unless(num.IsPos, num.Inc)), [2, -1]);
  const cases = [[num.Gt(10), fp.Return("big")], [num.IsPos, num.Negate]];
  assertEquals([20, 5, 0].map(fp.InCase(cases)), ["big", -5, 0]);
  assertEquals([20, 0].map(fp.IndependentInCase(cases)), [["big", -20], []]);
  assertThrows(() => fp.InCase([[fp.TRUE]], 1), TypeError, "cases[0][1]");
});

Deno.test("Pipe(), Through() and Compose() run in their own order, every time", () => {
  const steps = Object.freeze([num.Add(1), num.MulBy(10)]);
  assertEquals([fp.Pipe(steps, 1), fp.Through(1, ...steps), fp.Pipe([], 1)], [20, 20, 1]);
  assertEquals([1, 1].map(fp.Compose(steps)), [11, 11]);
  assertThrows(() => fp.Pipe([num.Inc, undefined], 1), TypeError, "fns[1]");
});

Deno.test("PipeAsync() awaits the value and each step", async () => {
  assertEquals(
    await fp.PipeAsync([(n) => Promise.resolve(n + 1), num.MulBy(2)], Promise.resolve(1)),
    4,
  );
  await assertRejects(() => fp.PipeAsync([JSON.parse], "{"), SyntaxError);
});

/** Checks rows of a name, its arguments and the result. */
function table(namespace, rows) {
  for (const [name, args, result] of rows) assertEquals(namespace[name](...args), result, name);
  assertEquals(Object.keys(namespace).filter((name) => !rows.some((row) => row[0] === name)), []);
}

Deno.test("bool", () => {
  table(bool, [["IsBool", [0], false], ["And", [1, 2], 2], ["Or", [false, true], true], ["Not", [
    false,
  ], true]]);
});

Deno.test("num works on its last argument", () => {
  table(num, [
    ["ParseInt", ["0x1f"], 0],
    ["ParseFloat", ["1.5kn"], 1.5],
    ["IsNum", [NaN], true],
    ["IsInt", ["1"], false],
    ["IsNaN", ["x"], false],
    ["IsQuotientOf", [4, 12], true],
    ["IsQuotientOf", [0, 0], false],
    ["IsPos", [0], false],
    ["IsNeg", [-1], true],
    ["Gt", [0, "1"], true],
    ["Gte", [1, 1], true],
    ["Lt", [1, 5], false],
    ["Lte", [5, 1], true],
    ["InRangeInc", [1, 3, 3], true],
    ["InRangeEx", [1, 3, 3], false],
    ["InRangeEx", [1, 3, 2], true],
    ["Negate", [2], -2],
    ["Inc", [1], 2],
    ["Dec", [1], 0],
    ["AtMost", [3, 9], 3],
    ["AtLeast", [3, 1], 3],
    ["Add", [1, 2], 3],
    ["Subtr", [1, 5], 4],
    ["MulBy", [2, 4], 8],
    ["DivBy", [4, 2], 0.5],
    ["Mod", [4, -9], -1],
    ["Diff", [7, 2], 5],
    ["ToExtent", [3, 2], 8],
    ["Floor", [-1.5], -2],
    ["Ceil", [1.2], 2],
    ["ToInt", [-2.9], -2],
    ["Abs", [-2], 2],
  ]);
});

Deno.test("str works on its last argument", () => {
  table(str, [
    ["ToUpperCase", ["aB"], "AB"],
    ["ToLowerCase", ["aB"], "ab"],
    ["Trim", [" a "], "a"],
    ["TrimLeft", [" a "], "a "],
    ["TrimRight", [" a "], " a"],
    ["CharAt", [9, "a"], ""],
    ["CharCodeAt", [0, "a"], 97],
    ["Slice", [-2, undefined, "keel"], "el"],
    ["SplitBy", [/,\s*/, "a, b"], ["a", "b"]],
    ["ConcatWith", ["!", "ahoy"], "ahoy!"],
    ["OccurrencesOf", [/a/i, "Aha"], ["A", "a"]],
    ["OccurrencesOf", ["\\d", "x"], []],
    ["Matches", [/^a/, "ba"], false],
    ["IsOfLength", [2, "ab"], true],
    ["StartsWith", ["a", "ab"], true],
    ["EndsWith", ["a", "ab"], false],
  ]);
  assertEquals(["a", "a"].map(str.Matches(/a/g)), [true, true]);
  assertThrows(() => str.Trim(null), TypeError, "Trim: text must be a string");
});
