// An independent parser judges the components that we write.
import { validate } from "@readme/openapi-parser";
import { assertEquals } from "@std/assert";
import * as v from "../validate/mod.ts";

const Sloop = v.object({ rig: v.literal("sloop"), built: v.date(), note: v.nullable(v.string()) });
const Ketch = v.strictObject({ rig: v.literal("ketch"), masts: v.tuple([v.number(), v.number()]) });
const Boat = v.union([Sloop, Ketch]);
const Fleet = v.object({
  flagship: v.nullable(Boat),
  size: v.withDefault(v.pipe(v.number(), v.integer(), v.gt(0)), 1),
  byName: v.record(v.string(), Boat),
  fleets: v.optional(v.array(v.lazy(() => Fleet))),
});

for (const version of ["3.0", "3.1"]) {
  Deno.test(`toComponents writes valid OpenAPI ${version}`, async () => {
    for (const io of ["input", "output"]) {
      const components = v.toComponents({ Sloop, Ketch, Boat, Fleet }, {
        target: `openapi-${version}`,
        io,
      });
      const document = {
        openapi: `${version}.0`,
        info: { title: "Fleets", version: "1" },
        paths: {},
        components,
      };
      const { valid, errors } = await validate(document, { resolve: { external: false } });
      assertEquals([valid, errors], [true, undefined]);
    }
  });
}
