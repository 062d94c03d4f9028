// Node itself is the judge of what a `.env` file says.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { entriesOf } from "../cli/formats/dotenv_variables.ts";
import { project, succeed } from "./_project.ts";

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
const UNITS = ["a", "n", " ", "#", "\\", "$", "=", "é"];

const bare = fc.tuple(fc.constantFrom("a", "#", "\\"), textOf(...UNITS, '"', "'")).map((parts) =>
  parts.join("")
);
const quoted = fc.constantFrom('"', "'", "`").chain((quote) =>
  textOf(...UNITS, "\n", quote === '"' ? "'" : '"').map((text) => quote + text + quote)
);
const line = fc.tuple(
  fc.constantFrom("", "export ", "# A note.\n", "\n"),
  fc.constantFrom("=", " = "),
  fc.oneof(bare, quoted),
  fc.constantFrom("", " ", " # A note."),
);

Deno.test("a .env file is read as Node reads it", async () => {
  const texts = fc.sample(fc.array(line, { maxLength: 5 }), {
    seed: 35,
    numRuns: 1000,
  }).map((lines) =>
    lines.map(([before, sign, value, after], i) => `${before}KEY_${i}${sign}${value}${after}\n`)
      .join("")
  );
  const folder = project("dotenv", { "texts.json": JSON.stringify(texts) });
  const script = 'JSON.stringify(require("./texts.json").map((text) => util.parseEnv(text)))';
  const judged = JSON.parse(
    await succeed(["node", "--input-type=commonjs", "-p", script], folder),
  );
  texts.forEach((text, index) => {
    const ours = Object.fromEntries(
      [...entriesOf(text)].map(({ name, value }) => [name, value]),
    );
    assertEquals(ours, judged[index], text);
  });
});
