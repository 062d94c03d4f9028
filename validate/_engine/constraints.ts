// What each built-in check asks, as data. JSON Schema and test data switch over all of them, so the
// compiler lists those two places for a new check. A new format needs only its code here.

/** The codes of the string formats. */
export type FormatCode =
  | "email"
  | "url"
  | "uuid"
  | "ipv4"
  | "ipv6"
  | "hostname"
  | "iso_date"
  | "iso_time"
  | "iso_date_time"
  | "iso_duration"
  | "base64"
  | "base64url"
  | "hex"
  | "ulid"
  | "e164"
  | "jwt"
  | "cuid2"
  | "nanoid"
  | "cidr"
  | "mac"
  // Any other format of an imported JSON Schema.
  | "format";

/** The codes of the checks that look at nothing but a length. */
export type LengthCode = "min_length" | "max_length" | "length";

/** The JSON Schema keywords that say what a format says. */
export interface FormatKeywords {
  format?: string;
  pattern?: string;
}

/** The code of a check, and its argument. The limit for a date is the Date. */
export type Constraint =
  | { code: "min" | "max" | "gt" | "lt"; argument: number | bigint | Date }
  | { code: "integer" | "safe_integer" | "non_empty"; argument: undefined }
  | { code: "multiple_of"; argument: number | bigint }
  | { code: LengthCode; argument: number }
  | { code: "regex"; argument: RegExp }
  | { code: "starts_with" | "ends_with" | "includes"; argument: string }
  | { code: FormatCode; argument: FormatKeywords };

/** The least and the most that a check allows of a length, if that is what it looks at. */
export function lengthsOf(check: Constraint): { min?: number; max?: number } | undefined {
  if (check.code === "non_empty") return { min: 1 };
  if (check.code === "length") return { min: check.argument, max: check.argument };
  if (check.code === "min_length") return { min: check.argument };
  if (check.code === "max_length") return { max: check.argument };
  return undefined;
}
