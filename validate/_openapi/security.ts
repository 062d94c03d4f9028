// Enforces the `security` of an operation. Whatever is not plainly allowed is refused.
import { misuse, needFunction } from "../../containers/_misuse.ts";
import { isRecord } from "../../containers/_own.ts";
import type { Rule } from "../_engine/state.ts";
import { listOf, quote } from "../_engine/words.ts";
import type { ApiDescription, Part } from "./description.ts";
import type { OperationModel, Requirement } from "./model.ts";
import { cookiesOf, decoded, formPairsOf } from "./pairs.ts";
import type { SecurityCheck } from "./serve_types.ts";

/** A Security Scheme Object. */
interface Scheme {
  /** The credential that a request has for it, if any. */
  credentialOf(request: Request): string | undefined;
  /** How `WWW-Authenticate` asks for it. An API key has no such way. */
  challenge?: string;
}

/** One scheme of a Security Requirement Object. */
interface Demand {
  name: string;
  scopes: string[];
  scheme: Scheme | undefined;
  check: SecurityCheck | undefined;
}

/** What HTTP allows as the name of a header, or of a scheme of authentication. */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** The one value of a name. Where there are two, a proxy and the handler might each go by another. */
function onlyOf(values: string[] | undefined): string | undefined {
  return new Set(values).size === 1 ? values?.[0] : undefined;
}

function keyIn(request: Request, location: unknown, name: string): string | undefined {
  if (location === "header") return request.headers.get(name) ?? undefined;
  if (location === "cookie") {
    const text = onlyOf(cookiesOf(request.headers.get("cookie")).get(name));
    return text && (decoded(text) ?? text);
  }
  const text = onlyOf(formPairsOf(new URL(request.url).search.slice(1)).get(name));
  return text && decoded(text);
}

function apiKeyScheme(description: ApiDescription, part: Part): Scheme {
  const { name, in: location } = part.value;
  if (location !== "header" && location !== "query" && location !== "cookie") {
    return description.refuse(part, "in", "must be header, query or cookie");
  }
  if (typeof name !== "string" || (location === "header" && !TOKEN.test(name))) {
    return description.refuse(part, "name", `must be the name of a ${location} parameter`);
  }
  return { credentialOf: (request) => keyIn(request, location, name) || undefined };
}

/** A scheme whose credential follows `word` in the Authorization header. */
function httpScheme(word: string): Scheme {
  const prefix = `${word.toLowerCase()} `;
  const title = word.charAt(0).toUpperCase() + word.slice(1);
  return {
    challenge: prefix === "basic " ? 'Basic realm="api"' : title,
    credentialOf(request) {
      const header = request.headers.get("authorization") ?? "";
      if (header.slice(0, prefix.length).toLowerCase() !== prefix) return undefined;
      return header.slice(prefix.length).trim() || undefined;
    },
  };
}

function schemeOf(description: ApiDescription, part: Part): Scheme {
  const { type, scheme } = part.value;
  switch (type) {
    case "apiKey":
      return apiKeyScheme(description, part);
    case "http":
      return typeof scheme === "string" && TOKEN.test(scheme)
        ? httpScheme(scheme)
        : description.refuse(part, "scheme", "must be a name such as bearer or basic");
    case "oauth2":
    case "openIdConnect":
      return httpScheme("bearer");
    case "mutualTLS":
      // A Request does not have the certificate, so the caller's function must know where to look.
      return { credentialOf: () => "" };
    default:
      return description.refuse(
        part,
        "type",
        "must be apiKey, http, mutualTLS, oauth2 or openIdConnect",
      );
  }
}

async function holds({ scheme, check, scopes }: Demand, request: Request): Promise<boolean> {
  const credential = scheme?.credentialOf(request);
  if (credential === undefined || !check) return false;
  return await check(credential, { scopes: [...scopes], request }) === true;
}

async function allHold(demands: Demand[], request: Request): Promise<boolean> {
  for (const demand of demands) {
    if (!await holds(demand, request)) return false;
  }
  return true;
}

/** The rule names the schemes, and nothing that the request had. */
function unauthorized(alternatives: Demand[][]): Rule {
  const wanted = alternatives.map((demands) => demands.map(({ name }) => name).join(" with "));
  const challenges = new Set(alternatives.flat().flatMap(({ scheme }) => scheme?.challenge ?? []));
  return {
    code: "unauthorized",
    expected: `valid credentials for ${listOf([...new Set(wanted)])}`,
    came: () => "none",
    attach: (issue) => issue.challenges = [...challenges],
  };
}

export class Security {
  private readonly checks = new Map<string, SecurityCheck>();
  private readonly known = new Map<OperationModel, Demand[][]>();

  constructor(checks: Readonly<Record<string, SecurityCheck | undefined>>) {
    if (!isRecord(checks)) misuse("fromOpenApi", "security", "an object of functions", checks);
    for (const [name, check] of Object.entries(checks)) {
      if (check === undefined) continue;
      needFunction("fromOpenApi", `security.${name}`, check);
      this.checks.set(name, check.bind(checks));
    }
  }

  private demandsOf(requirement: Requirement, description: ApiDescription): Demand[] {
    return requirement.map(({ name, scopes, scheme }) => {
      const check = this.checks.get(name);
      if (check && !scheme) {
        description.refuse(description.root, "components", `has no security scheme ${quote(name)}`);
      }
      return { name, scopes, check, scheme: scheme && schemeOf(description, scheme) };
    });
  }

  /** The ways to be let in, of which one must hold. A flaw in the document is thrown. */
  alternativesFor(model: OperationModel): Demand[][] {
    const known = this.known.get(model);
    if (known) return known;
    const alternatives = model.security.map((one) => this.demandsOf(one, model.description));
    // Anonymous access comes last, so that a check still learns who a caller with a credential is.
    alternatives.sort((a, b) => Number(!a.length) - Number(!b.length));
    this.known.set(model, alternatives);
    return alternatives;
  }

  /** Whether two operations have the same requirements. */
  asksTheSame(one: OperationModel, other: OperationModel): boolean {
    const textOf = (model: OperationModel) =>
      JSON.stringify(this.alternativesFor(model), ["name", "scopes"]);
    return textOf(one) === textOf(other);
  }

  /** The rule that a request for an operation breaks, if it is not let in. */
  async refusalOf(model: OperationModel, request: Request): Promise<Rule | undefined> {
    const alternatives = this.alternativesFor(model);
    for (const demands of alternatives) {
      if (await allHold(demands, request)) return undefined;
    }
    return alternatives.length ? unauthorized(alternatives) : undefined;
  }
}
