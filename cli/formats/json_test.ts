import { assertEquals } from "@std/assert";
import { placesIn } from "./_test_check.ts";

Deno.test("strict-json has no comments and no trailing commas, and package.json is always read so", async () => {
  for (const [text, place] of [['{"a": 1,}', "1:8 json"], ["// A note.\n{}", "1:1 json"]]) {
    assertEquals(await placesIn("a.json", text), []);
    assertEquals(await placesIn("a.json", text, {}, { as: "strict-json" }), [place]);
    assertEquals(await placesIn("package.json", text), [place]);
    assertEquals(await placesIn("package.json", text, {}, { as: "jsonc" }), [place]);
  }
});

Deno.test("a $schema key is excused only by a schema that says nothing of it", async () => {
  const v2 = { const: "v2" };
  for (const name of ["a.json", "a.yaml", "a.ndjson"]) {
    const countUnder = async (schema) => (await placesIn(name, '{"$schema":"v1"}', schema)).length;
    assertEquals(await countUnder({ additionalProperties: false }), 0);
    assertEquals(await countUnder({ additionalProperties: { type: "number" } }), 0);
    assertEquals(await countUnder({ properties: { $schema: v2 } }), 1);
    assertEquals(await countUnder({ properties: { $schema: false } }), 1);
    assertEquals(await countUnder({ patternProperties: { "^\\$": v2 } }), 1);
    assertEquals(await countUnder({ not: { required: ["$schema"] } }), 1);
    assertEquals(
      await countUnder({ anyOf: [{ properties: { $schema: v2 } }, { required: ["a"] }] }),
      1,
    );
  }
});

Deno.test("a line of NDJSON beyond the limit is refused, and the next is checked", async () => {
  for (const length of [16_000_001, 17e6]) {
    const text = `"${"x".repeat(length)}"\n1\n`;
    assertEquals(await placesIn("a.ndjson", text, { type: "string" }), [
      "1:1 too_large",
      "2:1 type",
    ]);
  }
});
