// Real clients, each in a fixture that tsc compiles and Node runs. None calls an outside service.
import { assert } from "@std/assert";
import { readdirSync, readFileSync } from "node:fs";
import { project, ROOT, succeed, TSC } from "./_project.ts";

const FIXTURES = `${import.meta.dirname}/fixtures/clients`;
const sources = Object.fromEntries(
  readdirSync(FIXTURES).map((name) => [name, readFileSync(`${FIXTURES}/${name}`, "utf8")]),
);

Deno.test("real clients take our schemas", async (t) => {
  const folder = project("clients", sources);
  const names = Object.keys(sources);
  const flags =
    "--strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext --types node";
  await t.step("types", () => succeed(["node", TSC, ...names, ...flags.split(" ")], folder));
  for (const name of names.filter((name) => !name.startsWith("_"))) {
    await t.step(name, () => succeed(["node", name.replace(/ts$/, "js")], folder));
  }
});

Deno.test("each example of docs/integrations.md is a passage of a fixture", () => {
  const squeezed = (code) => code.replace(/\s+/g, " ").trim();
  const page = readFileSync(`${ROOT}/docs/integrations.md`, "utf8");
  const examples = [...page.matchAll(/```typescript ignore\n([^]*?)```/g)];
  assert(examples.length >= 10);
  for (const [, example] of examples) {
    const passages = example.split("\n\n").map(squeezed);
    const holdsAll = (source) => passages.every((passage) => squeezed(source).includes(passage));
    assert(Object.values(sources).some(holdsAll), example);
  }
});
