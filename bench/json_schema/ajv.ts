import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";

export function compiled(document) {
  const Dialect = document.$schema?.includes("2020") ? Ajv2020 : Ajv;
  const options = { strict: false, validateFormats: false, validateSchema: false, logger: false };
  return new Dialect(options).compile(document);
}
