// What holds for every node of a kind. Whoever walks a schema asks here, and has no list of its own.
// A union needs only the two small tables, so they stand apart, and its bundle leaves the third out.
import type { Description, Node } from "./node.ts";

/**
 * How the input of a wrapper gets to the one schema that it holds:
 *
 * - `invisibly`: as it is, and the wrapper changes nothing.
 * - `plainly`: as it is, but for `null` or `undefined`.
 * - `leniently`: the wrapper takes more than the schema, but wants the same.
 * - `converted`: what the wrapper takes is something else.
 */
export type Wrapping = "invisibly" | "plainly" | "leniently" | "converted";

type WrapperKind = Extract<Description, { inner: Node }>["kind"] | "lazy";

/** It has a row for each kind that holds one schema. */
export const WRAPS: Record<WrapperKind, Wrapping> & Partial<Record<Node["kind"], Wrapping>> = {
  lazy: "invisibly",
  compiled: "invisibly",
  allow: "plainly",
  required: "plainly",
  default: "plainly",
  inputDefault: "plainly",
  fallback: "leniently",
  coerce: "leniently",
  strictOutput: "leniently",
  preprocess: "converted",
  json: "converted",
  env: "converted",
};

/** The kinds of value, by `typeOf`, that a node may accept. With no row, it is tried on any. */
export const TAKES: Partial<Record<Node["kind"], readonly string[]>> = {
  string: ["string"],
  number: ["number"],
  boolean: ["boolean"],
  bigint: ["bigint"],
  symbol: ["symbol"],
  date: ["object"],
  file: ["object"],
  instance: ["object", "array", "function"],
  template: ["string"],
  never: [],
  object: ["object"],
  record: ["object"],
  map: ["object"],
  set: ["object"],
  array: ["array"],
  tuple: ["array"],
  json: ["string", "object"],
};

export interface Traits {
  /** It may give something other than it got, apart from what its children do. */
  changesValue?: true;
  /** It may answer with a promise. */
  waits?: true;
  /** It hands its value to code that is not ours. */
  callsUser?: true;
  /** It follows a schema in a pipe, and cannot stand alone. */
  isStep?: true;
}

export const TRAITS: Record<Node["kind"], Traits> = {
  string: {},
  number: {},
  boolean: {},
  bigint: {},
  symbol: {},
  date: {},
  file: {},
  instance: {},
  template: {},
  never: {},
  literal: {},
  unknown: {},
  jsonValue: {},
  custom: { callsUser: true },
  standard: { callsUser: true, changesValue: true, waits: true },
  opaque: { changesValue: true },
  document: { changesValue: true },

  object: { changesValue: true },
  record: {},
  map: {},
  set: {},
  array: {},
  tuple: {},
  union: {},
  intersection: {},
  pipe: {},

  lazy: {},
  compiled: {},
  allow: {},
  required: {},
  default: { changesValue: true },
  inputDefault: { changesValue: true },
  fallback: { changesValue: true },
  coerce: { changesValue: true },
  strictOutput: { changesValue: true },
  preprocess: { changesValue: true, callsUser: true },
  json: { changesValue: true },
  env: { changesValue: true },

  check: { isStep: true },
  unique: { isStep: true },
  note: { isStep: true },
  keyword: { isStep: true },
  predicate: { isStep: true, callsUser: true },
  fields: { isStep: true, callsUser: true },
  asyncFields: { isStep: true, callsUser: true, waits: true },
  uniqueBy: { isStep: true, callsUser: true },
  refine: { isStep: true, callsUser: true },
  async: { isStep: true, callsUser: true, changesValue: true, waits: true },
  transform: { isStep: true, callsUser: true, changesValue: true },
  attempt: { isStep: true, callsUser: true, changesValue: true },
};

/** The trait `changesValue`, for one node. An async check does not, nor an object that drops no key. */
export function changesValue(node: Node): boolean {
  const keepsAll = node.keepsValue || (node.kind === "object" && node.otherKeys);
  return !!TRAITS[node.kind].changesValue && !keepsAll;
}
