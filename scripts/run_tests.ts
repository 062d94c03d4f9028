// Runs `deno test`, and then what that one command cannot. Arguments go to every run: they say where
// packages come from.
import { AREAS, deno, filesIn } from "./_deno.ts";

const GUIDE = "docs/getting_started.md";

// Without the flag Deno has no live `__proto__`, and a write that replaces a prototype would pass.
const test = (...args: string[]) =>
  deno("test", "-A", "--unstable-unsafe-proto", ...Deno.args, ...args);

// Behaviour. These tests need no type annotations, so they are not compiled.
await test("--no-check");

// The same answers where `compile` may not generate code.
await test(
  "--no-check",
  "--v8-flags=--disallow-code-generation-from-strings",
  "validate/compile_test.ts",
  "validate/parser_test.ts",
);

// Types, which assert by compiling, and the examples in comments and docs.
const documented = [
  "README.md",
  "mod.ts",
  ...filesIn(["docs"], /\.md$/).filter((path) => path !== GUIDE),
  ...filesIn(AREAS, /(_types_test|(?<!_test))\.ts$/).filter((path) => !path.includes("/_test_")),
];
await test("--doc", ...documented);

// `--doc` wraps an example in a test, so one that declares tests is marked `ignore` and runs here.
const examples = documented.flatMap((
  path,
) => [...Deno.readTextFileSync(path).matchAll(/```ts ignore\n([^]*?)```/g)]);
// The parts of the guide make one program.
const parts = [...Deno.readTextFileSync(GUIDE).matchAll(/```ts part\n([^]*?)```/g)];
Deno.mkdirSync("doc_examples", { recursive: true });
addEventListener("unload", () => Deno.removeSync("doc_examples", { recursive: true }));
examples.forEach(([, code], i) =>
  Deno.writeTextFileSync(`doc_examples/${i}_test.ts`, code.replace(/^ \* ?/gm, ""))
);
Deno.writeTextFileSync("doc_examples/guide_test.ts", parts.map(([, code]) => code).join("\n"));
await test("doc_examples");
