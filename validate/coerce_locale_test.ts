// Forms outside English and UTC. `Intl` writes what `coerce` must read.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, printed, problems, run } from "./_test_helpers.ts";
import { fromJsonSchema } from "./json_schema.ts";
import { de, en } from "./locales/mod.ts";
import * as v from "./mod.ts";

const LOCALES = Intl.NumberFormat.supportedLocalesOf(
  ("en en-GB en-IN en-CA en-ZA de de-CH de-AT fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb da fi pl cs hu ro " +
    "bg ru uk el tr lt lv et ca hr ja ko zh zh-TW hi bn mr ne ta th vi id he ar ar-EG ar-MA fa ur my")
    .split(" "),
);
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** What one field comes to, or the code of its issue. A record takes the plan, and a query the guided reader. */
function read(schema, text, options) {
  const Form = v.coerce(v.object({ field: schema }), options);
  const result = run(Form, { field: text });
  assertEquals(run(Form, new URLSearchParams({ field: text })), result);
  return result.ok ? result.value.field : result.issues[0].code;
}
const instant = (text, options) => {
  const date = read(v.date(), text, options);
  return date instanceof Date ? date.toISOString().replace(/(:00)?\.000Z/, "") : date;
};

Deno.test("coerce() reads numbers as a locale writes them", () => {
  const table = {
    "de": {
      "12,50": 12.5,
      "1.250": 1250,
      "1,250": 1.25,
      "-1.204,50": -1204.5,
      "1 204,5": 1204.5,
      ",5": 0.5,
      "1,5e3": 1500,
      "1.125e-7": 1.125e-7,
      "1.250,5e3": "coerce",
      "12.5": 12.5,
      "0.125": 0.125,
      "1,204.50": "coerce",
      "1.20.400": "coerce",
      "1.204 500": "coerce",
      "1,2,3": "coerce",
      ",": "coerce",
      "-": "coerce",
      "12,50 €": "coerce",
      "9.007.199.254.740.993": "coerce",
    },
    "en": { "1,250": 1250, "1.250": 1.25, "12,50": "coerce", "1.204,50": "coerce" },
    "en-IN": { "12,34,567.5": 1234567.5, "1,234,567": 1234567, "1,2,345": "coerce" },
    "fr": { "1 250,5": 1250.5, "1.25": 1.25, "1.250": "coerce" },
    "de-CH": { "1’250.50": 1250.5, "1'250": 1250, "1,250": "coerce" },
  };
  for (const [locale, cases] of Object.entries(table)) {
    for (const [text, wanted] of Object.entries(cases)) {
      assertEquals(read(v.number(), text, { locale }), wanted, `${text} in ${locale}`);
    }
  }
  const locale = "de";
  assertEquals(read(v.bigint(), "9.007.199.254.740.993", { locale }), 9007199254740993n);
  assertEquals(read(v.oneOf([1.5, 1500]), "1.500", { locale }), 1500);
  assertEquals(read(v.array(v.number()), "12,50", { locale }), [12.5]);
  assertEquals(read(v.array(v.number()), "101,102", { locale: "en" }), "coerce");
  assertEquals(
    printed(v.coerce(v.number(), { locale }), "1,204.50"),
    "Expected number such as 12.345,6, received a number in another form",
  );
});

Deno.test("coerce() reads any number that Intl writes", () => {
  const amounts = fc.tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(12), fc.nat(4))
    .map(([digits, cut, decimals]) => Math.trunc(digits / 10 ** cut) / 10 ** decimals + 0);
  for (const locale of LOCALES) {
    const Amount = v.coerce(v.number(), { locale });
    for (const useGrouping of [true, false]) {
      const { format } = new Intl.NumberFormat(locale, { maximumFractionDigits: 4, useGrouping });
      for (const amount of fc.sample(amounts, { ...SEEDED, numRuns: 60 })) {
        assertEquals(Amount(format(amount)).value, amount, `${format(amount)} in ${locale}`);
      }
    }
  }
});

Deno.test("coerce() reads dates as a locale writes them", () => {
  for (
    const [locale, text, wanted] of [
      ["de", "03.04.2024", "2024-04-03T00:00"],
      ["de", "3/4/2024", "2024-04-03T00:00"],
      ["de", "3. März 2024 9:30", "2024-03-03T09:30"],
      ["de", "03.04.2024 09:00+01", "2024-04-03T08:00"],
      ["de", "2024-03-04", "2024-03-04T00:00"],
      ["de", "29 Feb 2024", "2024-02-29T00:00"],
      ["de", "03.04.24", "coerce"],
      ["de", "02/29/2024", "coerce"],
      ["de", "31.04.2024", "coerce"],
      ["de", "Montag, 3. April 2024", "coerce"],
      ["en-US", "03/04/2024 9 pm", "2024-03-04T21:00"],
      ["en-US", "03/04/2024 21:15", "2024-03-04T21:15"],
      ["en-US", "29/02/2024", "coerce"],
      ["en-GB", "03/04/2024", "2024-04-03T00:00"],
      ["ru", "3 апреля 2024", "2024-04-03T00:00"],
      ["ja", "03/04/2024", "coerce"],
      ["th", "3/4/2567", "2024-04-03T00:00"],
      ["th", "23/4/2024", "coerce"],
      ["th", "23/4/2567 9.00 น.", "coerce"],
      ["fa", "2024-04-03", "2024-04-03T00:00"],
    ]
  ) assertEquals(instant(text, { locale }), wanted, `${text} in ${locale}`);
});

Deno.test("coerce() reads any date that Intl writes", () => {
  const times = fc.integer({ min: -30 * 365 * 1440, max: 80 * 365 * 1440 }).map((n) => n * 60_000);
  const formats = [
    {},
    { year: "numeric", month: "2-digit", day: "2-digit" },
    { dateStyle: "long" },
    { dateStyle: "full" },
    { dateStyle: "long", timeStyle: "short" },
    { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" },
  ];
  const misread = [];
  for (const locale of LOCALES) {
    const When = v.coerce(v.date(), { locale });
    for (const options of formats) {
      const { format } = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
      for (const time of fc.sample(times, { ...SEEDED, numRuns: 30 })) {
        const wanted = options.timeStyle || options.hour ? time : Math.floor(time / DAY) * DAY;
        if (When(format(time)).value?.getTime() === wanted) continue;
        misread.push(`${locale} ${format(time)}`);
        break;
      }
    }
  }
  assertEquals(misread, []);
});

Deno.test("with a locale, a local day meets isoDate() and `format: date`", () => {
  const Day = v.pipe(v.string(), v.isoDate());
  for (const schema of [Day, fromJsonSchema({ type: "string", format: "date" })]) {
    assertEquals(read(schema, "03.04.2024", { locale: "de" }), "2024-04-03");
    assertEquals(read(schema, "03.04.2024 00:00", { locale: "de" }), "iso_date");
    assertEquals(read(schema, "23.04.2024"), "iso_date");
  }
  assertEquals(read(v.optional(Day), "", { locale: "de" }), undefined);
  assertEquals(read(v.string(), "03.04.2024", { locale: "de" }), "03.04.2024");
});

Deno.test("coerce() reads a time in its zone", () => {
  for (
    const [timeZone, text, wanted] of [
      ["Europe/Berlin", "2024-06-01T09:00", "2024-06-01T07:00"],
      ["Europe/Berlin", "2024-01-01T00:00", "2023-12-31T23:00"],
      ["Europe/Berlin", "2024-06-01", "2024-06-01T00:00"],
      ["Europe/Berlin", "2024-06-01T09:00Z", "2024-06-01T09:00"],
      ["Europe/Berlin", "2024-06-01 09:00 -04:00", "2024-06-01T13:00"],
      ["Europe/Berlin", "2024-03-31T01:59", "2024-03-31T00:59"],
      ["Europe/Berlin", "2024-03-31T02:00", "coerce"],
      ["Europe/Berlin", "2024-03-31T03:00", "2024-03-31T01:00"],
      ["Europe/Berlin", "2024-10-27T02:30", "2024-10-27T00:30"],
      ["Europe/Berlin", "2024-10-27T03:00", "2024-10-27T02:00"],
      ["Europe/Berlin", "1880-01-01T12:00", "1880-01-01T11:06:32"],
      ["America/St_Johns", "2024-01-01T12:00", "2024-01-01T15:30"],
      ["Australia/Lord_Howe", "2024-10-06T02:15", "coerce"],
      ["Pacific/Apia", "2011-12-30T12:00", "coerce"],
      ["UTC", "2024-06-01T09:00", "2024-06-01T09:00"],
    ]
  ) assertEquals(instant(text, { timeZone }), wanted, `${text} in ${timeZone}`);
  const local = "2024-06-01T09:00";
  assertEquals(read(v.date(), local, { timeZone: "local" }), new Date(local));
});

Deno.test("each time that a zone's clocks show is read as its first instant, and no other is read", () => {
  const changes = {
    "Europe/London": ["2024-03-31", "2024-10-27"],
    "America/New_York": ["2024-03-10", "2024-11-03"],
    "America/Sao_Paulo": ["2018-02-18", "2018-11-04"],
    "Australia/Lord_Howe": ["2024-04-07", "2024-10-06"],
    "Pacific/Chatham": ["2024-04-07", "2024-09-29"],
    "Pacific/Apia": ["2011-12-30"],
    "Asia/Kathmandu": ["1986-01-01"],
  };
  for (const [timeZone, days] of Object.entries(changes)) {
    const When = v.coerce(v.date(), { timeZone });
    const clock = new Intl.DateTimeFormat("sv", {
      timeZone,
      dateStyle: "short",
      timeStyle: "short",
    });
    for (const day of days.map(Date.parse)) {
      const first = new Map();
      for (let time = day + 2 * DAY; time > day - 2 * DAY; time -= HOUR / 4) {
        first.set(clock.format(time), time);
      }
      for (let time = day - DAY; time < day + DAY; time += HOUR / 4) {
        const text = new Date(time).toISOString().slice(0, 16).replace("T", " ");
        assertEquals(When(text).value?.getTime(), first.get(text), `${text} in ${timeZone}`);
      }
    }
  }
});

Deno.test("an issue words a date's limit in the zone", async () => {
  const from = (limit, timeZone, ...steps) =>
    v.coerce(v.object({ at: v.pipe(v.date(), v.min(new Date(limit)), ...steps) }), { timeZone });
  const Berlin = from("2024-06-01T07:00Z", "Europe/Berlin");
  const [issue] = run(Berlin, { at: "2024-06-01T08:59" }).issues;
  assertEquals(issue.expected, "a date from 2024-06-01T09:00:00+02:00");
  assertEquals([issue.min, issue.timeZone], ["2024-06-01T07:00:00.000Z", "Europe/Berlin"]);
  assertStringIncludes(de(issue), "09:00");
  assert(run(Berlin, { at: "2024-06-01T09:00" }).ok);

  const NewYork = from("2024-06-01", "America/New_York");
  assertEquals(
    en(run(NewYork, { at: "2024-05-30" }).issues[0]),
    "Enter a date on or after June 1, 2024",
  );
  assertStringIncludes(en(run(NewYork, { at: "2024-05-30T09:00" }).issues[0]), "May 31");

  const Waiting = from(
    "2024-06-01T07:00Z",
    "Europe/Berlin",
    v.checkAsync(() => Promise.resolve(true)),
  );
  const later = (at) => v.safeParseAsync(Waiting, { at });
  assertEquals((await later("2024-06-01T08:59")).issues, [issue]);
  assertEquals((await later("2024-06-01T09:00")).value, { at: new Date("2024-06-01T07:00Z") });
});

Deno.test("a coerce further in keeps its own options, and takes the others from the outer one", () => {
  const options = { locale: "de", timeZone: "Europe/Berlin" };
  assertEquals(read(v.coerce(v.number(), { locale: "en" }), "1.250", options), 1.25);
  assertEquals(read(v.coerce(v.number()), "1.250", options), 1250);
  assertEquals(read(v.coerce(v.number(), options), "1.250"), 1250);
  assertEquals(read(v.coerce(v.date()), "2024-03-31T02:30", options), "coerce");
  const Derived = v.partial(v.coerce(v.object({ price: v.number() }), options));
  assertEquals(output(Derived, { price: "12,50" }), { price: 12.5 });
});

Deno.test('blank: "null" lets a form clear a field', () => {
  const blank = "null";
  for (const inner of [v.number(), v.string(), v.date(), v.array(v.string())]) {
    for (const text of ["", "  "]) {
      assertEquals(read(v.nullish(inner), text, { blank }), null);
      assertEquals(read(v.optional(v.union([inner, v.literal(null)])), text, { blank }), null);
    }
  }
  assertEquals(read(v.withDefault(v.nullable(v.number()), 1), "", { blank }), null);
  assertEquals(read(v.coerce(v.nullish(v.number()), { blank }), ""), null);
  assertEquals(read(v.nullish(v.number()), ""), undefined);
  assertEquals(read(v.optional(v.number()), "", { blank }), undefined);
  assertEquals(read(v.string(), "", { blank }), "");

  const Patch = v.coerce(
    v.object({
      feet: v.nullish(v.number()),
      berth: v.nullish(v.object({ row: v.number() })),
      owner: v.nullish(v.object({ phone: v.nullish(v.string()) })),
    }),
    { blank },
  );
  assertEquals(output(Patch, new URLSearchParams()), {});
  assertEquals(output(Patch, new URLSearchParams("berth.row=&owner.phone=")), {
    berth: null,
    owner: { phone: null },
  });
});

Deno.test("toSearchParams() is exact in any locale and zone", () => {
  const Stay = v.object({ price: v.number(), extras: v.array(v.number()), at: v.date() });
  const prices = fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 1000 + 0);
  const stays = fc.record({
    price: prices,
    extras: fc.array(prices, { maxLength: 2 }),
    at: fc.integer({ min: 0, max: 2e12 }).map((time) => new Date(time)),
  });
  for (const locale of ["de", "fr", "en", "ar-EG"]) {
    const Form = v.coerce(Stay, { locale, timeZone: "Asia/Kathmandu" });
    for (const stay of fc.sample(stays, { ...SEEDED, numRuns: 50 })) {
      const query = v.toSearchParams(Form, stay);
      assertEquals(v.parse(Form, query), { ...stay });
      assertEquals(v.parse(v.coerce(Stay), query), { ...stay });
    }
  }
});

Deno.test("toSearchParams() takes the options of a run", () => {
  const isKnown = v.withRun((id, { context }) => context.has(id));
  const Search = v.object({ id: v.pipe(v.number(), v.check(isKnown)) });
  const context = new Set([7]);
  assertEquals(`${v.toSearchParams(Search, { id: 7 }, { context })}`, "id=7");
  assertThrows(
    () => v.toSearchParams(Search, { id: 8 }, { context, message: () => "Unknown" }),
    v.ValidationError,
    "Unknown",
  );
});

Deno.test("coerce() refuses a locale, zone or blank that it does not know", () => {
  for (
    const [name, values] of Object.entries({
      locale: ["de_DE", "xx", "", 5, ["de"]],
      timeZone: ["Berlin", "", null],
      blank: [null, "absent"],
    })
  ) {
    for (const value of values) {
      assertThrows(
        () => v.coerce(v.date(), { [name]: value }),
        RangeError,
        `coerce: ${name} must be`,
      );
    }
  }
  assertEquals(problems(v.coerce(v.number(), { locale: undefined }), "1"), []);
});
