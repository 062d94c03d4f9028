import { misuse } from "../containers/_misuse.ts";
import { isRecord } from "../containers/_own.ts";
import { nodeOf } from "./_engine/boundary.ts";
import type { Node } from "./_engine/node.ts";
import { choice, settingsOf } from "./_json_schema/write/document.ts";
import { Writer } from "./_json_schema/write/writer.ts";
import type { JsonSchemaOptions } from "./to_json_schema.ts";
import type { Schema } from "./types.ts";

/** Settings for {@linkcode toComponents}. */
export interface ComponentsOptions
  extends Pick<JsonSchemaOptions, "io" | "unrepresentable" | "override"> {
  /** Default: `openapi-3.1`. */
  target?: "openapi-3.1" | "openapi-3.0" | undefined;
}

/**
 * The `components` of an OpenAPI document. Each name, and each `id` of a `meta`, is written once and
 * referred to. A check that OpenAPI cannot say is left out, a date is a string, and a tagged union has
 * a `discriminator`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = v.object({ name: v.string() });
 * const { schemas } = v.toComponents({ Boat, Fleet: v.array(Boat) });
 * assertEquals(schemas.Fleet, { type: "array", items: { $ref: "#/components/schemas/Boat" } });
 * ```
 */
export function toComponents(
  schemas: Readonly<Record<string, Schema<unknown, unknown>>>,
  options?: ComponentsOptions,
): { schemas: Record<string, Record<string, unknown>> } {
  const caller = "toComponents";
  if (!isRecord(schemas)) misuse(caller, "schemas", "an object of schemas", schemas);
  const version = choice(caller, "target", options?.target, ["openapi-3.1", "openapi-3.0"]);
  const target = version === "openapi-3.0" ? version : "draft-2020-12";
  const unrepresentable = options?.unrepresentable ?? "loosen";
  const settings = settingsOf(
    caller,
    { ...options, target, unrepresentable, dates: "string" },
    false,
  );
  const roots = Object.entries(schemas).map((
    [name, schema],
  ): [string, Node] => [name, nodeOf(caller, `key "${name}"`, schema)]);
  return { schemas: new Writer({ ...settings, tagged: "discriminator" }).components(roots) };
}
