// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Deze waarde is ongeldig",
  enter: "Vul {} in",
  things: {
    string: "tekst",
    number: "een getal",
    integer: "een geheel getal",
    date: "een geldige datum",
    email: "een geldig e-mailadres",
    url: "een geldig webadres",
    e164: "een telefoonnummer met landcode",
    ipv4: "een IPv4-adres",
    ipv6: "een IPv6-adres",
    hostname: "een geldige hostnaam",
    iso_time: "een geldige tijd",
    iso_date_time: "een geldige datum en tijd",
    iso_duration: "een geldige duur",
  },
  limits: ["minstens {}", "hoogstens {}", "meer dan {}", "minder dan {}", "precies {}"],
  dates: ["een datum vanaf {}", "een datum tot en met {}", "een datum na {}", "een datum vóór {}"],
  units: ["{} teken", "{} tekens", "{} item", "{} items"],
  codes: {
    missing: "Dit veld is verplicht",
    one_of: "Kies {}",
    tick: "Vink dit vakje aan",
    untick: "Laat dit vakje leeg",
    unknown_key: "Dit veld is niet toegestaan",
    unique: "Elk item mag maar één keer voorkomen",
    multiple_of: "Vul een veelvoud van {} in",
    starts_with: "Moet beginnen met ‘{}’",
    ends_with: "Moet eindigen op ‘{}’",
    includes: "Moet ‘{}’ bevatten",
    file_type: "Kies een bestand van het type {}",
    file_size: "Kies een bestand van hoogstens {}",
    json: "Vul geldige JSON in",
    too_many_issues: "Er zijn meer fouten",
  },
};

/**
 * Words an issue in Dutch, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { nl } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: nl });
 * assertEquals(issues?.[0].message, "Dit veld is verplicht");
 * ```
 */
export function nl(issue: Issue): string {
  return wordIssue(issue, "nl", PHRASES);
}
