import { assert, assertEquals, assertRejects, assertStrictEquals, assertThrows } from "@std/assert";
import TypeSpec, { TypeSpecAsyncOp, TypeSpecError, TypeSpecOp, TypeSpecProc } from "./type_spec.ts";

const Boat = new TypeSpec("Boat").prop("name", TypeSpec.NONEMPTY_STRING).prop(
  "feet",
  (feet) => feet > 0,
  20,
);
const Label = TypeSpec.init("Label").prop("name", TypeSpec.STRING).prop("isLong", TypeSpec.BOOL);
const tern = { name: "Tern", feet: 40 };
const codeOf = (action) => assertThrows(action, TypeSpecError).code;

Deno.test("type-spec: create() fills defaults, drops other keys and freezes", () => {
  const Ketch = new TypeSpec("Ketch", Boat).constant("masts", [2]).prop("feet", [30, 40], 30).prop(
    "gap",
    TypeSpec.VOID,
  );
  const ketch = Ketch.create({ name: "Tern", colour: "red" });
  assertEquals(Object.entries(ketch), [["masts", [2]], ["feet", 30], ["gap", undefined], [
    "name",
    "Tern",
  ]]);
  assert(Object.isFrozen(ketch) && Ketch.isOf(ketch));
  assertEquals([Ketch.propDefinition("name").typeName, Ketch.parentType], ["Boat", Boat]);
  assertEquals(
    [{ masts: [3], name: "a" }, {}, null].map((input) => codeOf(() => Ketch.create(input))),
    [4, 1, 4],
  );
});

Deno.test("type-spec: create() names every bad property", () => {
  const { message } = assertThrows(() => Boat.create({ name: " ", feet: null }));
  assertEquals(message.split("\n").map((line) => line.split('"')[1]), ["name", "feet"]);
});

Deno.test("type-spec: check() wants exactly the properties", () => {
  assertStrictEquals(Boat.check(tern), tern);
  assertEquals(
    [{ name: "a" }, { name: "a", x: 1 }, { name: 1, feet: 1 }].map((input) =>
      codeOf(() => Boat.check(input))
    ),
    [1, 3, 4],
  );
  assertEquals(new TypeSpec("Silent").prop("a", () => {}).isOf({ a: 1 }), false);
});

Deno.test("type-spec: update() checks again and leaves its instance alone", () => {
  const boat = Boat.create(tern);
  assertEquals([Boat.update(boat, { feet: 9, name: undefined, x: 1 }), Boat.update(boat)], [{
    name: "Tern",
    feet: 9,
  }, tern]);
  assertEquals(codeOf(() => Boat.update(boat, { feet: -1 })), 2);
});

Deno.test("type-spec: build() is a snapshot, and no name becomes code", () => {
  const name = "'\"); throw 1; //";
  const type = new TypeSpec(name).prop(name, TypeSpec.INT, 1);
  const built = type.build();
  type.prop("later", TypeSpec.INT);
  assertEquals([built.create({}), built.isOf({ [name]: 2 }), type.isOf({ [name]: 2 })], [
    { [name]: 1 },
    true,
    false,
  ]);
  assert(!Object.isFrozen(built.create({})));
});

Deno.test("type-spec: wrong definitions have their codes", () => {
  const actions = [
    () => new TypeSpec(" "),
    () => new TypeSpec("A", {}),
    () => Boat.prop("name", [1]),
    () => Boat.prop("a", 5),
    () => Boat.prop("a", [1], 2),
    () => Boat.propDefinition("a"),
    () => new TypeSpecOp(Boat, Boat.build()),
    () => new TypeSpecOp(Boat, Boat).ontoResult("a"),
    () => new TypeSpecProc([1]),
  ];
  assertEquals(actions.map(codeOf), [4, 4, 2, 2, 4, 1, 4, 4, 4]);
  assertThrows(() => new TypeSpecError("", 9), RangeError);
});

Deno.test("type-spec: the static predicates", () => {
  const T = TypeSpec;
  for (
    const [predicate, good, bad] of [
      [T.NOTHING, null, undefined],
      [T.NUMBER, NaN, "1"],
      [T.UNSIGNED_INT, 0, -1],
      [T.NONZERO_INT, 1, 0],
      [T.BOOL_INT, 1, true],
      [T.FUNCTION, Date, {}],
      [T.OBJECT, {}, []],
      [T.ARRAY, [], {}],
      [T.ARRAY_OF(Boat), [tern], [{}]],
      [T.ARRAY_OF(T.INT), [], 1],
      [T.ARRAY_OF(T.INT, false), [1], []],
      [T.EITHER([null, Boat]), tern, 0],
      [(date) => T.isEqual(date, new Date(1)), new Date(1), new Date(2)],
    ]
  ) assertEquals([predicate(good), predicate(bad)], [true, false]);
});

const toLabel = ({ name, feet }) => ({ name: name.toUpperCase(), isLong: feet > 30, unnamed: 1 });

Deno.test("type-spec: a step with keys gets the whole value, and writes those keys", async () => {
  const label = { name: "TERN", isLong: true };
  assertEquals(new TypeSpecOp(Boat, Label).ontoResult("name", "isLong", toLabel).run(tern), label);
  const later = ["name", "isLong", (boat) => Promise.resolve(toLabel(boat))];
  assertEquals(
    await new TypeSpecAsyncOp(Boat, Label).ontoResult(...later).run(Promise.resolve(tern)),
    label,
  );
  assertEquals(codeOf(() => new TypeSpecOp(Boat, Label).ontoResult(...later).run(tern)), 4);
  await assertRejects(() => new TypeSpecAsyncOp(Boat, Label).run({}), TypeSpecError);
});

Deno.test("type-spec: the other forms of a step, the environment and compose()", () => {
  const shared = new TypeSpecOp(Boat, Boat);
  const op = new TypeSpecOp(Boat, Label)
    .right(["limit"], "limit", (limit) => limit * 2)
    .left(["feet", "name"], "isLong", ([feet], [, env]) => feet > env.limit)
    .compose(shared);
  shared.ontoResult(([result]) => ({ ...result, name: "late" }));
  assertEquals(op.run(tern, Object.freeze({ limit: 25 })), { name: "late", isLong: false });
  assertEquals(codeOf(() => shared.compose(op).run(tern, { limit: 1 })), 4);
});

Deno.test("type-spec: a procedure runs again and again, and keeps a named key", async () => {
  const greet = new TypeSpecOp(Label, Label).ontoResult(
    "hail",
    ({ name }, [, env]) => ({ hail: `${env.word} ${name}` }),
  );
  const proc = new TypeSpecProc([new TypeSpecOp(Boat, Label).ontoResult("isLong", toLabel)])
    .compose(new TypeSpecProc().op(greet, { word: "Ahoy" }));
  for (const input of [tern, Promise.resolve(tern)]) {
    assertEquals(await proc.run(input), { name: "Tern", isLong: true, hail: "Ahoy Tern" });
  }
  await assertRejects(() => proc.run(1), TypeSpecError);
});
