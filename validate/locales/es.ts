// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Este valor no es válido",
  enter: "Introduce {}",
  things: {
    string: "un texto",
    number: "un número",
    integer: "un número entero",
    date: "una fecha válida",
    email: "un correo electrónico válido",
    url: "una dirección web válida",
    e164: "un teléfono con prefijo de país",
    ipv4: "una dirección IPv4",
    ipv6: "una dirección IPv6",
    hostname: "un nombre de host válido",
    iso_time: "una hora válida",
    iso_date_time: "una fecha y hora válidas",
    iso_duration: "una duración válida",
  },
  limits: ["al menos {}", "como máximo {}", "más de {}", "menos de {}", "exactamente {}"],
  dates: [
    "una fecha a partir del {}",
    "una fecha hasta el {}",
    "una fecha posterior al {}",
    "una fecha anterior al {}",
  ],
  units: ["{} carácter", "{} caracteres", "{} elemento", "{} elementos"],
  codes: {
    missing: "Este campo es obligatorio",
    one_of: "Elige {}",
    tick: "Marque esta casilla",
    untick: "Deje esta casilla sin marcar",
    unknown_key: "Este campo no está permitido",
    unique: "Cada elemento solo puede aparecer una vez",
    multiple_of: "Introduce un múltiplo de {}",
    starts_with: "Debe empezar por «{}»",
    ends_with: "Debe terminar en «{}»",
    includes: "Debe contener «{}»",
    file_type: "Elige un archivo de tipo {}",
    file_size: "Elige un archivo de {} como máximo",
    json: "Introduce un JSON válido",
    too_many_issues: "Hay más errores",
  },
};

/**
 * Words an issue in Spanish, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { es } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: es });
 * assertEquals(issues?.[0].message, "Este campo es obligatorio");
 * ```
 */
export function es(issue: Issue): string {
  return wordIssue(issue, "es", PHRASES);
}
