import { assertEquals, assertStringIncludes } from "@std/assert";
import { inFolder, VALIDATE } from "./_test_command.ts";

const SCHEMAS = `import * as v from "${VALIDATE}";
import { fromJsonSchema } from "${import.meta.resolve("../validate/json_schema.ts")}";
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

const BUILT = {
  "dist/s.js": `// @ts-self-types="./s.d.ts"
import * as v from "${VALIDATE}";
export const P = v.object({ x: v.number() }), Page = v.array(v.unknown()), Bare = v.array(P), Name = v.string();
export const Open = v.array(P), Loose = v.array(P);`,
  "dist/s.d.ts": `import type { Schema } from "${VALIDATE}";
export declare const P: Schema<P>, Page: Schema<unknown[]>, Bare: Schema<P[]>, Name: Schema<Name>;
export type P = { x: number };
export type Page<T> = T[];
export type Name = string;
export declare const Open: Schema, Loose: Schema;
export type Open = unknown;
export type Loose = any;
export declare namespace P { type Key = "x" }`,
};

const useBuilt = (from) =>
  guarded(`import { Bare, Loose, Name, Open, P, Page } from "./${from}";
${
    from.endsWith("js")
      ? 'const key: P.Key = "x", page: Page<P>'
      : 'const key = "x", page: P[]'
  } = [{ x: 1 }];
// @ts-expect-error: the type is not \`any\`
const wrong: P = { x: "" };
// @ts-expect-error: nor is one made up
const none: Bare = 1;
const open: Open = 1, loose: Loose = 1;
const name: Name | undefined = Name("a").value;
console.log(P(page[0]).value?.[key], Page(page).ok, Bare([wrong]).ok, name, (P as any)["~node"].kind);`);

Deno.test("a module compiled from a built package keeps its types, as TypeScript and as JavaScript", () =>
  inFolder(BUILT, async ({ keelson, deno, write }) => {
    for (const out of ["c.ts", "d.js", "e.mjs"]) {
      assertEquals(await keelson(`compile dist/s.js --out ${out}`), { code: 0, out: "", err: "" });
      write("use.ts", useBuilt(out));
      const expected = { code: 0, out: "1 true false a compiled\n", err: "" };
      assertEquals(await deno(["run", "--quiet", "--check", "use.ts"]), expected, out);
    }
  }));

Deno.test("compile checks its declarations too, and overwrites none of the user's", () =>
  inFolder(BUILT, async ({ keelson, write, folder }) => {
    const line = "compile dist/s.js --out c.js";
    await keelson(line);
    assertEquals((await keelson(`${line} --check`)).code, 0);
    Deno.removeSync(`${folder}/c.d.ts`);
    assertEquals((await keelson(`${line} --check`)).code, 1);
    write("c.d.ts", "export {};");
    assertStringIncludes((await keelson(line)).err, "c.d.ts was not written by keelson");
    assertEquals(Deno.readTextFileSync(`${folder}/c.d.ts`), "export {};");
  }));

Deno.test("a compiled document says what check says", () =>
  inFolder({
    "s.json": {
      type: "object",
      properties: {
        feet: { type: "number", errorMessage: "Give the length in feet" },
        name: { allOf: [{ type: "string" }], nullable: true },
      },
    },
    "boat.json": { feet: "", name: null },
    "use.ts": guarded(`import Boat, { type Root } from "./c.js";
const feet: Root["feet"] = Boat({ feet: 1 }).value?.feet;
console.log(JSON.stringify(Boat({ feet: "", name: null }).issues?.map(({ message }) => message)));`),
  }, async ({ keelson, deno }) => {
    for (const [flag, count] of [["", 2], ["--lenient", 1]]) {
      const { out } = await keelson(`check boat.json --schema s.json --format json ${flag}`);
      const messages = JSON.parse(out).map(({ message }) => message);
      assertEquals([messages[0], messages.length], ["Give the length in feet", count]);
      assertEquals((await keelson(`compile s.json --out c.js ${flag}`)).code, 0);
      const compiled = await deno(["run", "--quiet", "--check", "use.ts"]);
      assertEquals([compiled.err, JSON.parse(compiled.out)], ["", messages]);
    }
  }));
