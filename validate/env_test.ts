import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, problems, run } from "./_test_helpers.ts";
import { arbitrary } from "./arbitrary.ts";
import * as v from "./mod.ts";

const variablesOf = (schema, input) => run(schema, input).issues.map(({ variable }) => variable);

Deno.test("env() reads only the names that have its prefix", () => {
  const shape = { port: v.number(), db: v.object({ poolSize: v.number() }) };
  const Settings = v.env(v.object(shape), { prefix: "VITE_" });
  const given = { PORT: "1", VITE_PORT: "2", vite_db__pool_size: "3" };
  for (const input of [given, new Map(Object.entries(given))]) {
    assertEquals(output(Settings, input), { port: 2, db: { poolSize: 3 } });
  }
  assertEquals(variablesOf(Settings, { PORT: "1" }), ["VITE_PORT", "VITE_DB__POOL_SIZE"]);
  assertEquals(output(v.pick(Settings, ["port"]), given), { port: 2 });
  const All = v.env(v.record(v.string(), v.number()), { prefix: "APP_" });
  assertEquals(output(All, { APP_A: "1", HOME: "/home/ada" }), { A: 1 });
  for (const made of fc.sample(arbitrary(Settings), { ...SEEDED, numRuns: 5 })) {
    assertEquals(Object.keys(made), ["VITE_port", "VITE_db"]);
  }
  assertThrows(() => v.env(v.string(), { prefix: 1 }), TypeError, "prefix");
});

Deno.test("a variable that is no object does not hide the section of its name", () => {
  const Mail = v.object({ host: v.string(), port: v.number() });
  const MAIL = "/var/mail/ada";
  for (const mail of [Mail, v.nullish(Mail)]) {
    const Settings = v.env(v.object({ mail }));
    assertEquals(output(Settings, { MAIL, MAIL__HOST: "a", MAIL__PORT: "25" }).mail, {
      host: "a",
      port: 25,
    });
    assertEquals(variablesOf(Settings, { MAIL, MAIL__HOST: "a" }), ["MAIL__PORT"]);
    // Alone, it may be a section that was written wrongly.
    assertEquals(problems(Settings, { MAIL }), ["mail type"]);
  }
  const Either = v.env(v.object({ mail: v.union([v.string(), Mail]) }));
  assertEquals(output(Either, { MAIL }).mail, MAIL);
  assertEquals(output(Either, { MAIL, MAIL__HOST: "a", MAIL__PORT: "25" }).mail, {
    host: "a",
    port: 25,
  });
  const Hosts = v.env(v.object({ mail: v.record(v.string(), v.string()) }));
  assertEquals(output(Hosts, { MAIL, MAIL__EU: "a" }), { mail: { EU: "a" } });
});

Deno.test("env() passes over the keys of a Map that are no names", () => {
  const Settings = v.env(v.object({ port: v.number() }));
  assertEquals(output(Settings, new Map([[1, 2], ["Port", "80"]])), { port: 80 });
});

Deno.test("a prefix in small letters finds the keys of a record", () => {
  const Settings = v.env(v.object({ limits: v.record(v.string(), v.number()) }), {
    prefix: "app_",
  });
  assertEquals(v.parse(Settings, { app_LIMITS__a: "1", LIMITS__b: "2" }), { limits: { a: 1 } });
});
