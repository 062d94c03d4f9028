// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Questo valore non è valido",
  enter: "Inserisci {}",
  things: {
    string: "un testo",
    number: "un numero",
    integer: "un numero intero",
    date: "una data valida",
    email: "un indirizzo email valido",
    url: "un indirizzo web valido",
    e164: "un numero di telefono con prefisso internazionale",
    ipv4: "un indirizzo IPv4",
    ipv6: "un indirizzo IPv6",
    hostname: "un nome host valido",
    iso_time: "un orario valido",
    iso_date_time: "una data e un orario validi",
    iso_duration: "una durata valida",
  },
  limits: ["almeno {}", "al massimo {}", "più di {}", "meno di {}", "esattamente {}"],
  dates: [
    "una data a partire dal {}",
    "una data fino al {}",
    "una data dopo il {}",
    "una data prima del {}",
  ],
  units: ["{} carattere", "{} caratteri", "{} elemento", "{} elementi"],
  codes: {
    missing: "Questo campo è obbligatorio",
    one_of: "Scegli {}",
    tick: "Seleziona questa casella",
    untick: "Lascia vuota questa casella",
    unknown_key: "Questo campo non è consentito",
    unique: "Ogni elemento può comparire una sola volta",
    multiple_of: "Inserisci un multiplo di {}",
    starts_with: "Deve iniziare con «{}»",
    ends_with: "Deve finire con «{}»",
    includes: "Deve contenere «{}»",
    file_type: "Scegli un file di tipo {}",
    file_size: "Scegli un file di al massimo {}",
    json: "Inserisci un JSON valido",
    too_many_issues: "Ci sono altri errori",
  },
};

/**
 * Words an issue in Italian, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { it } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: it });
 * assertEquals(issues?.[0].message, "Questo campo è obbligatorio");
 * ```
 */
export function it(issue: Issue): string {
  return wordIssue(issue, "it", PHRASES);
}
