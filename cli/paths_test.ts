import { assertEquals } from "@std/assert";
import { posix, win32 } from "node:path";
import { withSlashes } from "./_test_command.ts";
import { isWithin, splitGlob, wayFrom } from "./paths.ts";

Deno.test("a glob starts from its drive, its share or its root", () => {
  for (
    const [glob, first] of [
      ["C:\\data\\*.json", "C:\\data"],
      ["c:/data/*.json", "c:\\data"],
      ["D:data\\*.json", "D:data"],
      ["\\\\server\\share\\data\\*.json", "\\\\server\\share\\data"],
      ["\\data\\*.json", "\\data"],
      ["data\\*.json", "data"],
    ]
  ) {
    const [start, segments] = splitGlob(glob, win32);
    assertEquals([win32.join(start, segments[0]), segments], [first, ["data", "*.json"]], glob);
  }
  assertEquals(splitGlob("/data/**/*.json", posix), ["/", ["data", "**", "*.json"]]);
  assertEquals(splitGlob("C:/*.json", posix), [".", ["C:", "*.json"]]);
});

Deno.test("the way to a file has forward slashes", () => {
  assertEquals(wayFrom("D:\\a\\repo", "d:\\a\\repo\\app\\a.json", win32), "app/a.json");
  assertEquals(wayFrom("D:\\a\\repo", "D:\\a\\b.json", win32), "../b.json");
  assertEquals(wayFrom("/repo", "/repo/back\\slash.json", posix), "back\\slash.json");
});

Deno.test("a path is within a folder only if it is below it, on its drive", () => {
  const paths = ["C:\\r", "C:\\r\\a", "C:\\r\\..a", "C:\\rr\\a", "C:\\", "D:\\r\\a", "\\\\s\\r\\a"];
  assertEquals(paths.filter((path) => isWithin("C:\\r", path, win32)), paths.slice(0, 3));
});

Deno.test("the tests read what the command prints on Windows as they do elsewhere", () => {
  const printed = String.raw`..\(h)\new.json: "a\n" [{"file":"C:\\(h)\\new.json"}]`;
  assertEquals(
    withSlashes(printed, ["C:", "(h)"]),
    String.raw`../(h)/new.json: "a\n" [{"file":"C:/(h)/new.json"}]`,
  );
});
