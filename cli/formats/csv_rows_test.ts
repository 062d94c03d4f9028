import { assertEquals } from "@std/assert";
import fc from "fast-check";
// deno-lint-ignore no-import-prefix -- as in the source
import papa from "npm:papaparse@^5.7.2";
import { batchesOf, Splitter } from "./csv_rows.ts";

const separators = fc.constantFrom(",", ";", "\t");
const textOf = (...chars) => fc.string({ unit: fc.constantFrom(...chars), maxLength: 30 });

Deno.test("rows are split as papaparse writes and reads them", () => {
  const cells = fc.array(textOf("a", " ", '"', ",", ";", "\n"), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(
      fc.array(cells, { minLength: 1 }),
      separators,
      fc.boolean(),
      (table, delimiter, quotes) => {
        const text = papa.unparse(table, { delimiter, quotes, newline: "\n" });
        const rows = new Splitter(text, { separator: delimiter, isSpaced: false }).rows();
        assertEquals(rows.map(({ cells }) => cells), table);
        assertEquals(papa.parse(text, { delimiter, newline: "\n" }).data, table);
        assertEquals(rows.filter(({ flaw }) => flaw), []);
        assertEquals(rows.reduce((sum, { lines }) => sum + lines, 0), text.split("\n").length);
      },
    ),
    { seed: 35, numRuns: 300 },
  );
});

Deno.test("any text has the same rows however it is cut into pieces, and so has each batch", async () => {
  const gist = ({ cells, lines, flaw }) => [cells, lines, flaw?.kind];
  const pieces = fc.array(textOf("a", " ", '"', ",", "\t", "\n", "\n"));
  await fc.assert(
    fc.asyncProperty(pieces, separators, fc.boolean(), async (pieces, separator, isSpaced) => {
      const rowsOf = (text) => new Splitter(text, { separator, isSpaced }).rows().map(gist);
      const streamed = [];
      for await (const { text, rows } of batchesOf(pieces, { separator, isSpaced })) {
        assertEquals(rowsOf(text), rows.map(gist));
        streamed.push(...rows.map(gist));
      }
      assertEquals(streamed, rowsOf(pieces.join("")));
    }),
    { seed: 35, numRuns: 1000 },
  );
});
