// From the caller's options to a written document.
import { misuse, needFunction } from "../../../containers/_misuse.ts";
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { seenThrough } from "../../_engine/graph.ts";
import type { Node } from "../../_engine/node.ts";
import { publicSchemaOf } from "../../_nodes/faces.ts";
import { forProvider } from "./providers.ts";
import { Writer } from "./writer.ts";
import type { WriteSettings } from "./writing.ts";

/** The value of an option, or its first choice. */
export function choice<T extends string>(
  caller: string,
  name: string,
  value: string | undefined,
  choices: T[],
): T {
  if (value === undefined || choices.includes(value as T)) return value as T ?? choices[0];
  throw new RangeError(
    `Cannot call ${caller}: ${name} must be one of ${choices.join(", ")}, received ${value}`,
  );
}

/** The options of any function that writes, as the caller gave them. */
export interface WriteOptions {
  target?: string | undefined;
  io?: string | undefined;
  unrepresentable?: string | undefined;
  dates?: string | undefined;
  unions?: string | undefined;
  override?: ((schema: never) => Dict | undefined | void) | undefined;
}

/** The caller's `override`, asked about nodes. */
function overrideOf(caller: string, { override }: WriteOptions): WriteSettings["override"] {
  if (override === undefined) return undefined;
  needFunction(caller, "override", override);
  return (node) => {
    const own = override(publicSchemaOf<never>(node));
    return own === undefined || isRecord(own)
      ? own as Dict | undefined
      : misuse(caller, "what override gives", "an object or undefined", own);
  };
}

export function settingsOf(
  caller: string,
  options: WriteOptions,
  isShared: boolean,
): WriteSettings {
  const target = choice(caller, "target", options.target, [
    "draft-2020-12",
    "draft-07",
    "openapi-3.0",
  ]);
  return {
    caller,
    target,
    isShared,
    isStrict: false,
    isInput: choice(caller, "io", options.io, ["input", "output"]) === "input",
    unrepresentable: choice(caller, "unrepresentable", options.unrepresentable, [
      "throw",
      "loosen",
      "any",
    ]),
    writesDates: !!options.dates && !!choice(caller, "dates", options.dates, ["string"]),
    tagged: choice(caller, "unions", options.unions, ["anyOf", "oneOf"]),
    override: overrideOf(caller, options),
  };
}

/** The document of a node. */
export function documentOf(node: Node, settings: WriteSettings): Dict {
  const { target, isInput, caller } = settings;
  const outer = seenThrough(node);
  const isStrict = isInput && outer.kind === "strictOutput";
  const written = new Writer({ ...settings, isStrict }).document(node);
  const document = isStrict ? forProvider(written, outer.provider, caller) : written;
  if (target === "openapi-3.0") return document;
  const $schema = target === "draft-07"
    ? "http://json-schema.org/draft-07/schema#"
    : "https://json-schema.org/draft/2020-12/schema";
  return { $schema, ...document };
}
