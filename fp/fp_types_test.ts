import { exact } from "../containers/_test_types.ts";
import {
  arr,
  Compose,
  Curry,
  CurryN,
  Exists,
  Identity,
  IfElse,
  InCase,
  IndependentInCase,
  Is,
  IsOfType,
  iter,
  Not,
  num,
  obj,
  Pipe,
  PipeAsync,
  Return,
  str,
  Swap,
  Tap,
  Through,
  TRUE,
  Unless,
  When,
} from "./mod.ts";

type Sailor = { name: string; age: number; boat?: { tags: string[] } };
const crew: Sailor[] = [{ name: "Ines", age: 41 }];
const mixed: (string | number | null)[] = ["a", 1, null];

Deno.test("Pipe and Compose infer each step, and refuse one that does not fit", () => {
  exact<boolean>()(Pipe([(n) => `${n + 1}`, (text) => text.length, num.Gt(0)], 1)) satisfies true;
  exact<number>()(Pipe([], 1 as number)) satisfies true;
  exact<string[]>()(Pipe([str.Trim, str.SplitBy(" ")])("a b")) satisfies true;
  exact<number>()(
    Pipe([arr.Select(num.IsPos), arr.Map(num.MulBy(2)), arr.Reduce(num.Add, 0)], [1]),
  ) satisfies true;
  exact<number | undefined>()(Pipe([arr.TakeNFirst(1), arr.Reverse, arr.Head], [1])) satisfies true;
  exact<number>()(Pipe([arr.TakeNFirst(1), (few) => few[0].age], crew)) satisfies true;
  const ages = arr.Map((one: Sailor) => one.age);
  exact<string>()(
    Pipe([arr.Map((one: Sailor) => one.name), (names) => names.join()], crew),
  ) satisfies true;
  exact<number>()(
    Pipe([arr.Select((one: Sailor) => one.age > 17), ages, arr.Sum])(crew),
  ) satisfies true;
  exact<number>()(
    Pipe([arr.GroupBy((one: Sailor) => one.name), (groups) => groups.Ines.length], crew),
  ) satisfies true;
  const { Inc } = num;
  exact<string>()(
    Pipe([Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, (n) => n.toFixed()], 0),
  ) satisfies true;
  exact<number>()(Compose([(text: string) => text.length, (n) => n.toFixed()], 1)) satisfies true;
  exact<string>()(
    Compose([String, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc, Inc])(0),
  ) satisfies true;
  exact<Promise<number>>()(
    PipeAsync([(n) => Promise.resolve(`${n + 1}`), (text) => text.length], 1),
  ) satisfies true;
  void (() => {
    // @ts-expect-error: Trim is given a number
    Pipe([num.Inc, str.Trim], 1);
    // @ts-expect-error: Inc is given a string
    Compose([num.Inc, str.Trim], "a");
    // @ts-expect-error: Trim is given a number
    Through(1, num.Inc, str.Trim);
    // @ts-expect-error: the result is a number
    const _: string = Pipe([num.Inc], 1);
  });
});

Deno.test("Through infers the callbacks inside its steps", () => {
  const names = Through(
    crew,
    arr.Select((one) => one.age > 17),
    arr.SortBy((one) => one.name),
    Tap((all) => all.length),
    arr.GroupBy((one) => one.name[0]),
    obj.MapValues((group) => group.length),
    obj.PickBy((count) => count > 0),
    obj.Entries,
    iter.Select(([, count]) => count > 0),
    iter.Map(([letter]) => letter),
    iter.TakeNFirst(2),
    iter.ToArray,
  );
  exact<string[]>()(names) satisfies true;
});

Deno.test("a partly applied function keeps its generics", () => {
  exact<Sailor[]>()(arr.TakeNFirst(1)(crew)) satisfies true;
  exact<(Sailor | number)[]>()(arr.Append(1)(crew)) satisfies true;
  exact<Sailor[]>()(arr.SortBy((one: { age: number }) => one.age)(crew)) satisfies true;
  exact<Sailor[]>()(arr.Map(Identity)(crew)) satisfies true;
  exact<{ name: string }[]>()(crew.map(obj.Pick(["name"]))) satisfies true;
  exact<number>()(obj.Get(["age"])(crew[0])) satisfies true;
  exact<{ a: string }>()(obj.MapValues((n: number) => `${n}`)({ a: 1 })) satisfies true;
});

Deno.test("predicates narrow", () => {
  exact<(string | number)[]>()(arr.Select(Exists)(mixed)) satisfies true;
  exact<(string | number)[]>()(arr.Select(Exists, mixed)) satisfies true;
  exact<string[]>()(arr.Select(IsOfType("string"))(mixed)) satisfies true;
  exact<string[]>()(Through(mixed, arr.Select(IsOfType("string")))) satisfies true;
  exact<(string | null)[]>()(arr.Exclude(num.IsNum, mixed)) satisfies true;
  exact<(string | null)[]>()(mixed.filter(Not(num.IsNum))) satisfies true;
  exact<string | null>()(When(num.IsNum, (n) => n.toFixed(), mixed[1])) satisfies true;
  exact<string | number>()(Unless(Exists, () => 0, mixed[1])) satisfies true;
  exact<string | boolean>()(IfElse(num.IsPos, (n) => n.toFixed(), (n) => n < -1, 1)) satisfies true;
  exact<string | number>()(
    IfElse((n) => n > 1, (n) => n + 1, (n) => n.toFixed(), 3 as number),
  ) satisfies true;
  exact<string | number>()(Unless((n) => n > 1, (n) => n.toFixed(), 3 as number)) satisfies true;
  const value = crew[0] as Sailor | string[] | null;
  if (IsOfType("object", value)) exact<Sailor>()(value) satisfies true;
  const input: unknown = 1;
  if (IsOfType("number")(input)) exact<number>()(input) satisfies true;
});

Deno.test("cases give the union of their results", () => {
  exact<number | string>()(
    InCase([[Is(2), (n) => n - 2], [TRUE, Return("many")]], 5 as number),
  ) satisfies true;
  exact<(boolean | string)[]>()(
    IndependentInCase([[num.IsPos, (n) => n > 1], [TRUE, String]], 5),
  ) satisfies true;
});

Deno.test("Curry types every split of a call", () => {
  const join = (a: string, b: number, c: boolean) => `${a}${b}${c}`;
  exact<string>()(Curry(join)("a")()(1, true)) satisfies true;
  exact<string>()(Curry(join, "a", 1)(true)) satisfies true;
  exact<number[]>()([1].map(CurryN(2, Math.max)(5))) satisfies true;
  exact<string>()(Swap((a: string, b: number) => a + b)(1)("a")) satisfies true;
  // @ts-expect-error: the second argument is a number
  Curry(join)("a", "b");
});

Deno.test("obj gives exact results", () => {
  const [one] = crew;
  exact<{ name: string; boat?: { tags: string[] } }>()(
    obj.Pick(["name", "boat"], one),
  ) satisfies true;
  exact<{ age: number }>()(obj.Omit(["name", "boat"], one)) satisfies true;
  exact<string | undefined>()(obj.Get(["boat", "tags", 0], one)) satisfies true;
  exact<number>()(obj.Get(["a", 1], { a: ["x", 1] as [string, number] })) satisfies true;
  exact<{ a: { b: string; c: boolean } }>()(
    obj.Put(["a", "b"], "x", { a: { b: 1, c: true } }),
  ) satisfies true;
  exact<{ a: number; b: { c: string; d: number } }>()(
    obj.WithDefault({ a: 1, b: { c: "" } }, { a: null, b: { d: 1 } }),
  ) satisfies true;
  exact<number[]>()(arr.Flatten([[1], [2, [3]]])) satisfies true;
  // @ts-expect-error: a boat has no such key
  obj.Get(["boat", "colour"], one);
  // @ts-expect-error: a sailor has no such key
  obj.Pick(["rank"], one);
  // deno-lint-ignore no-explicit-any
  obj.Get(["boat", "colour" as any], obj.Put(["x", "y"], 1, one as any));
  // deno-lint-ignore no-explicit-any
  obj.Get(["boat", "colour" as any], one);
});

Deno.test("specifications type their callbacks", () => {
  type Inner = { grams: number };
  type Parcel = { id: string; grams: number; fragile: boolean; inner: Inner };
  type Label = { id: string; kilos: number; warn: boolean; inner: { kilos: number } };
  const inner: obj.ObjectMapSpec<Parcel, Label> = {
    map: [["", (_, parcel) => parcel.fragile, "warn"]],
  };
  const toLabel: obj.ObjectMapSpec<Parcel, Label> = {
    transfer: ["id"],
    map: [["fragile", Identity, "warn"], ["inner", inner, "inner"], [
      "grams",
      (grams, _parcel) => grams / 1000,
      "kilos",
    ]],
  };
  const parcel = { id: "", grams: 1, fragile: true, inner: { grams: 1 } };
  exact<Label>()(obj.Map(toLabel, parcel)) satisfies true;

  const innerSpec: obj.ValidationSpec<Partial<Inner>> = {
    grams: [[IsOfType("number"), "a number"]],
    [obj.ValidationOptionsSym]: { optionalProps: ["grams"] },
  };
  const spec: obj.ValidationSpec<Omit<Parcel, "fragile">> = {
    id: [[(id, { grams }) => id.length < grams, (id, key) => `${key}: ${id}`]],
    grams: [],
    inner: innerSpec,
    [obj.ValidationOptionsSym]: { stopWhen: (summary) => !summary.valid },
  };
  exact<string[]>()(obj.Validate(spec, parcel).errors["inner.grams"]) satisfies true;
});
