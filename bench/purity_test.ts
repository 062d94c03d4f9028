// A builder is marked as free of side effects, so that a bundler drops a schema that nobody uses.
import { assert, assertEquals } from "@std/assert";
import { writeFileSync } from "node:fs";
import * as jsonSchema from "../validate/json_schema.ts";
import * as validate from "../validate/mod.ts";
import { installed } from "./_installed.ts";
import { oneOfMany, sizesWithVite } from "./size.ts";

/** The exports without the mark: each may run a user's code on a value, or be called for its throw. */
const WITH_EFFECTS = [
  "ValidationError",
  "assert",
  "defaultsOf",
  "encode",
  "encodeAsync",
  "formatIssues",
  "fromJsonSchema",
  "hasCode",
  "inspect",
  "is",
  "issuesByPath",
  "metaOf",
  "orThrow",
  "parse",
  "parseAsync",
  "safeParse",
  "safeParseAsync",
  "toComponents",
  "toJsonSchema",
  "toSearchParams",
];

const ENTRY_POINTS = {
  "validate": validate,
  "validate/json-schema": jsonSchema,
};

/** What a minifier's choice of names may add. */
const SLACK = 30;

/** A program that takes one string schema from a module, which also exports `unused`. */
function beside(name, entry, unused) {
  writeFileSync(
    `${installed()}/beside_${name}.js`,
    `import * as v from "@keelson/kit/validate";
    import * as entry from "@keelson/kit/${entry}";
    export const Name = v.pipe(v.string(), v.minLength(1));
    export const Unused = ${unused};`,
  );
  return `export { Name } from "./beside_${name}.js";`;
}

Deno.test("a string schema weighs no more from a module that also exports a form", () => {
  const programs = oneOfMany();
  const [alone, ...others] = sizesWithVite(Object.values(programs));
  Object.keys(programs).slice(1).forEach((name, index) => {
    assert(others[index] <= alone + SLACK, `${name}: ${others[index]} bytes, against ${alone}`);
  });
});

Deno.test("Vite drops an unused call of each builder, and of nothing else", () => {
  // A call that stays takes its argument along: 600 digits that do not compress to the slack.
  const ballast = `"${7n ** 710n}"`;
  const exported = Object.entries(ENTRY_POINTS).flatMap(([entry, module]) =>
    Object.keys(module).map((name) => ({ entry, name }))
  );
  const [alone, ...sizes] = sizesWithVite([
    beside("nothing", "validate", ballast),
    ...exported.map(({ entry, name }) => beside(name, entry, `entry.${name}(${ballast})`)),
  ]);
  const kept = exported.filter((_, index) => sizes[index] > alone + SLACK).map(({ name }) => name);
  assertEquals(
    kept.sort(),
    WITH_EFFECTS,
    "Put `// @__NO_SIDE_EFFECTS__` above the implementation of a builder, and list any other export",
  );
});
