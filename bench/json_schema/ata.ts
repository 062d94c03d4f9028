import { Validator } from "ata-validator";

export function compiled(document) {
  const validator = new Validator(document, { useDefaults: false, assertFormat: false });
  return (value) => validator.isValidObject(value);
}

export const plain = compiled;
