import { exact } from "../containers/_test_types.ts";
import { firstIt } from "./mod.ts";

Deno.test("values are typed from step to step, with promises unwrapped", () => {
  const last = firstIt(() => Promise.resolve({ id: 1 }), { test() {} })
    .thenIt("a", ({ id }) => Promise.resolve(`${id}`), "b", (text) => [text.length])
    .tapIt(
      "c",
      (value, first) =>
        exact<[number[], { id: number }]>()(
          [value, first] as [typeof value, typeof first],
        ) satisfies true,
    )
    .softTapIt("d", () => "ignored")
    .thenIt("e", ([size]) => ({ size }))
    .thenTestMerged("f", () => ({ tags: [Promise.resolve("x")] }))
    .tapIt("g", (value) => exact<{ size: number; tags: string[] }>()(value) satisfies true)
    .finally("h", (first) => first.id);
  // @ts-expect-error: the value is a number
  last.thenIt("i", (value: string) => value);
});
