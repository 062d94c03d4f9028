import { fromJsonSchema } from "../../validate/json_schema.ts";
import * as v from "../../validate/mod.ts";

const read = (document) => fromJsonSchema(document, { assertFormats: false });

export const compiled = (document) => v.guard(v.compile(read(document)));
export const plain = (document) => v.guard(read(document));
