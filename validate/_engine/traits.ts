// What holds for every node of a kind. Whoever walks a schema asks here, and has no list of its own.
import type { Node } from "./node.ts";

/**
 * How the input of a wrapper gets to the one schema that it holds:
 *
 * - `invisibly`: as it is, and the wrapper changes nothing.
 * - `plainly`: as it is, but for `null` or `undefined`.
 * - `leniently`: the wrapper takes more than the schema, but wants the same.
 * - `converted`: what the wrapper takes is something else.
 */
export type Wrapping = "invisibly" | "plainly" | "leniently" | "converted";

export interface Traits {
  /** The kinds of value, by `typeOf`, that it may accept. Default: any, as far as can be told. */
  takes?: readonly string[];
  wraps?: Wrapping;
  /** It has a meaning for an absent key, whatever it holds. `absenceOf` answers for one node. */
  fillsAbsent?: true;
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
  string: { takes: ["string"] },
  number: { takes: ["number"] },
  boolean: { takes: ["boolean"] },
  bigint: { takes: ["bigint"] },
  symbol: { takes: ["symbol"] },
  date: { takes: ["object"] },
  file: { takes: ["object"] },
  instance: { takes: ["object", "array", "function"] },
  template: { takes: ["string"] },
  never: { takes: [] },
  literal: {},
  unknown: {},
  jsonValue: {},
  custom: { callsUser: true },
  standard: { callsUser: true, changesValue: true, waits: true, fillsAbsent: true },
  opaque: { changesValue: true },
  document: { changesValue: true },

  object: { takes: ["object"], changesValue: true },
  record: { takes: ["object"] },
  map: { takes: ["object"] },
  set: { takes: ["object"] },
  array: { takes: ["array"] },
  tuple: { takes: ["array"] },
  union: {},
  intersection: {},
  pipe: {},

  lazy: { wraps: "invisibly" },
  compiled: { wraps: "invisibly" },
  allow: { wraps: "plainly" },
  required: { wraps: "plainly" },
  default: { wraps: "plainly", changesValue: true, fillsAbsent: true },
  inputDefault: { wraps: "plainly", changesValue: true, fillsAbsent: true },
  fallback: { wraps: "leniently", changesValue: true, fillsAbsent: true },
  coerce: { wraps: "leniently", changesValue: true },
  strictOutput: { wraps: "leniently", changesValue: true },
  preprocess: { wraps: "converted", changesValue: true, fillsAbsent: true, callsUser: true },
  json: { wraps: "converted", changesValue: true, takes: ["string", "object"] },
  env: { wraps: "converted", changesValue: true },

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
