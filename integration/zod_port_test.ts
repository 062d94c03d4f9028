// Ported schemas do what their originals do, but for the differences that docs/from_zod.md lists.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import * as z from "zod";
import { SEEDED } from "../containers/_test_values.ts";
import { arbitrary, arbitraryInvalid } from "../validate/arbitrary.ts";
import * as v from "../validate/mod.ts";
import { PORTED } from "./_ported_schemas.ts";
import { ROOT } from "./_project.ts";

/** Valid inputs, inputs with one thing broken, and mixtures of two of those. */
function inputsOf(schema) {
  const broken = arbitraryInvalid(schema).map(({ input }) => input);
  const mixed = fc.tuple(broken, broken, fc.nat(9)).map(([a, b, count]) =>
    Object.fromEntries([...Object.entries(a ?? {}), ...Object.entries(b ?? {}).slice(0, count)])
  );
  return fc.oneof(arbitrary(schema), broken, mixed);
}

// zod's coercion takes any value, so a query is text here, and has no blank or doubtful spelling.
const numbers = fc.oneof(fc.integer({ min: -9, max: 120 }).map(String), fc.constantFrom(" 7", "x"));
const queries = fc.record({
  page: numbers,
  size: numbers,
  sort: fc.constantFrom("name", "date", "price", "size"),
  archived: fc.constantFrom("true", "0", "ON", "no", "maybe"),
  since: fc.constantFrom("2024-02-29", "2024-02-29T09:30:00+01:00", "2024-13-01", "soon"),
  q: fc.string({ maxLength: 40, size: "max" }).filter((text) => text.trim()),
  ids: fc.array(numbers, { minLength: 1, maxLength: 3 }).map((ids) => ids.join()),
}, { requiredKeys: [] });

const sorted = (paths) => [...new Set(paths.map((path) => path.join(".")))].sort();

/** The paths of zod's issues, had it the three habits of ours that the page lists. */
function zodPaths(issues) {
  // A rule of an object waits until its fields are valid.
  const isInside = (issue, rule) =>
    issue.code !== "custom" && (rule.path[0] !== "pool" || issue.path[0] === "pool");
  return issues.flatMap((issue) => {
    if (issue.code === "custom" && issues.some((other) => isInside(other, issue))) return [];
    // An unknown key is reported at that key.
    if (issue.code === "unrecognized_keys") return issue.keys.map((key) => [...issue.path, key]);
    // A union reports the issues of the one option that is of the value's kind.
    const meant = issue.errors?.filter(([first]) => first.path.length) ?? [];
    if (meant.length !== 1) return [issue.path];
    return zodPaths(meant[0]).map((path) => [...issue.path, ...path]);
  });
}

for (const [name, { zod, ours }] of Object.entries(PORTED)) {
  Deno.test(`${name}: zod and Keelson give the same verdicts, outputs and issue paths`, () => {
    const compiled = v.compile(ours);
    const seen = { valid: 0, invalid: 0 };
    fc.assert(
      fc.property(name === "query" ? queries : inputsOf(ours), (input) => {
        const { data, error } = zod.safeParse(input);
        const { ok, value, issues = [] } = ours(input);
        assertEquals(sorted(issues.map(({ path }) => path)), sorted(zodPaths(error?.issues ?? [])));
        assertEquals(value, data);
        assertEquals(compiled(input), ours(input));
        seen[ok ? "valid" : "invalid"]++;
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    assert(seen.valid > 200 && seen.invalid > 200, JSON.stringify(seen));
  });
}

Deno.test("docs/from_zod.md names every schema, method and helper of zod", () => {
  const page = readFileSync(`${ROOT}/docs/from_zod.md`, "utf8");
  const firstCells = page.match(/^\|.*?\|/gm).join();
  const membersOf = (object) =>
    object === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
  const any = z.any();
  const schemas = [
    ...["string", "number", "bigint", "date", "file", "function"].map((kind) => z[kind]()),
    ...["array", "set", "map", "record", "pipe", "optional"].map((kind) => z[kind](any, any)),
    ...["enum", "literal", "tuple", "union"].map((kind) => z[kind]([])),
    ...[z.object({}), any.default(1), any.catch(1), z.instanceof(Date)],
  ];
  const names = [z, z.iso, z.coerce].flatMap(Object.keys).concat(schemas.flatMap(membersOf));
  const isPublic = (name) => !/^(?:Zod|[_$~]|constructor$)/.test(name);
  assertEquals(
    [...new Set(names)].filter((name) =>
      isPublic(name) && !RegExp(`\\b${name}\\b`).test(firstCells)
    ),
    [],
  );
});
