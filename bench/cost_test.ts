// Sizes and type costs are the same on every run, so a test can hold them.
import { assert } from "@std/assert";
import { stop } from "esbuild";
import * as locales from "../validate/locales/mod.ts";
import { PROGRAMS } from "./programs.ts";
import { sizeOf } from "./size.ts";
import { instantiations, SHAPES } from "./type_cost.ts";

// docs/performance.md says what the bytes pay for. chain's are for its async queue and immutable chains.
const BUDGETS = {
  "two keys": 3400,
  "a form": 10_800,
  "the form with `coerce`, `en` and `toStandardValidator`": 24_000,
  "two keys, compiled": 11_400,
  "merge, from the root": 500,
  "Pipe, from the root": 500,
  "all of chain": 4300,
};

Deno.test("bundles keep to their budgets", async () => {
  for (const [name, budget] of Object.entries(BUDGETS)) {
    const size = await sizeOf(PROGRAMS[name]);
    assert(size <= budget, `${name}: ${size} bytes, over the budget of ${budget}`);
  }
  await stop();
});

Deno.test("schemas cost the type checker no more than zod's or valibot's", () => {
  for (const shape of Object.keys(SHAPES)) {
    const [ours, ...theirs] = ["keelson", "zod", "valibot"].map((name) =>
      instantiations(name, shape)
    );
    assert(ours <= Math.min(...theirs), `${shape}: ${ours} instantiations, against ${theirs}`);
  }
});

Deno.test("a locale adds at most 1,500 bytes to a bundle", async () => {
  const program = PROGRAMS["two keys"];
  const before = await sizeOf(program);
  for (const name of Object.keys(locales)) {
    const added =
      await sizeOf(`${program} export { ${name} } from "@keelson/kit/validate/locales";`) -
      before;
    assert(added <= 1500, `${name} adds ${added} bytes`);
  }
  await stop();
});
