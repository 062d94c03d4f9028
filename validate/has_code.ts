import { needObject } from "../containers/_misuse.ts";
import type { Issue } from "./types.ts";

/** The parameters that a built-in issue has beside the usual fields, by its code. */
export interface IssueParameters {
  /** `wanted` is the first type that would do, where `expected` says more than its name. */
  type: { wanted?: string };
  /** In a document's issue, `requiredBy` is the key that asks for the absent one. */
  missing: { requiredBy?: string };
  /** `suggestion` is a known key that is a slip away, in a document's issue. */
  unknown_key: { suggestion?: string };
  /** The choices, as JSON data. */
  one_of: { options: readonly unknown[]; suggestion?: string };
  /** A limit is text if it is a bigint, a date or infinite. A date has the `timeZone` of a `coerce`. */
  min: { min: number | string; timeZone?: string };
  /** As for `min`. */
  max: { max: number | string; timeZone?: string };
  /** As for `min`. */
  gt: { gt: number | string; timeZone?: string };
  /** As for `min`. */
  lt: { lt: number | string; timeZone?: string };
  /** The step is text if it is a bigint. */
  multiple_of: { step: number | string };
  /** The least length. */
  min_length: { min: number };
  /** The greatest length. */
  max_length: { max: number };
  /** The exact length. */
  length: { length: number };
  /** The regex, as it prints. */
  regex: { pattern: string };
  /** The text that was wanted. */
  starts_with: { text: string };
  /** As for `starts_with`. */
  ends_with: { text: string };
  /** As for `starts_with`. */
  includes: { text: string };
  /** The media types. */
  file_type: { types: string[] };
  /** The most bytes. */
  file_size: { maxSize: number };
  /** `fields` are the keys of a `checkFields`. */
  check: { fields?: string[] };
  /** As for `type`. */
  coerce: { wanted?: string };
  /** Bytes that are no text have no position. */
  json: { line?: number; column?: number; cause?: string };
  /** Where the key is written the second time. */
  duplicate_key: { line: number; column: number };
  /** The keys that made it fit several options, if keys did. */
  ambiguous: { keys?: string[] };
  /** The keys that may not be there, if keys are what is excluded. */
  not: { keys?: string[] };
  /** How many items must match. */
  contains: { min: number; max?: number };
  /** The fewest keys. */
  min_keys: { min: number };
  /** The most keys. */
  max_keys: { max: number };
  /** The name of the format. */
  format: { format: string };
  /** The methods that the path has. */
  method: { allow: string[] };
  /** How `WWW-Authenticate` asks for the credentials that would do. */
  unauthorized: { challenges: string[] };
  /** The media types that would do. */
  media_type: { types: string[] };
  /** The most bytes. */
  too_large: { maxSize: number };
}

/** The code of a built-in issue. */
export type IssueCode =
  | keyof IssueParameters
  | "integer"
  | "safe_integer"
  | "non_empty"
  | "unique"
  | "unique_by"
  | "template"
  | "custom"
  | "union"
  | "conflict"
  | "transform"
  | "standard"
  | "schema"
  | "too_deep"
  | "too_many_issues"
  | "route"
  | "status"
  | "email"
  | "url"
  | "uuid"
  | "ipv4"
  | "ipv6"
  | "hostname"
  | "cidr"
  | "mac"
  | "e164"
  | "iso_date"
  | "iso_time"
  | "iso_date_time"
  | "iso_duration"
  | "base64"
  | "base64url"
  | "hex"
  | "ulid"
  | "jwt"
  | "cuid2"
  | "nanoid";

/**
 * Whether an issue has this code. It narrows a built-in one to its own parameters.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const message = (issue: v.Issue) => v.hasCode(issue, "min_length") ? `Over ${issue.min - 1}, please` : undefined;
 * const { issues } = v.safeParse(v.pipe(v.string(), v.minLength(3)), "Al", { message });
 * assertEquals(issues?.[0].message, "Over 2, please");
 * ```
 */
export function hasCode<Code extends IssueCode | (string & NonNullable<unknown>)>(
  issue: Issue,
  code: Code,
): issue is
  & Issue
  & { code: Code }
  & (Code extends keyof IssueParameters ? IssueParameters[Code] : unknown) {
  needObject("hasCode", "issue", issue);
  return issue.code === code;
}
