// What an editor shows of validate.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import { functionsOf, open, poorlyDocumented } from "./_editor.ts";

const ENTRY_POINTS = Object.keys(config.exports)
  .filter((entry) => entry.startsWith("./validate") && !entry.includes("/compat/"));

for (const entry of ENTRY_POINTS) {
  const specifier = config.name + entry.slice(1);

  Deno.test(`every function of ${specifier} shows docs and an example on hover`, () => {
    assertEquals(poorlyDocumented(specifier), []);
  });

  Deno.test(`a function of ${specifier} has one name that is not deprecated`, async () => {
    const module = await import(`../${config.exports[entry]}`);
    const current = functionsOf(specifier).filter(({ hovers }) => !hovers[0].tags.deprecated);
    const firstNameOf = (name) => current.find((one) => module[one.name] === module[name]).name;
    assertEquals(current.map(({ name }) => name).filter((name) => firstNameOf(name) !== name), []);
  });
}

const IMPORT = 'import * as v from "@keelson/kit/validate";';

Deno.test("a call shows the docs of the overload that it picks", () => {
  const { hover, errors } = open(`${IMPORT}
    v.tuple([v.string()]);
    v.tuple([v.string()], v.number());`);
  assertEquals(errors(), []);
  assertStringIncludes(hover("v.|tuple([v.string()]);").docs, "may be left out");
  assertStringIncludes(hover("v.|tuple([v.string()], ").docs, "any number of `rest`");
});

Deno.test("a field keeps its comment and its definition in a derived schema", () => {
  const { hover, definition } = open(`${IMPORT}
    const Boat = v.object({
      /** Over all. */
      feet: v.number(),
      name: v.string(),
    });
    const Longer = v.extend(Boat, {
      /** Below the keel. */
      draft: v.number(),
    });
    const picked = v.parse(v.pick(Boat, ["feet"]), 0);
    const omitted = v.parse(v.omit(Boat, ["name"]), 0);
    const partial = v.parse(v.partial(Boat), 0);
    const required = v.parse(v.required(v.partial(Boat)), 0);
    const extended = v.parse(Longer, 0);
    const chained = v.parse(v.pick(v.omit(Longer, ["name"]), ["feet"]), 0);
    [picked.feet, omitted.feet, partial.feet, required.feet, extended.feet, chained.feet];
    extended.draft;`);
  for (const value of ["picked", "omitted", "partial", "required", "extended", "chained"]) {
    assertEquals(hover(`${value}.|feet`).docs, "Over all.", value);
    assertEquals(definition(`${value}.|feet`), "feet: v.number(),", value);
  }
  assertEquals(hover("extended.|draft").docs, "Below the keel.");
  assertEquals(definition("extended.|draft"), "draft: v.number(),");
});

Deno.test("an object with a note hovers about as briefly as zod's", () => {
  const fields = "{ id: v.number(), name: v.string(), age: v.number() }";
  const hoverOf = (source) => open(source).hover("const |User").type;
  const ours = hoverOf(`${IMPORT}
    const User = v.pipe(v.object(${fields}), v.meta({ id: "User" }));`);
  const zods = hoverOf(`import * as v from "zod";
    const User = v.object(${fields}).meta({ id: "User" });`);
  assertStringIncludes(ours, "const User: v.ObjectSchema<");
  assertStringIncludes(zods, "ZodObject<");
  assert(ours.length <= zods.length * 1.3, `${ours}\nagainst\n${zods}`);
});

Deno.test("a step that does not fit blames the type that it does not take", () => {
  const errors = open(`${IMPORT} v.pipe(v.optional(v.string()), v.email());`)
    .errors();
  assertEquals(errors.length, 1);
  assertStringIncludes(errors[0], "Type 'undefined' is not assignable to type 'string'");
  assert(!errors[0].includes("unknown"), errors[0]);
});
