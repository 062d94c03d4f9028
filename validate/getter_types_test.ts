import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

Deno.test("a getter in a shape gives a recursive type", () => {
  const Tree = v.object({
    name: v.string(),
    get kids() {
      return v.array(Tree);
    },
    get next() {
      return v.optional(Tree);
    },
    get owner() {
      return v.nullable(Owner);
    },
    get either() {
      return v.union([v.string(), Tree]);
    },
  });
  const Owner = v.strictObject({
    get tree() {
      return Tree;
    },
    get byName() {
      return v.record(v.string(), Owner);
    },
  });
  type Tree = v.Infer<typeof Tree>;
  assertType<IsExact<Tree["kids"][0]["kids"][0]["name"], string>>(true);
  assertType<IsExact<NonNullable<Tree["next"]>["name"], string>>(true);
  assertType<IsExact<NonNullable<Tree["owner"]>["tree"]["name"], string>>(true);
  assertType<IsExact<Exclude<Tree["either"], string>["name"], string>>(true);
  assertType<IsExact<v.Infer<typeof Owner>["byName"][string]["tree"]["name"], string>>(true);
});

Deno.test("a shape without getters must still hold schemas", () => {
  // @ts-expect-error: a number is no schema
  void (() => v.object({ name: v.string(), size: 3 }));
  const generic = <S extends v.Shape>(shape: S) => v.object(shape);
  assertType<IsExact<v.Infer<ReturnType<typeof generic<{ a: v.Schema<1> }>>>, { a: 1 }>>(true);
});
