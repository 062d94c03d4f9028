import { assertEquals, assertThrows } from "@std/assert";
import { problems, run } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const Stay = v.object({ from: v.number(), to: v.number(), room: v.string() });
const PATHS = [["stay", "from"], ["stay", "to"]];
const isOrdered = ({ stay }) => stay.from < stay.to;
const booking = (stay, step = v.checkFields(PATHS, isOrdered)) =>
  v.pipe(v.object({ guest: v.string(), stay }), step);
const backwards = { from: 9, to: 2, room: "A" };

Deno.test("checkFields() runs once the fields at its paths are valid, whatever is beside them", () => {
  const Booking = booking(Stay);
  const about = (stay, guest = "Ada") => problems(Booking, { guest, stay });
  assertEquals(about({ ...backwards, to: 10 }), []);
  assertEquals(about(backwards), ["stay.to check"]);
  assertEquals(about({ ...backwards, room: 1 }, 1), [
    "guest type",
    "stay.room type",
    "stay.to check",
  ]);
  assertEquals(about({ ...backwards, from: "9" }), ["stay.from type"]);
  assertEquals(about(null), ["stay type"]);
  const [issue] = run(Booking, { guest: "Ada", stay: backwards }).issues;
  assertEquals([issue.fields, issue.expected], [
    ["stay.from", "stay.to"],
    "a value that fits stay.from",
  ]);
});

Deno.test("checkFields() does not run where a fault beside its fields has cost their output", () => {
  for (
    const stay of [v.pipe(Stay, v.transform((one) => one)), v.intersection([Stay, v.object({})])]
  ) {
    assertEquals(problems(booking(stay), { guest: "", stay: { ...backwards, room: 1 } }), [
      "stay.room type",
    ]);
  }
});

Deno.test("checkFields() hands over only the fields that it names, each in its place", () => {
  const seenBy = (keys, input) => {
    let seen;
    v.pipe(v.looseObject({}), v.checkFields(keys, (fields) => seen = fields))(input);
    return seen;
  };
  const input = { guest: "Ada", stay: backwards, legs: [{ a: 1, b: 2 }], none: null };
  assertEquals(seenBy(["guest", ["stay", "to"]], input), { guest: "Ada", stay: { to: 2 } });
  assertEquals(seenBy([["stay", "to"], "stay"], input), { stay: backwards });
  assertEquals(seenBy([["legs", 0, "a"]], input), { legs: [{ a: 1 }] });
  assertEquals(seenBy([["none", "a"], ["absent", "a"], ["stay", "toString"]], input), {
    none: null,
    stay: {},
  });
  for (const keys of [[[]], [["a", ["b"]]]]) {
    assertThrows(() => v.checkFields(keys, Boolean), TypeError, "each key");
  }
});

Deno.test("checkFieldsAsync() takes paths", async () => {
  const Booking = booking(
    Stay,
    v.checkFieldsAsync(PATHS, (all) => Promise.resolve(isOrdered(all))),
  );
  for (
    const [schema, wanted] of [[Booking, ["guest", "stay.to"]], [v.deepPartial(Booking), [
      "stay.to",
    ]]]
  ) {
    const { issues } = await v.safeParseAsync(schema, { stay: backwards });
    assertEquals(issues.map(({ path }) => path.join(".")), wanted);
  }
});

Deno.test("behind partial() and deepPartial(), checkFields() runs when all its fields are there", () => {
  const Span = v.pipe(Stay, v.checkFields(["from", "to"], ({ from, to }) => from < to));
  for (const Patch of [v.partial(Span), v.partial(Span, ["to"]), v.deepPartial(Span)]) {
    assertEquals(problems(Patch, backwards), ["to check"]);
    assertEquals(problems(Patch, { from: 9, room: "A" }), []);
    assertEquals(problems(Patch, { ...backwards, to: undefined }), []);
  }
  for (const Patch of [v.partial(booking(Stay)), v.deepPartial(booking(Stay))]) {
    assertEquals([problems(Patch, {}), problems(Patch, { stay: backwards })], [[], [
      "stay.to check",
    ]]);
  }
  assertEquals(problems(v.deepPartial(booking(Stay)), { stay: { to: 2 } }), []);
  assertEquals(problems(v.pick(booking(Stay), ["stay"]), { stay: backwards }), ["stay.to check"]);
  assertThrows(() => v.omit(booking(Stay), ["stay"]), TypeError, "checkFields");
  // A field that is an object may be there without being whole.
  const Whole = booking(Stay, v.checkFields(["stay"], isOrdered));
  assertThrows(() => v.deepPartial(Whole), TypeError, "checkFields");
});

Deno.test("checkFields() waits for a section that has failed a check of its own", () => {
  const Stay = v.pipe(v.object({ nights: v.number() }), v.check(() => false));
  const Booking = v.pipe(
    v.object({ stay: Stay, guests: v.number() }),
    v.checkFields([["stay", "nights"]], () => false),
  );
  assertEquals(problems(Booking, { stay: { nights: 1 } }), ["stay check", "guests missing"]);
});

Deno.test("behind partial, a field that holds 0, false or null is there", () => {
  const Booking = v.pipe(v.object({ nights: v.unknown() }), v.checkFields(["nights"], () => false));
  for (const Patch of [v.partial(Booking), v.deepPartial(Booking)]) {
    for (const nights of [0, "", false, null]) {
      assertEquals(problems(Patch, { nights }), ["nights check"]);
    }
  }
});
