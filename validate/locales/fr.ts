// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Cette valeur n’est pas valide",
  enter: "Saisissez {}",
  things: {
    string: "du texte",
    number: "un nombre",
    integer: "un nombre entier",
    date: "une date valide",
    email: "une adresse e-mail valide",
    url: "une adresse web valide",
    e164: "un numéro de téléphone avec l’indicatif du pays",
    ipv4: "une adresse IPv4",
    ipv6: "une adresse IPv6",
    hostname: "un nom d’hôte valide",
    iso_time: "une heure valide",
    iso_date_time: "une date et une heure valides",
    iso_duration: "une durée valide",
  },
  limits: ["au moins {}", "au plus {}", "plus de {}", "moins de {}", "exactement {}"],
  dates: [
    "une date à partir du {}",
    "une date jusqu’au {}",
    "une date après le {}",
    "une date avant le {}",
  ],
  units: ["{} caractère", "{} caractères", "{} élément", "{} éléments"],
  codes: {
    missing: "Ce champ est obligatoire",
    one_of: "Choisissez {}",
    tick: "Cochez cette case",
    untick: "Ne cochez pas cette case",
    unknown_key: "Ce champ n’est pas autorisé",
    unique: "Chaque élément doit être unique",
    multiple_of: "Saisissez un multiple de {}",
    starts_with: "Doit commencer par « {} »",
    ends_with: "Doit se terminer par « {} »",
    includes: "Doit contenir « {} »",
    file_type: "Choisissez un fichier de type {}",
    file_size: "Choisissez un fichier de {} au plus",
    json: "Saisissez du JSON valide",
    too_many_issues: "Il y a d’autres erreurs",
  },
};

/**
 * Words an issue in French, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { fr } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: fr });
 * assertEquals(issues?.[0].message, "Ce champ est obligatoire");
 * ```
 */
export function fr(issue: Issue): string {
  return wordIssue(issue, "fr", PHRASES);
}
