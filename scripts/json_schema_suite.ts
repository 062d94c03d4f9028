// Counts the required cases of json-schema-org/JSON-Schema-Test-Suite that pass, in five dialects.
//
//   deno run --allow-read scripts/json_schema_suite.ts <folder of a checkout>
import { type DialectName, fromJsonSchema } from "../validate/json_schema.ts";
import * as v from "../validate/mod.ts";
import { filesIn } from "./_deno.ts";

type Group = {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown; valid: boolean }[];
};

const DIALECTS: Record<string, DialectName> = {
  "draft4": "draft-04",
  "draft6": "draft-06",
  "draft7": "draft-07",
  "draft2019-09": "draft-2019-09",
  "draft2020-12": "draft-2020-12",
};

const [folder] = Deno.args;
if (!folder) throw new TypeError("Give the folder of a checkout of JSON-Schema-Test-Suite");
const readJson = (path: string) => JSON.parse(Deno.readTextFileSync(path));
const documents = Object.fromEntries(
  filesIn([`${folder}/remotes`], /\.json$/).map((
    path,
  ) => [path.replace(`${folder}/remotes`, "http://localhost:1234"), readJson(path)]),
);

const WAYS: Record<string, (schema: v.Schema) => v.Schema> = {
  "plain": (schema) => schema,
  "compiled": (schema) => v.compile(schema),
  "compiled eagerly": (schema) => v.compile(schema, { eager: true }),
  // The formats of the required cases are annotations.
  "written and read again": (schema) =>
    fromJsonSchema(v.toJsonSchema(schema), { assertFormats: false }),
};

for (const [way, prepare] of Object.entries(WAYS)) {
  let [passed, total] = [0, 0];
  for (const [name, dialect] of Object.entries(DIALECTS)) {
    const files = filesIn([`${folder}/tests/${name}`], /\.json$/).filter((path) =>
      !path.includes("/optional/")
    );
    for (const path of files) {
      for (const group of readJson(path) as Group[]) {
        let schema: v.Schema | undefined;
        for (const { description, data, valid } of group.tests) {
          total++;
          try {
            schema ??= prepare(
              fromJsonSchema(group.schema, { dialect, documents, assertFormats: false }),
            );
            if (schema(data).ok !== valid || v.is(schema, data) !== valid) {
              throw new Error("wrong verdict");
            }
            passed++;
          } catch (error) {
            console.error(`${way}: ${path}: ${group.description}: ${description}: ${error}`);
          }
        }
      }
    }
  }
  console.log(`${way}: ${passed} of ${total}`);
  if (passed < total) Deno.exitCode = 1;
}
