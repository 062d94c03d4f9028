import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as v from "../../validate/mod.ts";
import { checked, placesIn, read, valuesIn } from "./_test_check.ts";

const trip = {
  type: "object",
  required: ["name", "start_date"],
  properties: {
    name: { type: "string" },
    start_date: { type: "string", format: "date" },
    price: { type: "number" },
  },
};
const closed = { ...trip, additionalProperties: false };
const Priced = v.object({ name: v.string(), price: v.number() });
const tableOf = (prices, separator = ";") =>
  `name${separator}price\n${prices.map((price) => `Tern${separator}${price}\n`).join("")}`;
const pricesIn = async (text, options) =>
  (await valuesIn("a.csv", text, Priced, options)).map(({ price }) => price);

Deno.test("a column that is missing or unknown is one issue at the header, with or without rows", async () => {
  for (const count of [0, 1, 5000]) {
    const { places, messages } = await checked(
      "a.csv",
      `name,strat_date\n${"a,b\n".repeat(count)}`,
      closed,
    );
    assertEquals(places, ["1:1 start_date missing", "1:6 strat_date unknown_key"]);
    assertStringIncludes(messages[0], 'is "strat_date" meant for it?');
  }
});

Deno.test("a column that only some rows need is one issue too, and one that they may not have is theirs", async () => {
  const needs = { if: { properties: { name: { const: "b" } } }, then: { required: ["berth"] } };
  const { places, messages } = await checked("a.csv", "name\na\nb\nb\n", needs);
  assertEquals(places, ["1:1 berth missing"]);
  assertStringIncludes(messages[0], "which line 3 needs");
  assertEquals(await placesIn("a.csv", "name,berth\nb,1\n", needs), []);
  const Boat = v.union([
    v.strictObject({ kind: v.literal("sail"), masts: v.number() }),
    v.strictObject({ kind: v.literal("row") }),
  ]);
  assertEquals(await placesIn("a.csv", "kind\n", Boat), []);
  assertEquals(await placesIn("a.csv", "kind,masts\nsail,1\nrow,1\nrow,2\n", Boat), [
    "3:5 masts unknown_key",
    "4:5 masts unknown_key",
  ]);
});

Deno.test("a column that nothing checks gets a note", async () => {
  const text = "name,start_date,Prize\na,2024-03-14,x\n";
  const { places, notes } = await checked("a.csv", text, trip);
  assertEquals([places, notes], [[], [
    'the schema has no key for the column "Prize", which was not checked',
  ]]);
  assertEquals((await checked("a.csv", text, closed)).notes, []);
  assertEquals(
    (await checked("a.csv", text, { ...trip, additionalProperties: { type: "string" } })).notes,
    [],
  );
});

Deno.test("a row that is cut short or runs over is one issue, and its cells are still checked", async () => {
  const text = `name,start_date,price,\na,2024-03-14,1\na,x\na\na,2024-03-14,1${
    ",x".repeat(15_000)
  }\n`;
  assertEquals(
    await placesIn("a.csv", text, trip),
    [
      "3:4 missing",
      "3:3 start_date iso_date",
      "4:2 missing",
      "5:16 unknown_key",
    ],
  );
});

Deno.test("a header matches a key by its words, unless that leaves a doubt", async () => {
  for (
    const header of ["Start Date", "startDate", "START-DATE", '"Start\nDate"', " Start date: "]
  ) {
    assertEquals(await placesIn("a.csv", `Name;${header}\na;2024-03-14\n`, closed), [], header);
  }
  const Place = v.object({
    homePort: v.object({ zip_code: v.number() }),
    crew: v.array(v.string()),
  });
  assertEquals(await valuesIn("a.csv", "Home Port.Zip Code,Crew[0]\n12,Ada", Place), [
    { homePort: { zip_code: 12 }, crew: ["Ada"] },
  ]);
  assertEquals(await valuesIn("a.csv", "price %,name,Price\n5,a,1", Priced), [{
    name: "a",
    price: 1,
  }]);
  const Twins = v.object({ a_b: v.number(), aB: v.optional(v.number()) });
  assertEquals(await placesIn("a.csv", "A B\n1", Twins), ["1:1 a_b missing"]);
});

Deno.test("a line break in a header or a title shifts no column and no line", async () => {
  const text = '"Our\ntrips",,\n"Long\nnote",name,price\nx,a,y\n';
  const { places, notes } = await checked("a.csv", text, Priced);
  assertEquals(places, ["5:5 price coerce"]);
  assertStringIncludes(notes[0], "its header is on line 3");
});

Deno.test("a TSV file is split at tabs alone, and a quote in it is text unless it encloses a field", async () => {
  const Named = v.object({ name: v.string() });
  assertEquals(await valuesIn("a.tsv", "name\nTern, the old\n", Named), [{
    name: "Tern, the old",
  }]);
  const names = ['"Big" Tern', '"Open', '5"', '"a\nb"', '"a\tb ""c"""'];
  const rows = await valuesIn(
    "a.tsv",
    `name\tprice\n${names.map((name) => `${name}\t1\n`).join("")}`,
    Priced,
  );
  assertEquals(rows.map(({ name }) => name), ['"Big" Tern', '"Open', '5"', "a\nb", 'a\tb "c"']);
});

Deno.test("a column's unambiguous cells settle its others, wherever they are", async () => {
  assertEquals(await pricesIn(tableOf(["9.000", "12,50", "1.204,50", "1,250", "7", "1 000"])), [
    9000,
    12.5,
    1204.5,
    1.25,
    7,
    1000,
  ]);
  assertEquals(await pricesIn(tableOf(["9.000", "1,250", "3.5", "1,204.50"])), [
    9,
    1250,
    3.5,
    1204.5,
  ]);
  assertEquals(await pricesIn(tableOf(["9.000", "1.000.000"], ",")), [9000, 1e6]);
  assertEquals(await pricesIn(tableOf(["9.000", "0.125"])), [9, 0.125]);
  const far = tableOf(["9.000", ...Array(30_000).fill("1"), "0,5", "x"]);
  const { values, places, notes } = await read("a.csv", far, Priced);
  assertEquals([values[0].price, values.length, places, notes], [9000, 30_002, [
    "30004:6 price coerce",
  ], []]);
});

Deno.test("a cell in the other spelling is an issue, and a column in doubt gets a note", async () => {
  const mixed = await checked("a.csv", tableOf(["12,50", "3.5"]), Priced);
  assertEquals(mixed.places, ["3:6 price coerce"]);
  assertStringIncludes(mixed.messages[0], "with a decimal comma, like the others in its column");
  assertEquals(await placesIn("a.csv", tableOf(["3.5", "1.204,50"]), Priced), ["3:6 price coerce"]);
  const unsure = await read("a.csv", tableOf(["9.000"]), Priced);
  assertEquals([unsure.values[0].price, unsure.places], [9, []]);
  assertMatch(unsure.notes.join(), /"price" can be read in two ways.*--locale/);
  assertEquals((await checked("a.csv", tableOf(["9.000"], ","), Priced)).notes, []);
  assertEquals(await placesIn("a.csv", tableOf(["1,250"]), Priced), ["2:6 price coerce"]);
});

Deno.test("a column that nothing in it settles is read like the others, with a note", async () => {
  const Sums = v.object({ a: v.number(), b: v.number(), c: v.number() });
  for (
    const [row, a, note] of [
      ["1.250\t0,5\t1", 1250, /with a decimal comma, like the other columns/],
      ["1,250\t0.5\t1", 1250, /with a decimal point, like the other columns/],
      ["1.250\t0,5\t0.5", 1.25, /was read with a decimal point;/],
      ["1.250\t0.5\t1", 1.25, /^$/],
    ]
  ) {
    const { values, notes } = await read("a.tsv", `a\tb\tc\n${row}`, Sums);
    assertEquals(values[0].a, a, row);
    assertMatch(notes.join(), note);
  }
});

Deno.test("a column of dates is settled likewise, and one of text is left alone", async () => {
  const Dated = v.object({ day: v.date(), code: v.union([v.string(), v.number()]) });
  const daysIn = async (other) =>
    (await valuesIn("a.csv", `day;code\n03/04/2024;1,5\n${other};1.000`, Dated))
      .map(({ day, code }) => `${day.toISOString().slice(0, 10)} ${code}`);
  assertEquals(await daysIn("13/04/2024"), ["2024-04-03 1,5", "2024-04-13 1.000"]);
  assertEquals(await daysIn("04/13/2024"), ["2024-03-04 1,5", "2024-04-13 1.000"]);
  assertEquals(await daysIn("2024-04-13"), ["2024-04-13 1.000"]);
  assertEquals(await placesIn("a.csv", "day;code\n13/04/2024;a\n04/13/2024;a", Dated), [
    "3:1 day coerce",
  ]);
});

Deno.test("a locale says how numbers and dates are spelt", async () => {
  assertEquals(await pricesIn(tableOf(["9.000", "1,250"]), { locale: "de-DE" }), [9000, 1.25]);
  assertEquals(await pricesIn(tableOf(["9.000", "1,250"]), { locale: "en-US" }), [9, 1250]);
  assertEquals(
    await valuesIn("a.csv", "price\n12,50", v.object({ price: v.number() }), { locale: "de" }),
    [{ price: 12.5 }],
  );
  const text = "name;start_date\na;13.04.2024\na;2024-04-13\n";
  assertEquals(await placesIn("a.csv", text, trip, { locale: "de" }), []);
  assertEquals((await placesIn("a.csv", text, trip)).length, 1);
  const own = v.object({ name: v.string(), price: v.coerce(v.number(), { locale: "de" }) });
  assertEquals((await valuesIn("a.csv", tableOf(["9.000", "3.5"]), own))[0].price, 9000);
});

Deno.test("a row beyond the limit is refused by name, whatever it is made of", async () => {
  for (const row of [",".repeat(20e6), "x".repeat(17e6), `"${"x\n".repeat(9e6)}`]) {
    const { places, messages } = await checked("a.csv", `name,price\na,1\n${row}\nb,x\n`, Priced);
    assertEquals(places, ["3:1 syntax"]);
    assertStringIncludes(messages[0], "more than 16 MB");
  }
  assertEquals(await placesIn("a.csv", `name,price\n"${"x\n".repeat(1e6)}",1\nb,x`, Priced), [
    "1000003:3 price coerce",
  ]);
});

Deno.test("a TSV file whose header has its keys between commas is split there, with a note", async () => {
  const { values, notes } = await read("a.tsv", "name,price\nTern,3\n", Priced);
  assertEquals(values, [{ name: "Tern", price: 3 }]);
  assertEquals(notes, ['its fields are separated by ",", and not by tabs']);
  const open = { properties: { price: { type: "number" } } };
  assertEquals(await placesIn("a.tsv", "name;price\nTern;x\n", open), ["2:6 price coerce"]);
  assertEquals(await placesIn("a.tsv", "price,net\tname\n1\tTern\n", open), []);
  const Full = v.object({ "name, full": v.string(), name: v.optional(v.string()) });
  assertEquals(await valuesIn("a.tsv", "name, full\na, b\n", Full), [{ "name, full": "a, b" }]);
});

Deno.test("a quoted field of a TSV file may hold tabs and line breaks, unless its lines are rows", async () => {
  const Three = v.object({ a: v.string(), b: v.string(), c: v.string() });
  const cellsIn = async (rows) =>
    (await valuesIn("a.tsv", `a\tb\tc\n${rows}\n`, Three)).map(Object.values);
  assertEquals(await cellsIn('1\t2\t"if x:\n\tgo"'), [["1", "2", "if x:\n\tgo"]]);
  assertEquals(await cellsIn('"a\tb\nc"\t2\t3'), [["a\tb\nc", "2", "3"]]);
  assertEquals(await cellsIn('1\t2\t"x\n4\t5\t6"'), [["1", "2", '"x'], ["4", "5", '6"']]);
});

Deno.test("a TSV file is read to its end, however far that is from a quote that is text", async () => {
  const text = `name\n"Open\n${`${"x".repeat(99_999)}\n`.repeat(170)}!\n`;
  const schema = { properties: { name: { minLength: 2 } } };
  assertEquals((await checked("a.tsv", text, schema)).shown, ["!"]);
});

Deno.test("columns that are padded with spaces may have quotes", async () => {
  const text = 'price, name\n3,     "Tern, the old"   \n';
  assertEquals(await valuesIn("a.csv", text, Priced), [{ name: "Tern, the old", price: 3 }]);
});

Deno.test("December is a month in a column of dates", async () => {
  const days = await valuesIn(
    "a.csv",
    "day\n25/12/2024\n03/04/2024\n",
    v.object({ day: v.date() }),
  );
  assertEquals(days.map(({ day }) => day.toISOString().slice(0, 10)), ["2024-12-25", "2024-04-03"]);
});

Deno.test("a header that has the words of two keys is given to neither", async () => {
  const schema = v.object({ start_day: v.optional(v.string()), startDay: v.optional(v.string()) });
  const { values, notes } = await read("a.csv", "Start Day\nMonday\n", schema);
  assertEquals(values.map(({ start_day, startDay }) => start_day ?? startDay), [undefined]);
  assertStringIncludes(notes.join(), '"Start Day", which was not checked');
});
