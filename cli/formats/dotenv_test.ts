import { assert, assertEquals, assertMatch } from "@std/assert";
import * as v from "../../validate/mod.ts";
import { checked, placesIn, read } from "./_test_check.ts";

const Any = v.object({ A: v.optional(v.string()) });

Deno.test("a value is what Node reads, with a note where Docker Compose would read another", async () => {
  for (
    const [written, value, note] of [
      ["ab#cdefghij", "ab", /keep the "#"/],
      ["#fff", undefined, /keep the "#"/],
      ["ab # note", "ab"],
      [" # note", undefined],
      ['"ab#c" # note', "ab#c"],
      ['"logs\\"', "logs\\", /backslash/],
      ['"C:\\tmp"', "C:\\tmp", /backslash/],
      ['"a\\nb"', "a\nb"],
      ["'a\\nb\\t'", "a\\nb\\t"],
      ['"a\r\nb"', "a\nb"],
      ['"a" b', "a", /closing quote/],
      ["`a`", "a", /backticks/],
      ["${HOME}/a", "${HOME}/a", /reference/],
      ['"$HOME"', "$HOME", /reference/],
      ["'${HOME}'", "${HOME}"],
      ["5$", "5$"],
      [" ", undefined, /next line/],
    ]
  ) {
    const { values, places, notes } = await read(".env", `A=${written}\r\nB=1\n`, Any);
    assertEquals([values[0].A, places, notes.length], [value, [], note ? 1 : 0], written);
    if (note) assertMatch(notes[0], note);
  }
});

Deno.test("a quote that runs on into another variable is an issue", async () => {
  assertEquals(await placesIn(".env", 'A="one\nB="two"\n', Any), ["1:3 syntax"]);
});

Deno.test("what Node cannot read of a file's encoding or line ends gets a note", async () => {
  for (const [text, note] of [["\ufeffA=1", /byte-order mark/], ["A=1\rB=2", /carriage return/]]) {
    const { values, notes } = await read(".env", text, Any);
    assertEquals(values[0], { A: "1" });
    assertMatch(notes.join(), note);
  }
});

Deno.test("a variable that a closed schema lacks is an unknown key, on its line", async () => {
  const closed = (properties) => ({ type: "object", properties, additionalProperties: false });
  const port = { type: "integer" };
  const schema = closed({ port, maxBoats: port, db: closed({ port }) });
  assertEquals(await placesIn(".env", "PORT=\nMAX_BOATS=1\ndb__port=2\n", schema), []);
  const text = "PORT=x\nexport PROT=secret\nDB__PROT=secret\nBLANK=\n";
  const { places, messages, shown } = await checked(".env", text, schema);
  assertEquals(places.toSorted(), [
    "1:6 port coerce",
    "2:8 PROT unknown_key",
    "3:1 db.PROT unknown_key",
    "4:1 BLANK unknown_key",
  ]);
  assertMatch(messages.join(), /did you mean "port"/);
  assert(!`${messages}${shown}`.includes("secret"));
  for (const open of [{ properties: { port } }, {}]) {
    assertEquals(await placesIn(".env", "PROT=80", open), []);
  }
  assertEquals(await placesIn(".env", "DB__PROT=80", { properties: { db: closed({ port }) } }), [
    "1:1 db.PROT unknown_key",
  ]);
});

Deno.test("under a prefix, only the variables that have it can be unknown", async () => {
  const schema = v.env(v.strictObject({ port: v.number() }), { prefix: "VITE_" });
  assertEquals(await placesIn(".env", "VITE_PORT=1\nHOME=/\nVITE_PROT=2", schema), [
    "3:1 PROT unknown_key",
  ]);
});
