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
  assertType<
    IsExact<v.Infer<typeof Owner>["byName"][string]["tree"]["name"], string>
  >(true);
});

Deno.test("a shape without getters must still hold schemas", () => {
  // @ts-expect-error: a number is no schema
  void (() => v.object({ name: v.string(), size: 3 }));
  const generic = <S extends v.Shape>(shape: S) => v.object(shape);
  assertType<
    IsExact<v.Infer<ReturnType<typeof generic<{ a: v.Schema<1> }>>>, { a: 1 }>
  >(true);
});

Deno.test("a getter may stand inside a pipe of notes, and give one of notes and lengths", () => {
  const Tree = v.pipe(
    v.object({
      name: v.string(),
      get kids() {
        return v.pipe(
          v.array(Tree),
          v.minLength(1),
          v.maxLength(5),
          v.describe("Below"),
        );
      },
      get twins() {
        return v.optional(v.pipe(v.set(Tree), v.nonEmpty()));
      },
      get parent() {
        return v.pipe(v.nullable(Tree), v.describe("Above"));
      },
    }),
    v.meta({ id: "Tree" }),
  );
  type Tree = v.Infer<typeof Tree>;
  assertType<IsExact<Tree["kids"][0]["kids"][0]["name"], string>>(true);
  assertType<IsExact<Tree["parent"], Tree | null>>(true);
  assertType<IsExact<Tree["twins"], Set<Tree> | undefined>>(true);
  const _Named = v.pick(Tree, ["name"]);
  assertType<IsExact<v.Infer<typeof _Named>, { name: string }>>(true);
});

Deno.test("any other step of a recursive schema follows once that is made", () => {
  const Bare = v.object({
    size: v.number(),
    get kids() {
      return v.array(Bare);
    },
  });
  const _Tree = v.pipe(
    Bare,
    v.check((tree) => tree.kids.every((kid) => kid.size < tree.size)),
  );
  assertType<IsExact<v.Infer<typeof _Tree>["kids"][0]["size"], number>>(true);
});
