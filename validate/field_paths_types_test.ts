import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

const Booking = v.object({
  guest: v.string(),
  stay: v.object({ from: v.date(), to: v.date(), room: v.string() }),
  car: v.optional(v.nullable(v.object({ plate: v.string(), seats: v.number() }))),
  legs: v.array(v.object({ miles: v.number(), port: v.string() })),
});

Deno.test("checkFields() types the fields at its paths", () => {
  const _Checked = v.pipe(
    Booking,
    v.checkFields([["stay", "from"], ["stay", "to"]], (fields) => {
      assertType<IsExact<typeof fields, { stay: { from: Date; to: Date } }>>(true);
      return fields.stay.from < fields.stay.to;
    }),
    v.checkFields(["guest", ["car", "seats"], ["legs", 0, "miles"]], ({ guest, car, legs }) => {
      assertType<IsExact<typeof car, { seats: number } | null | undefined>>(true);
      assertType<IsExact<typeof legs, ({ miles: number } | undefined)[]>>(true);
      return guest !== "";
    }),
    v.checkFieldsAsync([["stay", "room"]], ({ stay }) => Promise.resolve(stay.room !== "")),
    // @ts-expect-error: a stay has no `until`
    v.checkFields([["stay", "until"]], () => true),
    // @ts-expect-error: nor has a booking
    v.checkFields(["until", ["stay", "to"]], () => true),
  );
  assertType<IsExact<v.Infer<typeof _Checked>, v.Infer<typeof Booking>>>(true);
});
