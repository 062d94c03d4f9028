// Runs the test suite. Arguments go to every `deno test`: they say where @std comes from.
import { AREAS, deno, filesIn } from "./_deno.ts";

const test = (...args: string[]) => deno("test", "-A", ...Deno.args, ...args);

// Behaviour. These tests need no type annotations, so they are not compiled.
await test("--no-check", ...filesIn([...AREAS, "examples", "scripts"], /(?<!_types)_test\.ts$/));

// The same answers where `compile` may not generate code.
await test(
  "--no-check",
  "--v8-flags=--disallow-code-generation-from-strings",
  "validate/compile_test.ts",
);

// Types, which assert by compiling, and the examples in comments and docs.
await test(
  "--doc",
  "README.md",
  "mod.ts",
  ...filesIn(["docs"], /\.md$/),
  ...filesIn(AREAS, /(_types_test|(?<!_test))\.ts$/).filter((path) => !path.includes("/_test_")),
);
