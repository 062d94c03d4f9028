// Model-translated, and not reviewed by a native speaker.
import type { Issue } from "../mod.ts";
import { type Phrases, wordIssue } from "./_wording.ts";

const PHRASES: Phrases = {
  invalid: "Este valor não é válido",
  enter: "Digite {}",
  things: {
    string: "um texto",
    number: "um número",
    integer: "um número inteiro",
    date: "uma data válida",
    email: "um e-mail válido",
    url: "um endereço web válido",
    e164: "um telefone com o código do país",
    ipv4: "um endereço IPv4",
    ipv6: "um endereço IPv6",
    hostname: "um nome de host válido",
    iso_time: "uma hora válida",
    iso_date_time: "uma data e hora válidas",
    iso_duration: "uma duração válida",
  },
  limits: ["pelo menos {}", "no máximo {}", "mais de {}", "menos de {}", "exatamente {}"],
  dates: [
    "uma data a partir de {}",
    "uma data até {}",
    "uma data depois de {}",
    "uma data antes de {}",
  ],
  units: ["{} caractere", "{} caracteres", "{} item", "{} itens"],
  codes: {
    missing: "Este campo é obrigatório",
    one_of: "Escolha {}",
    tick: "Marque esta caixa",
    untick: "Deixe esta caixa desmarcada",
    unknown_key: "Este campo não é permitido",
    unique: "Cada item só pode aparecer uma vez",
    multiple_of: "Digite um múltiplo de {}",
    starts_with: "Deve começar com “{}”",
    ends_with: "Deve terminar com “{}”",
    includes: "Deve conter “{}”",
    file_type: "Escolha um arquivo do tipo {}",
    file_size: "Escolha um arquivo de no máximo {}",
    json: "Digite um JSON válido",
    too_many_issues: "Há mais erros",
  },
};

/**
 * Words an issue in Portuguese, for a person at a form.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { pt } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.object({ name: v.string() }), {}, { message: pt });
 * assertEquals(issues?.[0].message, "Este campo é obrigatório");
 * ```
 */
export function pt(issue: Issue): string {
  return wordIssue(issue, "pt", PHRASES);
}
