// The JSON Schema that another library writes for a schema of its own, as a part of our document.
import { isContainer } from "../../../containers/_kinds.ts";
import { type Dict, getOwn, isRecord } from "../../../containers/_own.ts";
import { keysOfPointer } from "../../../containers/_pointer.ts";
import type { DocumentOutput } from "../../_engine/node.ts";

interface Converter {
  jsonSchema?: Record<"input" | "output", (options: { target: string }) => Dict>;
}

/** The keywords whose values are data, and those that hold schemas by name. */
const DATA = ["const", "enum", "default", "example", "examples"];
const BY_NAME = ["properties", "patternProperties", "dependentSchemas", "dependencies"];

/** The keywords that only the root of a document may have. */
const ROOT_ONLY = ["$schema", "$id", "$defs", "definitions"];

function documentOf(
  standard: Converter,
  side: "input" | "output",
  target: string,
): Dict | undefined {
  try {
    return standard.jsonSchema?.[side]({ target });
  } catch {
    return undefined; // The standard's way to say that it cannot.
  }
}

/** That schema, with each of its own references made one of our definitions. */
export function embedded(
  standard: Converter,
  side: "input" | "output",
  output: DocumentOutput,
): Dict | undefined {
  const document = documentOf(standard, side, output.target);
  if (!isRecord(document)) return undefined;

  function refer(reference: string): unknown {
    const keys = reference[0] === "#"
      ? keysOfPointer(decodeURIComponent(reference.slice(1)))
      : undefined;
    const target = keys?.reduce<unknown>(
      (part, key) => isContainer(part) ? getOwn(part, key) : undefined,
      document,
    );
    return isRecord(target)
      ? output.refer(target, keys!.at(-1), () => copy(target) as Dict).$ref
      : reference;
  }
  function copy(schema: unknown): unknown {
    if (!isRecord(schema)) return Array.isArray(schema) ? schema.map(copy) : schema;
    const entries = Object.entries(schema).filter(([key]) => !ROOT_ONLY.includes(key));
    return Object.fromEntries(entries.map(([key, value]) => {
      if (key === "$ref" && typeof value === "string") return [key, refer(value)];
      if (!BY_NAME.includes(key) || !isRecord(value)) {
        return [key, DATA.includes(key) ? value : copy(value)];
      }
      return [
        key,
        Object.fromEntries(Object.entries(value).map(([name, one]) => [name, copy(one)])),
      ];
    }));
  }
  return copy(document) as Dict;
}
