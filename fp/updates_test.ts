import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { EventEmitter } from "node:events";
import { deepFreeze } from "../containers/mod.ts";
import { arr, obj, TapAsync, ThroughAsync } from "./mod.ts";

const state = deepFreeze({ boats: [{ name: "Tern" }, { name: "Auk" }], tide: { height: 2 } });

Deno.test("an update copies only the way to the change", () => {
  const after = obj.UpdateAt("boats.1.name")((name) => `${name}let`)(state);
  assertEquals(after.boats, [{ name: "Tern" }, { name: "Auklet" }]);
  assertStrictEquals(after.tide, state.tide);
  assertStrictEquals(obj.At(["boats", 0], after), state.boats[0]);
  assertEquals(obj.RemoveAt(["boats", 0], state).boats, [{ name: "Auk" }]);
  assertEquals(obj.RemoveAt("tide.height", state).tide, {});
});

Deno.test("no change gives the input back", () => {
  for (const path of ["tide.height", "boats.5", "no.such.key", "tide.height.x", "toString"]) {
    assertStrictEquals(obj.UpdateAt(path, (old) => old, state), state);
    if (path !== "tide.height") assertStrictEquals(obj.RemoveAt(path, state), state);
  }
});

Deno.test("a missing step becomes an array before an index, else an object", () => {
  assertEquals(obj.SetAt(["a", 0, "b"], 1, {}), { a: [{ b: 1 }] });
  assertEquals(obj.SetAt("a.0", 1, { a: null }), { a: [1] });
  assertEquals(obj.SetAt(["byId", "7"], 1, {}), { byId: { 7: 1 } });
});

Deno.test("an update that would lose something is refused", () => {
  assertThrows(() => obj.SetAt("tide.height.x", 1, state), TypeError, "SetAt");
  assertThrows(() => obj.SetAt("boats.3", 1, state), RangeError, "an index up to 2");
  assertThrows(() => obj.RemoveAt("map.a", { map: new Map([["a", 1]]) }), TypeError, "met a Map");
  assertThrows(() => obj.SetAt("bus.a", 1, { bus: new EventEmitter() }), TypeError, "listeners");
  assertThrows(() => obj.RemoveAt([], state), RangeError, "RemoveAt");
});

Deno.test("what is set is read back, and no path reaches a prototype", () => {
  const key = fc.constantFrom("a", "__proto__", "constructor", "prototype", "toString");
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (path) => {
      const set = deepFreeze(obj.SetAt(path, 1, deepFreeze({})));
      assertEquals([obj.At(path, set), obj.At(path, obj.RemoveAt(path, set))], [1, undefined]);
      assertEquals([obj.At(path, obj.SetAt(path, 2, set)), ({}).a], [2, undefined]);
      // An object can become a prototype, where a number cannot.
      const planted = { isPlanted: true };
      for (const before of [deepFreeze({}), set]) {
        let step = obj.SetAt(path, planted, before);
        for (const key of path) {
          assertStrictEquals(Object.getPrototypeOf(step), Object.prototype);
          assert(Object.hasOwn(step, key));
          step = step[key];
        }
        assertStrictEquals(step, planted);
      }
    }),
    { seed: 1 },
  );
});

Deno.test("UpdateExisting changes what is there, and makes nothing", () => {
  const shout = obj.UpdateExisting("boats.1.name")((name) => name.toUpperCase());
  assertEquals(shout(state).boats, [{ name: "Tern" }, { name: "AUK" }]);
  assertStrictEquals(shout(state).tide, state.tide);
  assertEquals(obj.UpdateExisting("a", String, { a: null }), { a: "null" });
  const sparse = deepFreeze({ ...state, gone: undefined, none: null });
  for (const path of ["boats.5.name", "gone", "none.a", "tide.height.x", "toString", "__proto__"]) {
    assertStrictEquals(obj.UpdateExisting(path, () => assert(false, path), sparse), sparse);
  }
  assertStrictEquals(obj.UpdateExisting(), obj.UpdateExisting);
  assertThrows(() => obj.UpdateExisting("a", 1, {}), TypeError, "UpdateExisting: fn");
  assertThrows(() => obj.UpdateExisting("a", String, new Map([["a", 1]])), TypeError, "met a Map");
});

Deno.test("SortWith refuses a comparator that gives no number", () => {
  assertThrows(() => arr.SortWith((x, y) => x > y, [1, 2]), TypeError, "SortWith");
});

Deno.test("TapAsync waits for its effect", async () => {
  const seen = [];
  const note = (n) => new Promise((resolve) => setTimeout(() => resolve(seen.push(n))));
  assertEquals(await ThroughAsync(7, TapAsync(note), (n) => [n, ...seen]), [7, 7]);
});
