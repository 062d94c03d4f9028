import { Format } from "typebox/format";
import { Check, Compile } from "typebox/schema";

Format.Clear();

export function compiled(document) {
  const validator = Compile(document);
  return (value) => validator.Check(value);
}

export const plain = (document) => (value) => Check(document, value);
