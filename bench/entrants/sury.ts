import * as S from "sury";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { validators } from "./_validators.ts";

const text = () => S.minLength(S.string, 1);

const schemas = {
  flat: () =>
    S.schema({
      id: S.number,
      name: S.string,
      city: S.string,
      score: S.number,
      rank: S.number,
      active: S.boolean,
      note: S.string,
    }),
  nested: () =>
    S.schema({
      id: S.gte(S.integer, 1),
      status: S.union(STATUSES),
      customer: S.schema({
        name: text(),
        phone: S.optional(S.string),
        address: S.schema({ street: text(), city: text(), zip: S.string }),
      }),
      lines: S.minLength(
        S.array(S.schema({
          sku: S.pattern(S.string, SKU),
          count: S.lte(S.gte(S.integer, 1), 100),
          price: S.gte(S.number, 0),
        })),
        1,
      ),
      tags: S.array(text()),
    }),
  union: () =>
    S.union(
      BRANCHES.map((type, index) =>
        S.schema({ type: S.literal(type), id: S.number, [`field${index}`]: S.string })
      ),
    ),
  tree: () => S.recursive("Tree", (self) => S.schema({ name: S.string, children: S.array(self) })),
  formats: () =>
    S.schema({
      id: S.uuid,
      email: S.email,
      page: S.uri,
      address: S.ipv4,
      sent: S.isoDateTime,
      day: S.isoDate,
    }),
  dates: () =>
    S.schema({ entries: S.array(S.schema({ from: S.date, to: S.date, note: S.string })) }),
  wide: () =>
    S.schema(Object.fromEntries(
      COLUMNS.map(({ key, type, isOptional }) => [key, isOptional ? S.optional(S[type]) : S[type]]),
    )),
  record: () => S.schema({ shelves: S.record(S.schema({ count: S.number, place: S.string })) }),
};

export const compiled = () =>
  validators({
    schemas,
    guard: (schema) => S.isInput(schema),
    parse: (schema) => S.parseOrThrow(schema),
    result: (schema) => S.parseAsResult(schema),
    first: (schema) => (input) => schema["~standard"].validate(input).issues,
    standard: (schema) => schema,
  });
