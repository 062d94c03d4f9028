// Which programs the functions that take a path accept. Most are only compiled.
import { assertEquals } from "@std/assert";
import { exact } from "../containers/_test_types.ts";
import { obj, Through } from "./mod.ts";

interface Card {
  title: string;
  isDone: boolean;
  note: string;
  range?: { from: number; to: number };
  style?: { colour?: string; font?: { size: number; family: string }; pin: { at: number } };
  look: { colour?: string; edge?: { width: number } } | null;
}
interface Board {
  cards: Record<string, Card>;
  order: string[];
  seen: Map<string, Date>;
}
interface History<T> {
  past: T[];
  now: T;
  draft?: T;
  marks: { first: T };
}
const card: Card = { title: "Rig", isDone: false, note: "", look: null };
const board: Board = { cards: { a: card }, order: ["a"], seen: new Map() };
const id: string = "a";

Deno.test("a path may end in a type parameter", () => {
  void (<T>(h: History<T>, t: T, change: (now: T) => T): History<T>[] => [
    obj.SetAt("now", t, h),
    obj.SetAt(["marks", "first"], t, h),
    obj.SetAt(["past", 0], t, h),
    obj.SetAt("draft", t, h),
    obj.SetAt("now", t)(h),
    obj.SetAt("now")(t, h),
    obj.Put("now", t, h),
    obj.UpdateAt("now", change, h),
    obj.UpdateAt("now", change)(h),
    obj.UpdateAt("past", (past) => [...past, h.now], h),
    obj.UpdateExisting("draft", change, h),
    obj.RemoveAt("draft", h),
    obj.RemoveAt(["past", 0], h),
    Through(h, obj.SetAt("now", t), obj.UpdateAt("now", (now) => change(now))),
  ]);
  void (<T>(h: History<T>): T[] => [
    obj.At("now", h),
    obj.At(["marks", "first"], h),
    obj.At("now")(h),
    obj.Get("marks.first", h),
    Through(h, obj.At("now")),
    obj.Pick(["now"], h).now,
    obj.Pick(["now"])(h).now,
    obj.Omit(["past"], h).now,
  ]);
  void (<T>(h: { now: T }, t: T): { now: T }[] => [obj.SetAt("now", t, h), obj.Pick(["now"], h)]);
  void (<T, U>(h: History<T>, other: U) => [
    // @ts-expect-error: a U is no T
    obj.SetAt("now", other, h),
    // @ts-expect-error: nor when curried
    obj.SetAt("now", other)(h),
    // @ts-expect-error: no such key
    obj.At("then", h),
  ]);
});

Deno.test("the value or its key may be a type parameter", () => {
  void (<C extends Card>(c: C, title: C["title"]): [C, C, C, string, string, string] => [
    obj.SetAt("title", title, c),
    obj.UpdateAt(["title"], (old) => old, c),
    obj.UpdateExisting("title", (old) => old, c),
    obj.At("title", c),
    obj.Get(["title"], c),
    obj.Pick(["title"], c).title,
  ]);
  void (<C extends Card>(c: C) => [
    // @ts-expect-error: no such key
    obj.At("name", c),
    // @ts-expect-error: every card needs it
    obj.RemoveAt("title", c),
    // @ts-expect-error: a title is text
    obj.SetAt("title", 1, c),
  ]);
  void (<C extends Card>(
    h: History<C>,
  ): string[] => [obj.At("now.title", h), obj.Get(["marks", "first", "note"], h)]);
  void (<K extends keyof Card>(key: K, to: Card[K]): [Card, Card[K]] => [
    obj.SetAt([key], to, card),
    obj.At([key], card),
  ]);
  void (<T extends object, K extends keyof T>(value: T, key: K): [T, T[K], Pick<T, K>] => [
    obj.SetAt([key], value[key], value),
    obj.At([key], value),
    obj.Pick([key], value),
  ]);
});

Deno.test("an update may leave a missing part missing", () => {
  const results = [
    obj.UpdateAt(["cards", id], (c) => c && { ...c, isDone: true }, board),
    obj.UpdateAt(["cards", id], (c: Card | undefined) => c && { ...c })(board),
    Through(board, obj.UpdateAt(["cards", id], (c) => c && { ...c })),
    obj.UpdateExisting(["cards", id], (c) => ({ ...c, isDone: !c.isDone }), board),
    obj.UpdateExisting(["cards", id, "range", "from"], (from) => from + 1, board),
    obj.UpdateExisting(["cards", id], (c: Card) => c)(board),
    obj.UpdateExisting(["cards", id])((c) => ({ ...c, note: c.title }), board),
    Through(board, obj.UpdateExisting(["order", 0], (first) => first.trim())),
  ] as const;
  exact<Board>()(results[0] as typeof results[number]) satisfies true;
  assertEquals(results[4], board);
  void (() => [
    // @ts-expect-error: a title is always there
    obj.UpdateAt("title", () => undefined, card),
    // @ts-expect-error: what was there must stay a card
    obj.UpdateExisting(["cards", id], () => undefined, board),
    // @ts-expect-error: no such key
    obj.UpdateExisting("range.until", (n) => n, card),
    // @ts-expect-error: a wrong result, curried
    obj.UpdateExisting("range.from", (n: number) => `${n}`)(card),
  ]);
});

Deno.test("an update may return a literal", () => {
  type Task = { status: "open" | "done"; tags: ("red" | "blue")[] };
  const tasks: Record<string, Task> = { a: { status: "open", tags: [] } };
  obj.UpdateAt([id], (task) => task && { ...task, status: "done" }, tasks);
  obj.UpdateExisting([id, "status"], () => "done", tasks);
  obj.UpdateExisting([id, "tags"], (tags) => [...tags, "red"], tasks);
  obj.UpdateExisting([id])((task) => ({ ...task, status: "done" }), tasks);
  obj.UpdateExisting([id], (task: Task) => ({ ...task, status: "done" }))(tasks);
  Through(tasks, obj.UpdateExisting([id], (task) => ({ ...task, status: "done" })));
  // @ts-expect-error: no such status
  obj.UpdateExisting([id], (task) => ({ ...task, status: "gone" }), tasks);
  // @ts-expect-error: nor in a pipe
  Through(tasks, obj.UpdateExisting([id, "status"], () => "gone"));
});

Deno.test("a missing step is made only if that gives a whole object", () => {
  obj.SetAt("look.colour", "red", card);
  obj.SetAt("look.edge.width", 1, card);
  obj.SetAt("range", { from: 1, to: 2 }, card);
  obj.SetAt(["cards", id, "title"], "Sail", board);
  obj.SetAt("tags.0", "a", {} as { tags?: string[] });
  obj.SetAt(["counts", id], 1, {} as { counts?: Record<string, number> });
  obj.RemoveAt("style.colour", card);
  void (() => [
    // @ts-expect-error: it would lack `to`
    obj.SetAt("range.from", 1, card),
    // @ts-expect-error: curried
    obj.SetAt("range.from", 1)(card),
    // @ts-expect-error: curried otherwise
    obj.SetAt("range.from")(1, card),
    // @ts-expect-error: in a pipe
    Through(card, obj.SetAt(["range", "from"], 1)),
    // @ts-expect-error: by a function
    obj.UpdateAt("range.from", (from = 0) => from + 1, card),
    // @ts-expect-error: it would lack `pin`
    obj.SetAt("style.colour", "red", card),
    // @ts-expect-error: the step below a missing one is missing too
    obj.SetAt("a.b.from", 1, {} as { a?: { b: { from: number; to: number } } }),
    // @ts-expect-error: so is the first item of a missing list
    obj.SetAt("list.0.title", "a", {} as { list?: Card[] }),
  ]);
});

Deno.test("a key that may be one of several takes what all of them can hold", () => {
  const text = "title" as "title" | "note";
  const mixed = "title" as "title" | "isDone";
  obj.SetAt(text, "a", card);
  obj.UpdateAt([text], (old) => old.trim(), card);
  obj.SetAt([id], "a", { first: "", last: "" });
  exact<string | boolean>()(obj.At(mixed, card)) satisfies true;
  const put = obj.Put([mixed], 1, { title: "", isDone: false });
  exact<string | number>()(put.title) satisfies true;
  void (() => [
    // @ts-expect-error: a title is text
    obj.SetAt(mixed, true, card),
    // @ts-expect-error: in a list
    obj.SetAt([mixed], true, card),
    // @ts-expect-error: further down
    obj.SetAt(["cards", id, mixed], true, board),
    // @ts-expect-error: curried
    obj.SetAt([mixed], true)(card),
    // @ts-expect-error: by a function
    obj.UpdateAt([mixed], () => true, card),
    // @ts-expect-error: if it exists
    obj.UpdateExisting(mixed, () => true, card),
  ]);
});

Deno.test("a key that is any text takes what one of the keys can hold", () => {
  const form = { name: "", age: 0, address: { city: "" } };
  void ((field: string) => [
    obj.SetAt([field], "Ada", form),
    obj.SetAt([field], 36)(form),
    obj.SetAt([field, "city"], "Hull", form),
    obj.SetAt(["cards", id, field], true, board),
    obj.UpdateAt([field], () => 36, form),
    // @ts-expect-error: no key holds a boolean
    obj.SetAt([field], true, form),
    // @ts-expect-error: no key leads there
    obj.SetAt([field, "town"], "Hull", form),
  ]);
});

Deno.test("a path that can only throw is refused, and can still be read", () => {
  exact<number>()(obj.At("title.length", card)) satisfies true;
  exact<number>()(obj.At("seen.size", board)) satisfies true;
  void (() => [
    // @ts-expect-error: through text
    obj.SetAt("title.length", 1, card),
    // @ts-expect-error: curried
    obj.SetAt("title.length", 1)(card),
    // @ts-expect-error: a character
    obj.SetAt(["title", 0], "a", card),
    // @ts-expect-error: no index
    obj.UpdateAt("order.length", () => 0, board),
    // @ts-expect-error: no index, at the top
    obj.SetAt("length", 0, board.order),
    // @ts-expect-error: nothing to remove
    obj.RemoveAt("order.length", board),
    // @ts-expect-error: through a Map
    obj.SetAt("seen.size", 0, board),
    // @ts-expect-error: a Map has no path to its entries
    obj.SetAt(["seen", id], new Date(), board),
    // @ts-expect-error: text with a dot is two keys
    obj.SetAt("a.b", 1, { "a.b": 0 }),
    // @ts-expect-error: also to read
    obj.At("a.b", { "a.b": 0 }),
  ]);
});
