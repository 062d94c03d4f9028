import {
  assert,
  assertEquals,
  assertNotStrictEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import {
  anyValue,
  cyclicObject,
  instances,
  nested,
  owning,
  Point,
  SEEDED,
  sharedFlood,
  SPECIAL_KEYS,
} from "../containers/_test_values.ts";
import { deepEqual, deepFreeze } from "../containers/mod.ts";
import { Identity, num, obj, str, TRUE } from "./mod.ts";

const boat = deepFreeze({ name: "Tern", rig: { masts: 1, sails: ["main", "jib"] }, owner: null });

Deno.test("an object as entries", () => {
  const stock = deepFreeze({ a: 1, b: -2 });
  assertEquals([obj.Keys(stock), obj.Values(stock)], [["a", "b"], [1, -2]]);
  assertEquals(obj.FromEntries(obj.Entries(stock)), stock);
  assertEquals(obj.MapValues((n, key) => key + n, stock), { a: "a1", b: "b-2" });
  assertEquals(obj.MapKeys(str.ToUpperCase)(stock), { A: 1, B: -2 });
  assertEquals([obj.PickBy(num.IsPos, stock), obj.OmitBy(num.IsPos, stock)], [{ a: 1 }, { b: -2 }]);
  assertThrows(() => obj.Keys(null), TypeError, "Keys");
});

Deno.test("Pick() and Omit() give deep copies", () => {
  const picked = obj.Pick(["rig", "colour"], boat);
  assertEquals(Object.entries(picked), [["rig", boat.rig]]);
  assertNotStrictEquals(picked.rig.sails, boat.rig.sails);
  assertEquals(obj.Omit(["rig", "colour"], boat), { name: "Tern", owner: null });
  assertEquals(obj.Exclude([1], { 1: "a", 2: "b" }), { 2: "b" });
});

Deno.test("WithDefault() fills null and undefined, at every depth", () => {
  const defaults = deepFreeze({ a: 1, b: 1, c: 1, list: [1, 2], in: { x: 1, y: 1 } });
  const given = deepFreeze({ in: { y: 2 }, a: 0, b: null, list: [9], own: null });
  const result = obj.WithDefault(defaults, given);
  assertEquals(
    Object.entries(result),
    Object.entries({ in: { y: 2, x: 1 }, a: 0, b: 1, list: [9], own: null, c: 1 }),
  );
  assertNotStrictEquals(result.list, given.list);
  assertEquals(obj.Impose(given, defaults), result);
  assertThrows(() => obj.WithDefault({}, null), TypeError, "WithDefault");
});

Deno.test("Flatten() gives the leaves under dotted keys", () => {
  assertEquals(obj.Flatten({ ...boat, none: {}, day: new Date(0) }), {
    "name": "Tern",
    "rig.masts": 1,
    "rig.sails.0": "main",
    "rig.sails.1": "jib",
    "owner": null,
    "day": new Date(0),
  });
});

Deno.test("Get() follows a path", () => {
  const paths = [["rig", "sails", 1], ["rig", "sails", "length"], ["owner"], ["owner", "name"], []];
  assertEquals(paths.map((path) => obj.Get(path, boat)), ["jib", 2, null, undefined, boat]);
  assertNotStrictEquals(obj.Get(["rig"], boat), boat.rig);
  assertThrows(() => obj.Get([["__proto__"]], boat), TypeError, "each key");
});

Deno.test("Put() changes one place of a copy", () => {
  assertEquals(obj.Put(["rig", "sails", 0], "gaff", boat).rig.sails, ["gaff", "jib"]);
  assertEquals(obj.Put(["owner", "name"])("Bo")(boat).owner, { name: "Bo" });
  assertStrictEquals(obj.Put(["a"], boat, {}).a, boat);
  assertEquals(obj.Put(["a", "masts"], 2, { a: boat.rig, b: boat.rig }).b.masts, 1);
  assertEquals(obj.Put(["at", "x"], 5, { at: new Point(1, 2) }).at, new Point(5, 2));
  assertThrows(() => obj.Put([], 1, {}), RangeError, "path");
  assertThrows(() => obj.Put(["a"], 1, []), TypeError, "an object");
  assertThrows(() => obj.Put(["rig", "sails", 1e9], 1, boat), RangeError, "an index up to 2");
  assertThrows(() => obj.Put(["a", "b"], 1, { a: new Map() }), TypeError, "Map");
});

Deno.test("Get() finds what Put() stored", () => {
  const key = fc.constantFrom("a", "b", ...SPECIAL_KEYS);
  const tree = fc.object({ key, maxDepth: 0 });
  fc.assert(
    fc.property(
      fc.array(key, { minLength: 1, maxLength: 4 }),
      anyValue,
      fc.dictionary(key, fc.oneof(fc.nat(), tree.map((one) => obj.OmitBy(Array.isArray, one)))),
      (path, value, start) => deepEqual(obj.Get(path, obj.Put(path, value, start)), value),
    ),
    SEEDED,
  );
});

Deno.test("Map() transfers, then maps, on a copy", () => {
  const rig = { map: [["sails", (sails) => sails.pop(), "last"]] };
  const spec = deepFreeze({
    transfer: ["name", "colour"],
    map: [["rig", rig, "rig"], ["", (none, whole) => [none, whole.name], "both"], [
      "nope",
      Identity,
      "name",
    ]],
  });
  assertEquals(obj.Map(spec)(boat), {
    name: null,
    colour: undefined,
    rig: { last: "jib" },
    both: [null, "Tern"],
  });
  assertEquals(obj.Map({ allowNull: true, map: [["a", (...args) => args, "b"]] }, null), {
    b: [null, null],
  });
  assertEquals(obj.Map({ transfer: ["name"] }, boat), { name: "Tern" });
  for (const source of [null, undefined, 1]) {
    assertThrows(() => obj.Map(spec, source), TypeError, "source");
  }
  assertThrows(() => obj.Map({ map: [["a", "b", "c"]] }, boat), TypeError, "mapper");
});

const COPIERS = {
  DeepCopy: obj.DeepCopy,
  Pick: (value) => obj.Pick(Object.keys(value), value),
  Omit: obj.Omit([]),
  Get: obj.Get([]),
  Put: (value) => obj.Omit(["added"], obj.Put(["added"], 1, value)),
  WithDefault: (value) => obj.WithDefault(value, value),
  Map: (value) => obj.Map({ transfer: Object.keys(value) }, value),
};

Deno.test("copies keep instances, shared parts and 1,000 levels, and refuse more", () => {
  for (const [name, copy] of Object.entries(COPIERS)) {
    for (const value of [{ all: instances() }, sharedFlood(), nested(1000)]) {
      assert(deepEqual(copy(value), value), name);
    }
    assertThrows(() => copy(nested(100_000)), RangeError, `call ${name}:`);
  }
  const loop = obj.DeepCopy(cyclicObject());
  assertStrictEquals(loop.next, loop);
  assertEquals(Object.values(obj.Flatten(nested(1000))), [1]);
  for (const value of [cyclicObject(), sharedFlood(), nested(1001)]) {
    assertThrows(() => obj.Flatten(value), RangeError, "Flatten");
  }
  assertThrows(() => COPIERS.WithDefault(cyclicObject()), RangeError, "cyclic");
});

Deno.test("special keys are data, and never an inherited member", () => {
  const rebuilders = [
    obj.MapValues(Identity),
    obj.MapKeys(Identity),
    obj.PickBy(TRUE),
    obj.Flatten,
    obj.Impose({}),
  ];
  for (const key of SPECIAL_KEYS) {
    for (const fn of [...Object.values(COPIERS), ...rebuilders]) {
      assertEquals(Object.entries(fn(owning(key, 1))), [[key, 1]]);
    }
    assertEquals([obj.Get([key], {}), Object.values(obj.Pick([key], {}))], [undefined, []]);
    assertEquals(Object.entries(obj.Put([key, "polluted"], 1, {})), [[key, { polluted: 1 }]]);
    assertEquals([{}.polluted, Object.polluted], [undefined, undefined]);
  }
});
