import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "This value is not valid",
  enter: "Enter {}",
  things: {
    string: "text",
    number: "a number",
    integer: "a whole number",
    date: "a valid date",
    email: "a valid email address",
    url: "a valid web address",
    e164: "a phone number with its country code",
    ipv4: "an IPv4 address",
    ipv6: "an IPv6 address",
    hostname: "a valid host name",
    iso_time: "a valid time",
    iso_date_time: "a valid date and time",
    iso_duration: "a valid duration",
  },
  limits: ["at least {}", "at most {}", "more than {}", "less than {}", "exactly {}"],
  dates: ["a date on or after {}", "a date on or before {}", "a date after {}", "a date before {}"],
  units: ["{} character", "{} characters", "{} item", "{} items"],
  codes: {
    missing: "This field is required",
    one_of: "Choose {}",
    tick: "Tick this box",
    untick: "Leave this box unticked",
    unknown_key: "This field is not allowed",
    unique: "Each entry may appear only once",
    multiple_of: "Enter a multiple of {}",
    starts_with: "Start with “{}”",
    ends_with: "End with “{}”",
    includes: "Include “{}”",
    file_type: "Choose a file of type {}",
    file_size: "Choose a file of at most {}",
    json: "Enter valid JSON",
    too_many_issues: "There are more errors",
  },
};

/**
 * Words an issue in English, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { en } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: en });
 * assertEquals(issues?.[0].message, "This field is required");
 * ```
 */
export function en(issue: Issue): string {
  return wordIssue(issue, "en", PHRASES);
}
