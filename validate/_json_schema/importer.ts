// From the caller's options to the nodes of a document's schemas.
import { misuse, needFunction, needObject } from "../../containers/_misuse.ts";
import { isRecord, tagOf } from "../../containers/_own.ts";
import { newContext } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import { settled } from "../_engine/user_calls.ts";
import { documentNode } from "./document_node.ts";
import { type DialectName, dialectNamed } from "./read/dialects.ts";
import { customFormat, knownFormat } from "./read/formats.ts";
import { subschemaAt } from "./read/read_keywords.ts";
import { Documents, type Target } from "./read/references.ts";
import { strictness } from "./read/strictness.ts";
import { bitOf, NUMERIC, type Shared, STRING } from "./read/subschema.ts";
import { buildNode } from "./run/build.ts";

/** A format of the caller's: the test of a string, or of the type that it names. */
export type Format =
  | ((text: string) => boolean)
  | { type: "string"; test: (text: string) => boolean }
  | { type: "number"; test: (value: number) => boolean };

/** Settings for `fromJsonSchema`. */
export interface FromJsonSchemaOptions<Dialect extends DialectName = DialectName> {
  /** The dialect of a document without `$schema`. Default: `draft-2020-12`. */
  dialect?: Dialect | undefined;
  /** The documents that it refers to, by URI. Nothing is ever downloaded. */
  documents?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> | undefined;
  /** Whether `format` is checked. An unknown format never is. Default: `true`. */
  assertFormats?: boolean | undefined;
  /** Formats of your own, which may replace known ones. */
  formats?: Readonly<Record<string, Format>> | undefined;
  /** Whether the output is a copy with each `default` filled in. Default: `false`. */
  defaults?: boolean | undefined;
  /**
   * Whether to refuse an unknown keyword or format, a keyword that its `type` rules out, and a required
   * key that a closed object forbids. Default: `false`.
   */
  strict?: boolean | undefined;
  /**
   * Whether to read a document as its authors meant it: `nullable: true` allows `null` whatever stands
   * beside it, the keywords beside a `$ref` count before 2019-09 too, and a value may fit several of the
   * options that a `discriminator` picks for it. Default: `false`.
   */
  lenient?: boolean | undefined;
  /** Whether the document's own `errorMessage` and `patternErrorMessage` word its issues. Default: `false`. */
  messages?: boolean | undefined;
  /**
   * Whether a `discriminator` picks the options that apply: those that list the tag, or else the one of its
   * mapping or name. A value may fit several only if one of them is that one, or the only one that
   * lists the tag itself. An option that describes its tag and does not require it passes without. Default: `false`.
   */
  discriminator?: boolean | undefined;
  /** A `readOnly` key is refused in a `request`, and so not required; a `writeOnly` one in a `response`. */
  direction?: "request" | "response" | undefined;
}

function formatsOf(
  caller: string,
  { assertFormats = true, formats = {} }: FromJsonSchemaOptions,
): Shared["formatOf"] {
  needObject(caller, "formats", formats);
  const own = new Map(
    Object.entries(formats).map(([name, format]) => {
      const { type, test } = isRecord(format) ? format : { type: "string", test: format };
      const words = `the format "${name}"`;
      needFunction(caller, words, test);
      if (type !== "string" && type !== "number") {
        misuse(caller, `the type of ${words}`, '"string" or "number"', type, RangeError);
      }
      const accepts = (value: never) => settled(words, (test as (value: never) => unknown)(value));
      return [name, {
        types: type === "number" ? NUMERIC : STRING,
        node: customFormat(name, accepts, type),
      }];
    }),
  );
  return (name, dialect) => assertFormats ? own.get(name) ?? knownFormat(name, dialect) : undefined;
}

/** Checks the options and the document, and gives what all of its subschemas share. */
export function importDocument(
  caller: string,
  document: unknown,
  options: FromJsonSchemaOptions,
  uri?: string,
): Shared {
  const {
    dialect: name = "draft-2020-12",
    documents: others = {},
    direction,
    messages,
    discriminator,
  } = options;
  const dialect = dialectNamed(name) ??
    misuse(caller, "dialect", "the name of a dialect", name, RangeError);
  if (direction !== undefined && direction !== "request" && direction !== "response") {
    misuse(caller, "direction", '"request" or "response"', direction, RangeError);
  }
  needObject(caller, "documents", others);
  const formatOf = formatsOf(caller, options);
  const keywords = [
    ...messages ? ["errorMessage", "patternErrorMessage"] : [],
    ...discriminator ? ["discriminator"] : [],
  ];
  const vet = options.strict ? strictness(keywords, Object.keys(options.formats ?? {})) : undefined;
  const entries = tagOf(others) === "Map" ? others as Map<string, unknown> : Object.entries(others);
  return {
    documents: new Documents(document, entries, {
      caller,
      uri,
      dialect,
      vet,
      discriminates: !!discriminator,
      isLenient: !!options.lenient,
    }),
    formatOf,
    hasMessages: !!messages,
    unsent: direction && (direction === "request" ? "readOnly" : "writeOnly"),
    outermost: { anchors: new Map(), targets: new Map() },
    scopes: new Map(),
    build: buildNode,
    isBeyondJson: false,
    kindOf: bitOf,
    probe: { ...newContext(0), isHalted: false },
    budget: 0,
    verdicts: undefined,
    horizon: Infinity,
  };
}

/** The node of a schema in the document, which has been checked. */
export function nodeOfTarget(target: Target, shared: Shared, fillsDefaults: boolean): Node {
  return documentNode(subschemaAt(target, shared.outermost, shared), fillsDefaults);
}
