// OpenAPI 3.0 allows no key in a schema but its own, and extensions.
import type { Dict } from "../../../containers/_own.ts";

const OWN_KEYS = "$ref title description type format default example enum multipleOf maximum " +
  "exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern items maxItems minItems " +
  "uniqueItems properties additionalProperties maxProperties minProperties required allOf oneOf anyOf " +
  "not nullable discriminator readOnly writeOnly xml externalDocs deprecated";

/** Annotations, with `x-` before each key that OpenAPI 3.0 lacks. */
export function withExtensionKeys(annotations: Dict): Dict {
  const own = OWN_KEYS.split(" ");
  return Object.fromEntries(
    Object.entries(annotations).map((
      [key, value],
    ) => [own.includes(key) || key.startsWith("x-") ? key : `x-${key}`, value]),
  );
}
