import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { boards } from "./_test_values.ts";
import { deepEqual, deepFreeze, diff, patch, shareUnchanged } from "./mod.ts";

const small = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, "", null), tie("list"), tie("object")),
  list: fc.array(tie("value"), { maxLength: 6 }),
  object: fc.dictionary(
    fc.constantFrom("a", "", "0", "~1", "a/b", "__proto__", "constructor"),
    tie("value"),
  ),
})).value;

const throughJson = (value) => JSON.parse(JSON.stringify(value) ?? "null");
const BY_ID = { keyOf: (row) => row.id };

Deno.test("patch(a, diff(a, b)) equals b, for frozen values too", () => {
  for (
    const values of [fc.jsonValue(), small, fc.array(fc.nat(3), { maxLength: 30, size: "max" })]
  ) {
    fc.assert(
      fc.property(values, values, (a, b) => {
        const operations = deepFreeze(throughJson(diff(deepFreeze(a), deepFreeze(b))));
        return deepEqual(patch(a, operations), b) && !operations.length === deepEqual(a, b);
      }),
      { seed: 1, numRuns: 1000 },
    );
  }
});

Deno.test("a patch survives JSON, with keys or without", () => {
  fc.assert(
    fc.property(boards, boards, fc.constantFrom(undefined, BY_ID), (a, b, options) => {
      const sent = throughJson(diff(deepFreeze(a), deepFreeze(b), options));
      const wanted = throughJson(b);
      // The sender's own copy may still have keys that hold `undefined`.
      for (const copy of [a, throughJson(a)]) {
        assert(deepEqual(throughJson(patch(copy, sent)), wanted));
      }
      assertEquals(sent.length === 0, deepEqual(throughJson(a), wanted));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("any other undefined is kept, and is null once sent as JSON", () => {
  for (const [before, after] of [[[1], [undefined]], [[null], [undefined]], [[], [undefined]]]) {
    const changes = diff(before, after);
    assertStrictEquals(patch(before, changes)[0], undefined);
    assertEquals(patch(before, throughJson(changes)), [null]);
  }
  assertEquals(patch([undefined], diff([undefined], [null])), [null]);
  assertEquals(diff([1], [undefined]), [{ op: "replace", path: "/0", value: undefined }]);
  assertStrictEquals(patch(1, diff(1, undefined)), undefined);
  assertStrictEquals(patch(1, throughJson(diff(1, undefined))), null);
});

Deno.test("a key that holds undefined is absent", () => {
  assertEquals(diff({ due: "Mon" }, { due: undefined }), [{ op: "remove", path: "/due" }]);
  assertEquals(diff({ due: undefined }, { due: null }), [{ op: "add", path: "/due", value: null }]);
  assertEquals(diff({ a: undefined }, { b: undefined }), []);
  const card = { id: 1, due: undefined };
  assertStrictEquals(patch(card, [{ op: "test", path: "", value: { id: 1 } }]), card);
  assertThrows(() => patch(card, [{ op: "test", path: "/due", value: null }]), RangeError);
  assertThrows(() => patch(card, [{ op: "test", path: "", value: { id: 1, due: null } }]));
});

Deno.test("with keyOf, an item that moved is one move, and its changes follow it", () => {
  const [a, b, c, d] = [..."abcd"].map((id) => ({ id, tags: ["x", "y"] }));
  assertEquals(diff([a, b, c], [b, c, { ...a, tags: ["w", "x", "y"] }], BY_ID), [
    { op: "move", from: "/0", path: "/2" },
    { op: "add", path: "/2/tags/0", value: "w" },
  ]);
  assertEquals(diff({ rows: [a, b, c] }, { rows: [c, d, a] }, BY_ID), [
    { op: "remove", path: "/rows/1" },
    { op: "move", from: "/rows/1", path: "/rows/0" },
    { op: "add", path: "/rows/1", value: d },
  ]);
  assertThrows(() => diff([], [], { keyOf: "id" }), TypeError, "diff: keyOf");
  const deep = (id) => Array.from({ length: 500 }).reduce((rows) => [{ id: 0, rows }], id);
  assertEquals(diff(deep(1), deep(2), BY_ID).length, 1);
});

Deno.test("with keyOf, a shuffle takes the fewest moves", () => {
  const rows = Array.from({ length: 12 }, (_, id) => ({ id }));
  fc.assert(
    fc.property(fc.shuffledSubarray(rows, { minLength: 12 }), (shuffled) => {
      // The longest rising run that ends in each row, found the slow way. Those rows can stay.
      const runs = [];
      for (const { id } of shuffled) {
        runs.push(1 + Math.max(0, ...runs.filter((_, i) => shuffled[i].id < id)));
      }
      const moves = diff(rows, shuffled, BY_ID);
      assertEquals(moves.map(({ op }) => op), Array(12 - Math.max(...runs)).fill("move"));
      assertEquals(patch(rows, moves), shuffled);
    }),
    { seed: 1 },
  );
});

Deno.test("a long list that is shuffled, thinned and added to is patched", () => {
  const before = Array.from({ length: 20_000 }, (_, id) => ({ id }));
  const after = Array.from({ length: 25_000 }, (_, i) => ({ id: i * 7919 % 30_011 }));
  assert(deepEqual(patch(before, diff(before, after, BY_ID)), after));
  assert(deepEqual(patch([], diff([], after, BY_ID)), after));
  assertEquals(patch(before, diff(before, [], BY_ID)), []);
});

Deno.test("an operation behind a move finds the lists as that move left them", () => {
  const before = deepFreeze({ lists: [["a"], ["b"], ["c"]] });
  const after = (from, path, next) =>
    patch(before, [{ op: "move", from, path }, { op: "add", path: next, value: "x" }]);
  assertEquals(after("/lists/0/0", "/lists/0", "/lists/0"), {
    lists: ["x", "a", [], ["b"], ["c"]],
  });
  assertEquals(after("/lists/0/0", "/lists/1/0", "/lists/0/0").lists, [["x"], ["a", "b"], ["c"]]);
  assertEquals(after("/lists/0", "/lists", "/lists/0"), { lists: ["x", "a"] });
  assertEquals(after("/lists/0", "", "/0"), ["x", "a"]);
  assertThrows(() => after("/lists/0", "", "/lists/0"), RangeError, "operation 1");
  const move = (from, path) => ({ op: "move", from, path });
  for (const wrong of [move("/0", "/2"), move("/2", "/0")]) {
    assertThrows(() => patch([1, 2], [move("/0", "/1"), wrong]), RangeError, "operation 1");
  }
});

Deno.test("one item that comes or goes is one operation", () => {
  fc.assert(
    fc.property(fc.array(small), small, fc.nat(), (list, item, at) => {
      const longer = structuredClone(list).toSpliced(at % (list.length + 1), 0, item);
      return diff(list, longer).length === 1 && diff(longer, list).length === 1;
    }),
    { seed: 1, numRuns: 500 },
  );
  const rows = (from, length) => Array.from({ length }, (_, i) => ({ id: from + i }));
  assertEquals(diff(rows(1, 100_000), rows(0, 100_001)), [{
    op: "add",
    path: "/0",
    value: { id: 0 },
  }]);
  assertEquals(diff(rows(1, 1000), rows(0, 1000)).map(({ op }) => op), ["add", "remove"]);
  assertEquals(diff(rows(0, 3), rows(0, 3).with(1, { id: 9 })), [{
    op: "replace",
    path: "/1/id",
    value: 9,
  }]);
});

Deno.test("diff skips shared parts, replaces what is not JSON, and refuses a cycle", () => {
  const shared = {
    get trap() {
      throw new Error("read");
    },
  };
  assertEquals(diff({ shared, at: new Date(0), n: NaN }, { shared, at: new Date(0), n: NaN }), []);
  assertEquals(diff([new Date(0)], [new Date(1)]), [{
    op: "replace",
    path: "/0",
    value: new Date(1),
  }]);
  const doubled = () => Array.from({ length: 60 }).reduce((inner) => [inner, inner], []);
  assertEquals(diff(doubled(), doubled()), []);
  const nested = (leaf) => Array.from({ length: 1000 }).reduce((inner) => [inner], leaf);
  assertEquals(deepEqual(patch(nested(1), diff(nested(1), nested(2))), nested(2)), true);
  const [a, b] = [{}, {}];
  [a.self, b.self] = [a, b];
  assertThrows(() => diff(a, b), RangeError, "Cannot call diff");
});

Deno.test("patch applies each kind of operation, and shares the rest", () => {
  const before = deepFreeze({ crew: ["a", "b", "c"], hull: { feet: 30 }, "a/b": { "~": 1 } });
  const after = patch(before, [
    { op: "test", path: "/a~1b/~0", value: 1 },
    { op: "move", from: "/crew/0", path: "/crew/2" },
    { op: "copy", from: "/crew", path: "/watch" },
    { op: "remove", path: "/watch/0" },
    { op: "add", path: "/crew/-", value: null },
    { op: "replace", path: "/a~1b", value: 2, note: "ignored" },
    { op: "move", from: "/hull", path: "/hull" },
  ]);
  assertEquals(after, {
    crew: ["b", "c", "a", null],
    watch: ["c", "a"],
    hull: { feet: 30 },
    "a/b": 2,
  });
  assertStrictEquals(after.hull, before.hull);
  assertStrictEquals(patch(before, [{ op: "replace", path: "/hull/feet", value: 30 }]), before);
  assertEquals(
    patch({}, [{ op: "add", path: "/a", value: 1 }, { op: "copy", from: "", path: "/b" }]),
    { a: 1, b: { a: 1 } },
  );
});

Deno.test("patch names the operation that fails", () => {
  for (
    const [operation, Kind] of [
      [{ op: "add", path: "/list/2", value: 0 }, RangeError],
      [{ op: "add", path: "/list/01", value: 0 }, RangeError],
      [{ op: "add", path: "/list/0/a", value: 0 }, RangeError],
      [{ op: "add", path: "/no/a", value: 0 }, RangeError],
      [{ op: "remove", path: "/list/-" }, RangeError],
      [{ op: "remove", path: "" }, RangeError],
      [{ op: "replace", path: "/list/length", value: 0 }, RangeError],
      [{ op: "test", path: "/list/0", value: "1" }, RangeError],
      [{ op: "move", from: "/list", path: "/list/0" }, RangeError],
      [{ op: "add", path: "/__proto__/polluted", value: 0 }, RangeError],
      [{ op: "copy", from: "/constructor", path: "/a" }, RangeError],
      [{ op: "add", path: "a", value: 0 }, TypeError],
      [{ op: "add", path: "/~2", value: 0 }, TypeError],
      [{ op: "add", path: "/a" }, TypeError],
      [{ op: "copy", path: "/a" }, TypeError],
      [{ op: "toString", path: "" }, TypeError],
      [null, TypeError],
    ]
  ) {
    const operations = [{ op: "add", path: "/b", value: 1 }, operation];
    assertThrows(() => patch(deepFreeze({ list: [1] }), operations), Kind, "patch: operation 1");
  }
  const added = patch({}, [{ op: "add", path: "/__proto__", value: { a: 1 } }]);
  assertEquals([added.a, Object.keys(added)], [undefined, ["__proto__"]]);
});

Deno.test("shareUnchanged follows a row by its key, and keeps the new order of a Map or Set", () => {
  const before = { rows: [{ id: 1, tags: ["a"] }, { id: 2, tags: ["b"] }, null] };
  const next = { rows: [{ id: 2, tags: ["b"] }, { id: 1, tags: ["a"], seen: true }, null] };
  const after = shareUnchanged(before, next, { keyOf: (row) => row.id });
  assertEquals(after, next);
  assertStrictEquals(after.rows[0], before.rows[1]);
  assertStrictEquals(after.rows[1].tags, before.rows[0].tags);
  assertStrictEquals(shareUnchanged(before, structuredClone(before), { keyOf: () => 1 }), before);

  const nest = (...items) => new Map([["inner", new Set(items)]]);
  assertEquals([...shareUnchanged(nest(1, 2), nest(2, 1)).get("inner")], [2, 1]);
  const map = new Map([["a", 1], ["b", 2]]);
  assertEquals([...shareUnchanged(map, new Map([...map].reverse())).keys()], ["b", "a"]);
  assertStrictEquals(shareUnchanged(map, new Map(map)), map);
});

Deno.test("with keyOf, items whose key repeats, or that have none, are paired in their order", () => {
  const before = [{ id: "a", n: 1 }, "x", { id: "a", n: 2 }, "y"];
  const after = [{ id: "a", n: 1 }, "x", { id: "a", n: 3 }, "y"];
  assertEquals(diff(before, after, BY_ID), [{ op: "replace", path: "/2/n", value: 3 }]);
});
