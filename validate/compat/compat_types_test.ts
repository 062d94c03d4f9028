import { exact } from "../../containers/_test_types.ts";
import { IsOfType, num } from "../../fp/mod.ts";
import * as v from "../mod.ts";
import { Extend, Validate, ValidationOptionsSym, type ValidationSpec } from "./easyspec.ts";
import * as r from "./reviewed.ts";
import {
  adjust,
  constrain,
  Constraint,
  either,
  optional,
  type Spec,
  type SpecConstraint,
  Type,
  type VerifiedType,
  verify,
} from "./specified.ts";
import * as c from "./type_check_lib.ts";
import TypeSpec, { TypeSpecAsyncOp, TypeSpecOp, TypeSpecProc } from "./type_spec.ts";
import * as T from "./typed.ts";
import { Validator } from "./validation_pod.ts";

Deno.test("typed infers, and narrows on success", () => {
  const pair = T.tuple(T.asNumber, T.literal("m"));
  const length = T.map(T.string, (text) => {
    const result = pair(text.split(" "));
    if (result.success && result.value[0] < 0) return T.failure(T.toError("Negative"));
    return result.success ? T.object({ metres: T.number })({ metres: result.value[0] }) : result;
  });
  const shape = {
    length,
    tags: T.array(T.union(T.string, T.nullable(T.date))),
    note: T.optional(T.string),
  };
  type Expected = {
    length: { metres: number };
    tags: (string | Date | null)[];
    note: string | undefined;
  };
  const result = T.object(shape)({});
  if (result.success) exact<Expected>()(result.value) satisfies true;
  else exact<T.Err[]>()(result.errors) satisfies true;
  exact<Expected>()({} as T.Infer<typeof shape>) satisfies true;
  exact<number | string>()(
    T.fold(T.string(""), (errors) => errors.length, (text) => text),
  ) satisfies true;
  exact<{ a: number }>()(
    v.parse(v.object({ a: T.toSchema(T.asNumber) }), { a: "1" }),
  ) satisfies true;
});

Deno.test("type-check-lib infers, and narrows on tag", () => {
  const result = c.object({
    a: c.optional(c.map(c.number, (n) => n.toFixed())),
    b: c.tuple(c.nullish, c.union(c.literal(1), c.record(c.boolean))),
    c: c.array(c.filter(c.template(c.literal("v"), c.number), (text) => text.length > 1)),
  })({});
  type Expected = {
    a?: string | undefined;
    b: [undefined, 1 | Record<string, boolean>];
    c: `v${number}`[];
  };
  if (result.tag === "success") exact<Expected>()(result.success) satisfies true;
  else exact<string>()(result.failure.errors[0].issue) satisfies true;
});

Deno.test("specified infers, and knows the local options", () => {
  const isEven: SpecConstraint<number> = { definition: { name: "even" }, eval() {} };
  const own: Spec<Date> = { definition: { type: "own" }, eval: () => new Date() };
  const spec = Type.object({
    a: constrain(Type.number, [Constraint.number.above(0), Constraint.generic.oneOf(2), isEven]),
    b: optional(Type.literal({ x: 1, y: 1 })),
    c: optional(Type.array(either(own, Type.null)), { defaultValue: [] }),
  });
  type Expected = { a: number; b?: "x" | "y"; c: (Date | null)[] };
  exact<Expected>()({} as VerifiedType<typeof spec>) satisfies true;
  exact<Expected>()(verify(adjust(spec, { strict: false }), { a: 2 }).value()) satisfies true;
  // @ts-expect-error: that option is for arrays
  adjust(spec, { skipInvalid: true });
  // @ts-expect-error: that constraint is for numbers
  constrain(Type.string, [isEven]);
});

Deno.test("reviewed infers, and narrows on valid", () => {
  const isEven: r.Validator<number> = (input) => {
    const integer = r.isInteger(input);
    if (!integer.valid) return integer;
    return r.validateIf(integer.parsed % 2 === 0, input, input, "Not even");
  };
  const { valid, parsed } = r.isArrayOf(
    r.isRecordOf({ n: isEven, rig: r.isOneOf(["sloop", "yawl"] as const) }),
  )([]);
  if (valid) exact<{ n: number; rig: "sloop" | "yawl" }[]>()(parsed) satisfies true;
  interface Named {
    name?: string;
  }
  exact<r.Validator<Named>>()(r.isRecordOf<Named>({ name: r.optional(r.isString) })) satisfies true;
  // @ts-expect-error: the inferred field may hold undefined, which Named does not allow
  const _inferred: r.Validator<Named> = r.isRecordOf({ name: r.optional(r.isString) });
  const input: unknown = 1;
  if (r.guard(r.either(r.isNumber, r.isNull))(input)) exact<number | null>()(input) satisfies true;
});

Deno.test("easyspec types its rules", () => {
  type Sail = { area?: number };
  type Boat = { name: string; sail: Sail };
  const sail: ValidationSpec<Sail> = {
    area: [
      [
        (area: number, _key: "area", _sail: Sail) => area > 0,
        (area, key) => `${key} ${area.toFixed()}`,
      ],
      [num.Gt(0), () => ""],
    ],
    [ValidationOptionsSym]: { optionalProps: ["area"] },
  };
  const boat: ValidationSpec<Boat> = { name: [[IsOfType("string"), (name) => name]], sail };
  const raft = Extend<Boat, { sail: Sail; logs: number }>({
    logs: [[(logs) => logs > 1, () => ""]],
    [ValidationOptionsSym]: { omitKeys: ["name"], optionalProps: [] },
  }, boat);
  exact<string[]>()(Validate(raft, {}).errors.logs) satisfies true;
  // @ts-expect-error: the new key needs rules
  Extend<Sail, Boat>({ [ValidationOptionsSym]: { omitKeys: [], optionalProps: [] } }, sail);
});

Deno.test("type-spec follows its properties", async () => {
  const Boat = new TypeSpec("Boat").prop("name", TypeSpec.STRING).prop(
    "feet",
    (feet) => TypeSpec.NUMBER(feet) && feet > 0,
    20,
  );
  const Ketch = new TypeSpec("Ketch", Boat).prop("rig", ["gaff", "bermuda"], "gaff");
  let ketch = Ketch.create({ name: "Tern" });
  ketch = Ketch.update(ketch, { feet: 30 });
  exact<Readonly<{ name: string; feet: number; rig: "gaff" | "bermuda" }>>()(ketch) satisfies true;
  const op = new TypeSpecOp(Ketch, Boat).ontoResult(
    "name",
    "feet",
    (from) => ({ feet: from.feet + 1 }),
  );
  exact<number>()(op.run(ketch).feet) satisfies true;
  exact<string>()(
    (await new TypeSpecAsyncOp(Ketch, Boat).compose(op).run(ketch)).name,
  ) satisfies true;
  await new TypeSpecProc().op(op).run(ketch);
});

Deno.test("validation-pod can be subclassed both ways", () => {
  function Old(this: Validator) {
    Validator.apply(this, arguments);
  }
  class Modern extends Validator {
    override handleError(error: unknown) {
      return String(error);
    }
  }
  Old.call(
    new Modern({
      a(value) {
        if (value !== this.b) return "differs";
      },
      b: (_value: string, done) => done(null, "No"),
    }),
  );
});
