import { validator } from "@exodus/schemasafe";

export const compiled = (document) =>
  validator(document, { mode: "spec", isJSON: true, formatAssertion: false });
