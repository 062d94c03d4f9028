import Type from "typebox";
import { Compile } from "typebox/compile";
import { Clone } from "typebox/value";
import { BRANCHES, COLUMNS, SKU, STATUSES } from "../jobs/validation.ts";
import { FORMATS } from "./_json_schemas.ts";
import { validators } from "./_validators.ts";

const [string, number, boolean] = [Type.String, Type.Number, Type.Boolean];
const text = () => string({ minLength: 1 });
const date = () => Type.Refine(Type.Unsafe({}), (value) => value instanceof Date);

const schemas = {
  flat: () =>
    Type.Object({
      id: number(),
      name: string(),
      city: string(),
      score: number(),
      rank: number(),
      active: boolean(),
      note: string(),
    }),
  nested: () =>
    Type.Object({
      id: Type.Integer({ minimum: 1 }),
      status: Type.Enum([...STATUSES]),
      customer: Type.Object({
        name: text(),
        phone: Type.Optional(string()),
        address: Type.Object({ street: text(), city: text(), zip: string() }),
      }),
      lines: Type.Array(
        Type.Object({
          sku: string({ pattern: SKU.source }),
          count: Type.Integer({ minimum: 1, maximum: 100 }),
          price: number({ minimum: 0 }),
        }),
        { minItems: 1 },
      ),
      tags: Type.Array(text()),
    }),
  union: () =>
    Type.Union(
      BRANCHES.map((name, index) =>
        Type.Object({ type: Type.Literal(name), id: number(), [`field${index}`]: string() })
      ),
    ),
  tree: () =>
    Type.Cyclic(
      { Tree: Type.Object({ name: string(), children: Type.Array(Type.Ref("Tree")) }) },
      "Tree",
    ),
  formats: () =>
    Type.Object(
      Object.fromEntries(Object.entries(FORMATS).map(([key, format]) => [key, string({ format })])),
    ),
  dates: () =>
    Type.Object({ entries: Type.Array(Type.Object({ from: date(), to: date(), note: string() })) }),
  wide: () =>
    Type.Object(Object.fromEntries(COLUMNS.map(({ key, type, isOptional }) => {
      const column = { string, number, boolean }[type]();
      return [key, isOptional ? Type.Optional(column) : column];
    }))),
  record: () =>
    Type.Object({
      shelves: Type.Record(string(), Type.Object({ count: number(), place: string() })),
    }),
};

const prepared = (run) => (schema) => run(Compile(schema));
const issues = prepared((validator) => (input) => validator.Errors(input));

export const compiled = () =>
  validators({
    schemas,
    guard: prepared((validator) => (input) => validator.Check(input)),
    parse: prepared((validator) => (input) =>
      validator.Check(input) && validator.Clean(Clone(input))
    ),
    issues,
    first: issues,
  });
