import { assertType, type IsExact } from "@std/testing/types";
import { deepMerge, deepMergeWith, merge, objectWithout } from "../containers/mod.ts";
import {
  arr,
  Exists,
  InCase,
  iter,
  Not,
  obj,
  Once,
  Satisfies,
  Tap,
  Through,
  ThroughAsync,
  When,
} from "./mod.ts";

type User = {
  id: number;
  password: string;
  role: "admin" | "guest";
  nick?: string;
  lines: { sku: string }[];
};
const user: User = { id: 1, password: "p", role: "guest", lines: [{ sku: "a" }] };
const keys: (keyof User)[] = ["id"];
const exact = <Expected>() => <Actual>(_: Actual) => true as IsExact<Actual, Expected>;

Deno.test("curried Omit, Pick and Get refuse an unknown key", () => {
  // @ts-expect-error: a misspelt key would leak the password
  Through(user, obj.Omit(["pasword"]));
  // @ts-expect-error: one of the keys is unknown
  Through(user, obj.Pick(["id", "name"]));
  // @ts-expect-error: a line has no such key
  Through(user, obj.Get(["lines", 0, "price"]));
  // @ts-expect-error: nor in a dotted path
  obj.Get("lines.0.price")(user);
  // @ts-expect-error: nor in a direct call
  obj.Get("lines.0.price", user);
  exact<{ id: number; nick?: string }>()(Through(user, obj.Pick(["id", "nick"]))) satisfies true;
  exact<Omit<User, "password">>()(Through(user, obj.Omit(["password"]))) satisfies true;
  exact<string | undefined>()(Through(user, obj.Get(["nick"]))) satisfies true;
  const _generic = <U extends User>(one: U) => [obj.Omit(["password"])(one), obj.Get(["id"])(one)];
  exact<{ id: number }>()(obj.Pick<User, "id">(["id"], user)) satisfies true;
});

Deno.test("keys that are not known until run time may each be there", () => {
  exact<Partial<User>>()(obj.Pick(keys, user)) satisfies true;
  exact<Partial<User>>()(obj.Omit(keys, user)) satisfies true;
  exact<Partial<User>>()(Through(user, obj.Omit(keys))) satisfies true;
  exact<Partial<User>>()(objectWithout(user, keys)) satisfies true;
  exact<Omit<User, "id" | "role">>()(objectWithout(user, "id", ["role"])) satisfies true;
  const one = "id" as "id" | "role";
  exact<Partial<Pick<User, "id" | "role">>>()(obj.Pick([one], user)) satisfies true;
});

Deno.test("an async predicate does not compile", () => {
  const later = (n: number) => Promise.resolve(n > 1);
  const _never = () => [
    // @ts-expect-error: a promise always passes
    arr.Select(async (n) => await later(n), [1]),
    // @ts-expect-error: a promise always passes
    Through([1], arr.Find(later)),
    // @ts-expect-error: a promise always passes
    arr.Every(later, [1]),
    // @ts-expect-error: a promise always passes
    arr.Partition(later, [1]),
    // @ts-expect-error: a promise always passes
    iter.TakeWhile(later, [1]),
    // @ts-expect-error: a promise always passes
    obj.PickBy(later, { a: 1 }),
    // @ts-expect-error: a promise always passes
    Not(later),
    // @ts-expect-error: a promise always passes
    When(later, String, 1),
    // @ts-expect-error: a promise always passes
    Satisfies([later], 1),
    // @ts-expect-error: a promise always passes
    InCase([[later, String]], 1),
  ];
  arr.Select((value: unknown) => value, [1]);
  Satisfies([(n: number) => n > 0, (n: number) => `${n}`], 1);
});

Deno.test("Through keeps and narrows types", () => {
  const log: typeof console.log = () => {};
  exact<User>()(Through(user, Tap(log))) satisfies true;
  exact<User>()(Through(user, Tap((one) => one.id))) satisfies true;
  exact<User>()(Tap(log, user)) satisfies true;
  const sparse = { a: 1 as number | null, b: "" as string | undefined };
  exact<{ a?: number; b?: string }>()(Through(sparse, obj.PickBy(Exists))) satisfies true;
  exact<User[]>()(Through([user], arr.Select(Not((one) => one.id > 0)))) satisfies true;
  exact<User[]>()(arr.Select(Not((one) => one.id > 0), [user])) satisfies true;
});

Deno.test("Put keeps a literal that fits, and any stays usable", () => {
  exact<User>()(obj.Put(["role"], "admin", user)) satisfies true;
  exact<User>()(Through(user, obj.Put("lines.0.sku", "b"))) satisfies true;
  exact<string | undefined>()(obj.Get("lines.0.sku", user)) satisfies true;
  exact<{ a: number }[]>()(obj.Put([0, "a"], 1, [{ a: 0 }])) satisfies true;
  const anything = JSON.parse('{ "z": { "y": 1 } }');
  void [obj.Put(["a"], 1, anything).a, obj.Omit(["a"], anything).z.y, merge(anything, {}).z.y];
  void [deepMerge(anything, { a: 1 }).z.y, deepMerge({ a: 1 }, anything).z.y];
  void [obj.WithDefault({ a: 1 }, anything).z.y, objectWithout(anything, "a").z.y];
  obj.Put(["a"], 1 as unknown, {});
});

Deno.test("the additions are typed in both call styles", async () => {
  const users = [user];
  exact<User[]>()(
    Through(users, arr.OrderBy([(u) => u.role, [(u) => u.id, "desc"]])),
  ) satisfies true;
  exact<User[]>()(arr.SubtractBy((one) => one.id, [{ id: 2 }], users)) satisfies true;
  exact<User[]>()(Through(users, arr.SubtractBy((one) => one.id, users))) satisfies true;
  exact<number | undefined>()(Through(3, arr.Range(0), arr.Median)) satisfies true;
  exact<string>()(Once((n: number) => `${n}`)(1)) satisfies true;
  const ids = await ThroughAsync(
    Promise.resolve(users),
    arr.Map((one) => one.id),
    (all) => Promise.resolve(all),
  );
  exact<number[]>()(ids) satisfies true;
  const layers = deepMergeWith({ arrays: "concat" }, { a: [1] }, user.id > 1 && { b: 1 }, {
    a: ["x"],
  });
  assertType<IsExact<typeof layers.a, (number | string)[]>>(true);
});
