// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Dieser Wert ist ungültig",
  enter: "Geben Sie {} ein",
  things: {
    string: "einen Text",
    number: "eine Zahl",
    integer: "eine ganze Zahl",
    date: "ein gültiges Datum",
    email: "eine gültige E-Mail-Adresse",
    url: "eine gültige Webadresse",
    e164: "eine Telefonnummer mit Ländervorwahl",
    ipv4: "eine IPv4-Adresse",
    ipv6: "eine IPv6-Adresse",
    hostname: "einen gültigen Hostnamen",
    iso_time: "eine gültige Uhrzeit",
    iso_date_time: "ein gültiges Datum mit Uhrzeit",
    iso_duration: "eine gültige Dauer",
  },
  limits: ["mindestens {}", "höchstens {}", "mehr als {}", "weniger als {}", "genau {}"],
  dates: [
    "ein Datum ab dem {}",
    "ein Datum bis zum {}",
    "ein Datum nach dem {}",
    "ein Datum vor dem {}",
  ],
  units: ["{} Zeichen", "{} Zeichen", "{} Eintrag", "{} Einträge"],
  codes: {
    missing: "Dieses Feld ist erforderlich",
    one_of: "Wählen Sie {}",
    tick: "Kreuzen Sie dieses Feld an",
    untick: "Lassen Sie dieses Kästchen leer",
    unknown_key: "Dieses Feld ist nicht erlaubt",
    unique: "Jeder Eintrag darf nur einmal vorkommen",
    multiple_of: "Geben Sie ein Vielfaches von {} ein",
    starts_with: "Muss mit „{}“ beginnen",
    ends_with: "Muss mit „{}“ enden",
    includes: "Muss „{}“ enthalten",
    file_type: "Wählen Sie eine Datei vom Typ {}",
    file_size: "Wählen Sie eine Datei mit höchstens {}",
    json: "Geben Sie gültiges JSON ein",
    too_many_issues: "Es gibt weitere Fehler",
  },
};

/**
 * Words an issue in German, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { de } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: de });
 * assertEquals(issues?.[0].message, "Dieses Feld ist erforderlich");
 * ```
 */
export function de(issue: Issue): string {
  return wordIssue(issue, "de", PHRASES);
}
