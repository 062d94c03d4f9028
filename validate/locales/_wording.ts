// What the languages share: which phrase an issue gets, and how its parameter is written.
import type { Issue } from "../mod.ts";

/** The phrases of one language. In each, `{}` stands for a parameter. */
export interface Phrases {
  /** For any issue that has no phrase of its own. */
  invalid: string;
  /** Asks for one of the `things`, or for a limit. */
  enter: string;
  /** By the code of a format, or by the type that an issue wanted. */
  things: Record<
    | "string"
    | "number"
    | "integer"
    | "date"
    | "email"
    | "url"
    | "e164"
    | "ipv4"
    | "ipv6"
    | "hostname"
    | "iso_time"
    | "iso_date_time"
    | "iso_duration",
    string
  >;
  /** The amounts of a limit: at least, at most, more than, less than, exactly. */
  limits: [min: string, max: string, gt: string, lt: string, length: string];
  /** The first four again, for a date. */
  dates: [min: string, max: string, gt: string, lt: string];
  /** One and several characters, then one and several items. */
  units: [string, string, string, string];
  /** By code. `tick` and `untick` are for a choice of nothing but `true`, or `false`. */
  codes: Record<
    | "missing"
    | "one_of"
    | "tick"
    | "untick"
    | "unknown_key"
    | "unique"
    | "multiple_of"
    | "starts_with"
    | "ends_with"
    | "includes"
    | "file_type"
    | "file_size"
    | "json"
    | "too_many_issues",
    string
  >;
}

const DAY = 86_400_000;
const LIMITS = ["min", "max", "gt", "lt", "length"];

/** Codes that read like another. */
const ALIKE: Record<string, string> = {
  non_empty: "missing",
  unique_by: "unique",
  duplicate_key: "unique",
  too_large: "file_size",
  media_type: "file_type",
  safe_integer: "integer",
  bigint: "integer",
  iso_date: "date",
};

/** What the phrase of an issue without a limit is listed under. */
function phraseNameOf({ code, wanted, expected, options }: Issue): string {
  // Without a `wanted`, what such an issue expected is the bare name of a type.
  if (code === "type" || code === "coerce") return wanted as string ?? expected;
  const [only, ...others] = code === "one_of" && Array.isArray(options) ? options : [];
  if (typeof only !== "boolean" || others.length) return code;
  return only ? "tick" : "untick";
}

/** Words an issue in the language that has this tag. */
export function wordIssue(
  issue: Issue,
  tag: string,
  { invalid, enter, things, limits, dates, units, codes }: Phrases,
): string {
  const fill = (phrase: string, text: unknown) => phrase.replace("{}", () => text as string);
  const number = (value: unknown, options?: object) =>
    new Intl.NumberFormat(tag, { maximumFractionDigits: 20, ...options })
      .format(value as number);

  const index = LIMITS.findIndex((name) => name in issue);
  if (index >= 0 && issue.code !== "contains") {
    const limit = issue[LIMITS[index]!];
    if (issue.received === "Date") {
      const hasTime = issue.timeZone || Date.parse(limit as string) % DAY;
      const day = new Date(limit as string).toLocaleString(tag, {
        dateStyle: "long",
        timeStyle: hasTime ? "long" : undefined,
        timeZone: issue.timeZone as string ?? "UTC",
      });
      return fill(enter, fill(dates[index]!, day));
    }
    const amount = limits[index]!;
    if (issue.code === LIMITS[index] && issue.code !== "length") {
      return fill(enter, fill(amount, number(limit)));
    }
    const form = new Intl.PluralRules(tag).select(limit as number) === "one" ? 0 : 1;
    const unit = units[form + (issue.received === "string" ? 0 : 2)]!;
    return fill(enter, fill(amount, fill(unit, number(limit))));
  }

  const name = phraseNameOf(issue);
  const [thing, phrase] = [things, codes].map((
    table: Record<string, unknown>,
  ) => table[ALIKE[name] ?? name]);
  if (typeof thing === "string") return fill(enter, thing);
  if (typeof phrase !== "string" || "maxFields" in issue) return invalid;
  const { options = issue.types, step, maxSize, text } = issue as Issue & {
    options?: unknown[];
    maxSize?: number;
  };
  if (Array.isArray(options)) {
    const names = options.slice(0, 10).map((one) =>
      typeof one === "object" ? JSON.stringify(one) : `${one}`
    );
    return fill(
      phrase,
      new Intl.ListFormat(tag, { type: "disjunction" }).format(
        options.length > 10 ? [...names, "…"] : names,
      ),
    );
  }
  if (maxSize === undefined) return fill(phrase, text ?? number(step));
  return fill(
    phrase,
    maxSize < 1e6
      ? number(maxSize / 1e3, { style: "unit", unit: "kilobyte" })
      : number(maxSize / 1e6, { style: "unit", unit: "megabyte" }),
  );
}
