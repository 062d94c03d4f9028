// Lets a document's schemas judge the two things that a message can hold and JSON cannot: bytes, and an
// integer too large for a number. Each is judged as itself, so nothing has to stand in for it.
import { plain } from "../_engine/boundary.ts";
import { mustStop } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import { surePartsOf } from "../_json_schema/read/read_keywords.ts";
import {
  ANY,
  bitOf,
  type KeywordCheck,
  type Shared,
  STRING,
  type Subschema,
  WHOLE,
} from "../_json_schema/read/subschema.ts";
import { applicatorNodes } from "../_json_schema/run/applicators.ts";
import { buildNode } from "../_json_schema/run/build.ts";
import { call, keywordNode, need } from "../_json_schema/run/emitting.ts";
import { typesOf } from "../_json_schema/run/meant_option.ts";
import { typeRule, valuesRule } from "../_json_schema/run/rules.ts";
import { passes, reportKeyword } from "../_json_schema/run/visit.ts";
import { isBinary, isInt64 } from "./shape.ts";

interface Content {
  bytes: Uint8Array;
  /** Whether it has a structure that is not read here, such as XML, and so is not checked. */
  isOpaque: boolean;
  text?: string;
}

/** A `File` gives its bytes only to those who wait, and a schema does not. */
const contents = /* @__PURE__ */ new WeakMap<object, Content>();

const contentOf = (value: unknown) => contents.get(value as object);

/** Makes a file, or the bytes of a body, a value that a schema takes for a string of those bytes. */
export function asBytes<T extends object>(value: T, bytes: Uint8Array, isOpaque = false): T {
  contents.set(value, { bytes, isOpaque });
  return value;
}

/** Bytes as UTF-8, or else as one character for each. */
export function looseTextOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    let text = "";
    for (let at = 0; at < bytes.length; at += 8192) {
      text += String.fromCharCode(...bytes.subarray(at, at + 8192));
    }
    return text;
  }
}

const textOf = (content: Content) => content.text ??= looseTextOf(content.bytes);

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

function kindOf(value: unknown): number {
  if (typeof value === "bigint") return WHOLE;
  return contentOf(value) ? STRING : bitOf(value);
}

/** Whether a subschema is an option for text, beside one for bytes. */
function isOptionForText(schema: Subschema): boolean {
  const { keyword, parent } = schema;
  if (keyword !== "oneOf" && keyword !== "anyOf") return false;
  const isForBytes = (option: Subschema) => surePartsOf(option).some(isBinary);
  return typesOf(schema) !== ANY && !isForBytes(schema) &&
    parent!.applicators![keyword]!.some(isForBytes);
}

function isListed({ isAllowed }: Subschema, value: unknown): boolean {
  if (typeof value !== "bigint") return isAllowed!(textOf(contentOf(value)!));
  const near = Number(value);
  return Number.isFinite(near) && BigInt(near) === value && isAllowed!(near);
}

function passesCheck(schema: Subschema, { keyword, node }: KeywordCheck, value: unknown): boolean {
  const accepts = node.accepts as (value: unknown) => unknown;
  if (typeof value === "bigint") {
    if (keyword !== "format") return !!accepts(value);
    return isInt64(schema) ? fitsInt64(value) : !!accepts(Number(value));
  }
  const content = contentOf(value)!;
  return !!accepts(keyword.endsWith("Length") ? content.bytes : textOf(content));
}

/** The run of a subschema on bytes or a bigint. */
function runBeyond(schema: Subschema): Runner {
  const { types, values, checks = [], applicators } = schema;
  const applied = applicators ? applicatorNodes(schema).map((node) => plain(node)) : [];
  return (value, context, depth) => {
    if (contentOf(value)?.isOpaque) return;
    const kind = kindOf(value);
    if (!(types & kind) || (kind === STRING && isOptionForText(schema))) {
      return reportKeyword(context, schema, "type", typeRule(typesOf(schema)), value);
    }
    if (values && !isListed(schema, value)) {
      return reportKeyword(context, schema, "enum", valuesRule(values), value);
    }
    for (const check of checks) {
      if (!(check.types & kind) || passesCheck(schema, check, value)) continue;
      reportKeyword(context, schema, check.keyword, check.node, value);
      if (mustStop(context)) return;
    }
    for (const run of applied) if (!mustStop(context)) run(value, context, depth, true);
  };
}

function build(schema: Subschema): Node {
  const node = buildNode(schema);
  if (schema.alias || !schema.types) return node;
  const run = plain(node);
  let beyond: Runner | undefined;
  return keywordNode(
    (value, context, depth) => {
      const isJson = typeof value === "object" ? !contentOf(value) : typeof value !== "bigint";
      return (isJson ? run : beyond ??= runBeyond(schema))(value, context, depth, true);
    },
    (place, gen) => need(call(passes, schema, place, gen)),
  );
}

/** Makes the schemas of a document that has just been imported take bytes and bigints. */
export function goBeyondJson(shared: Shared): Shared {
  return Object.assign(shared, { build, kindOf, isBeyondJson: true });
}
