// Has the type checker judge what `keelson types` writes.
import { assertEquals } from "@std/assert";
import { inFolder } from "./_test_command.ts";

/** Declares `same<A, B>(true)`, which compiles only if each type is assignable to the other. */
export const SAME = `
  type IsAny<T> = 0 extends 1 & T ? true : false;
  declare function same<A, B>(is: [A, B, IsAny<A>] extends [B, A, false] ? true : false): void;`;

/** The library, for a program in another folder. */
export const LIBRARY = import.meta.resolve("../validate/openapi.ts");

/** Runs `keelson types` with these arguments, and compiles `use`, which has its output as `T`. */
export function assertCompiles(files, line, use) {
  const program = `import type * as T from "./out.ts";\n${use}`;
  return inFolder({ ...files, "use.ts": program }, async ({ keelson, deno }) => {
    assertEquals(await keelson(`types ${line} --out out.ts`), { code: 0, out: "", err: "" });
    assertEquals((await deno(["check", "--quiet", "use.ts"])).err, "");
  });
}
