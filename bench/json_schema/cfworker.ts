import { format, Validator } from "@cfworker/json-schema";

for (const name of Object.keys(format)) delete format[name];

export function plain(document) {
  const validator = new Validator(document, document.$schema?.includes("2020") ? "2020-12" : "7");
  return (value) => validator.validate(value).valid;
}
