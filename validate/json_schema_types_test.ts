import { assertType, type IsExact } from "@std/testing/types";
import { fromJsonSchema } from "./json_schema.ts";
import type * as v from "./mod.ts";

Deno.test("a document that is written as a literal infers its type", () => {
  const Boat = fromJsonSchema({
    type: "object",
    properties: {
      name: { type: ["string", "null"] },
      rig: { enum: ["sloop", "ketch"] },
      masts: { type: "array", items: { type: "integer" } },
      flag: { anyOf: [{ const: 1 }, { type: "boolean" }] },
      owner: { $ref: "#" },
    },
    required: ["name", "rig", "masts", "flag"],
  });
  type Boat = v.Infer<typeof Boat>;
  assertType<
    IsExact<Pick<Boat, "name" | "rig" | "masts" | "flag" | "owner">, {
      name: string | null;
      rig: "sloop" | "ketch";
      masts: number[];
      flag: 1 | boolean;
      owner?: unknown;
    }>
  >(true);
});

Deno.test("what a type cannot be sure of is unknown", () => {
  const parsed = fromJsonSchema(JSON.parse("{}"));
  assertType<IsExact<v.Infer<typeof parsed>, unknown>>(true);
  // Without `type`, these keywords let every other kind of value pass.
  const untyped = fromJsonSchema({ properties: { a: { type: "string" } }, required: ["a"] });
  assertType<IsExact<v.Infer<typeof untyped>, unknown>>(true);
  const prefixed = fromJsonSchema({ type: "array", prefixItems: [true], items: { type: "null" } });
  assertType<IsExact<v.Infer<typeof prefixed>, unknown[]>>(true);
});

Deno.test("a type argument states the type", () => {
  const stated = fromJsonSchema<{ a: 1 }>({ type: "object" }, { dialect: "draft-07" });
  assertType<IsExact<v.Infer<typeof stated>, { a: 1 }>>(true);
});

Deno.test("under lenient, nullable adds null with no type beside it", () => {
  const document = { type: "array", items: { enum: ["sloop"], nullable: true } } as const;
  const Strict = fromJsonSchema(document);
  const Lenient = fromJsonSchema(document, { lenient: true });
  assertType<IsExact<v.Infer<typeof Strict>, "sloop"[]>>(true);
  assertType<IsExact<v.Infer<typeof Lenient>, ("sloop" | null)[]>>(true);
  const Stated = fromJsonSchema<string[]>(document, { lenient: true });
  assertType<IsExact<v.Infer<typeof Stated>, string[]>>(true);
});
