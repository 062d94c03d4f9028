// The operations of a document, as far as finding them needs: under `paths`, `webhooks` or a callback.
import type { ApiDescription, Part } from "./description.ts";

const OLDER_METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

/** The keys of a path item that hold an operation, as of 3.2. */
export const METHODS = /* @__PURE__ */ OLDER_METHODS.concat("query");

/** An operation, and where it stands. */
export interface Endpoint {
  /** Its key as written: a path, the name of a webhook, or the expression of a callback. */
  template: string;
  /** Whether the template is a path, whose braces hold parameters. */
  isPath: boolean;
  /** As written: in lower case, or a key of `additionalOperations`. */
  method: string;
  /** As a request has it. */
  sentMethod: string;
  /** Its path item, and then each that a `$ref` brings in. */
  items: Part[];
  operation: Part;
}

/** The names between the braces of a path. Some documents tell operations apart by what follows it. */
export function namesIn(template: string): string[] {
  return Array.from(barePath(template).matchAll(/\{([^{}]*)\}/g), ([, name]) => name!);
}

/** A path without a query or a fragment. */
export const barePath = (template: string): string => template.replace(/[?#].*/, "");

/** The operations of the path item under a key. One beside a `$ref` replaces one behind it. */
export function endpointsAt(
  description: ApiDescription,
  holder: Part,
  template: string,
  isPath: boolean,
): Endpoint[] {
  const items = description.chainAt(holder, template);
  const isLatest = description.version === "3.2";
  const endpoints = new Map<string, Endpoint>();
  function add(method: string, sentMethod: string, operation: Part | undefined): void {
    if (!operation || endpoints.has(sentMethod)) return;
    endpoints.set(sentMethod, { template, isPath, method, sentMethod, items, operation });
  }
  for (const item of items) {
    for (const method of isLatest ? METHODS : OLDER_METHODS) {
      add(method, method.toUpperCase(), description.at(item, method));
    }
    const others = isLatest ? description.entriesAt(item, "additionalOperations") : [];
    for (const [method, operation] of others) add(method, method, operation);
  }
  return [...endpoints.values()];
}

/** The operations under `paths`. */
export function pathEndpoints(description: ApiDescription): Endpoint[] {
  const paths = description.at(description.root, "paths");
  return templatesIn(paths).flatMap((key) => endpointsAt(description, paths!, key, true));
}

/** The keys of `paths` that are paths. */
export const templatesIn = (paths: Part | undefined): string[] =>
  Object.keys(paths?.value ?? {}).filter((key) => key[0] === "/");

/** The operations under `webhooks`. */
export function webhookEndpoints(description: ApiDescription): Endpoint[] {
  const webhooks = description.at(description.root, "webhooks");
  const names = Object.keys(webhooks?.value ?? {});
  return names.flatMap((name) => endpointsAt(description, webhooks!, name, false));
}

/** The operations of each of an operation's callbacks, by its name. */
export function callbackEndpoints(
  description: ApiDescription,
  { operation }: Endpoint,
): [name: string, endpoints: Endpoint[]][] {
  return description.entriesAt(operation, "callbacks").map(([name, callback]) => {
    const keys = Object.keys(callback.value).filter((key) => !key.startsWith("x-"));
    return [name, keys.flatMap((key) => endpointsAt(description, callback, key, false))];
  });
}
