import { assertEquals, assertStringIncludes } from "@std/assert";
import { inFolder, ROOT } from "./_test_command.ts";

const SCHEMAS = `import * as v from "${ROOT}/validate/mod.ts";
import { fromJsonSchema } from "${ROOT}/validate/json_schema.ts";
export type Tree = { size: number; kids: Tree[] };
export const Tree: v.Schema<Tree> = v.object({ size: v.pipe(v.number(), v.check((size) => size < 9)), kids: v.array(v.lazy(() => Tree)) });
export const Kept = v.compile(v.looseObject({ tags: v.set(v.compile(v.array(v.string()))) }), { reuse: true });
export default fromJsonSchema({ $defs: { a: { items: { $ref: "#" } } }, properties: { a: { $ref: "#/$defs/a" } }, type: "object" });
export const other = 1;`;

/** A program that fails if any code is generated while it runs. */
const guarded = (code) =>
  `globalThis.Function = new Proxy(Function, { construct: () => Deno.exit(3) });\n${code}`;

const USE = `import Imported, { Kept, other, Tree } from "./out/compiled.ts";
const tree: Tree = { size: 1, kids: [{ size: 9, kids: [] }] };
const kept = { tags: new Set([["a"]]) };
const verdicts = Array.from({ length: 50 }, (_, i) => Imported({ a: [i % 2 ? 1 : {}] }).ok);
console.log(JSON.stringify([Tree(tree).issues?.[0].path, Kept(kept).value === kept, verdicts.slice(-2), other]));`;

Deno.test("a compiled module has the same exports and types, and generates no code", () =>
  inFolder(
    { "schemas.ts": SCHEMAS, "use.ts": guarded(USE), "later.ts": USE },
    async ({ keelson, deno, write }) => {
      const line = "compile schemas.ts --out out/compiled.ts";
      assertEquals(await keelson(line), { code: 0, out: "", err: "" });
      const expected = { code: 0, out: '[["kids",0,"size"],true,[true,false],1]\n', err: "" };
      assertEquals(await deno(["run", "--quiet", "--check", "use.ts"]), expected);
      assertEquals((await keelson(`${line} --check`)).code, 0);

      write("schemas.ts", SCHEMAS.replace("v.number(),", "v.number(), v.min(2),"));
      assertEquals(
        [(await keelson(`${line} --check`)).code, (await deno(["run", "use.ts"])).code],
        [1, 3],
      );
      const stale = await deno([
        "run",
        "--v8-flags=--disallow-code-generation-from-strings",
        "later.ts",
      ]);
      assertStringIncludes(stale.out, '[["size"],true');
    },
  ));

Deno.test("a compiled document is the default export, with its type", () =>
  inFolder({
    "s/boat.json": {
      type: "object",
      required: ["feet"],
      properties: { feet: { $ref: "../feet.yaml" } },
    },
    "feet.yaml": "type: number",
    "use.ts": guarded(
      'import Boat from "./boat.ts"; const feet: number | undefined = Boat({ feet: 1 }).value?.feet; console.log(feet, Boat({ feet: "" }).ok);',
    ),
  }, async ({ keelson, deno }) => {
    assertEquals(await keelson("compile s/boat.json --out boat.ts"), { code: 0, out: "", err: "" });
    assertEquals(await deno(["run", "--quiet", "--check", "use.ts"]), {
      code: 0,
      out: "1 false\n",
      err: "",
    });
  }));
