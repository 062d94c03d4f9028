// The declarations for an OpenAPI document: its components, `Operations`, `paths` and `webhooks`.
import { type ApiDescription, OperationModel, operationsByKey } from "../../validate/_command.ts";
import type { Declarations } from "./declarations.ts";
import { MessageTypes } from "./message_types.ts";
import { operationTypeOf } from "./operations.ts";
import type { ForgivingDescription } from "./passed_over.ts";
import { type Entry, PathTypes } from "./paths.ts";
import { SchemaTypes } from "./schema_types.ts";
import type { TypeOptions } from "./setting.ts";
import { commentOf, memberText, objectText, stringLiteral, typeName } from "./syntax.ts";

function defineComponents(description: ApiDescription, { names }: SchemaTypes): void {
  const components = description.at(description.root, "components");
  const schemas = components && description.at(components, "schemas");
  for (const key of Object.keys(schemas?.value ?? {})) {
    names.define(description.schemaAt(schemas!, key, undefined)!.subschema, typeName(key));
  }
}

/** `wish` is the name for the type of all operations. */
export function declareApi(
  description: ForgivingDescription,
  wish: string,
  declarations: Declarations,
  options: TypeOptions,
): void {
  const types = new SchemaTypes(declarations, options);
  const messages = new MessageTypes(types);
  const own = declarations.reserve(wish);
  defineComponents(description, types);

  const operations = [...operationsByKey(description)];
  const members = operations.map(([key, model]) =>
    commentOf(model.endpoint.operation.value) +
    memberText(key, operationTypeOf(key, model, messages), true)
  );
  if (members.length) {
    const about = { description: "What each operation takes, and what it answers with." };
    declarations.declare(own, about, () => objectText(members));
  }
  declarations.flush();

  const paths = new PathTypes(messages, declarations);
  function declareItems(name: string, words: string, entries: Entry[]): void {
    const holder = declarations.reserve(name);
    const write = () => paths.itemsOf(entries.map((entry) => ({ ...entry, holder })));
    declarations.declare(holder, { description: words }, write);
  }
  declareItems(
    "paths",
    "The operations by path and method, for `createClient<paths>()` of openapi-fetch.",
    operations.map(([key, model]) => ({
      model,
      name: typeName(key),
      isReversed: false,
      listed: `${own}[${stringLiteral(key)}]`,
    })),
  );
  declareItems(
    "webhooks",
    "The requests that the API sends, by name and method.",
    description.webhookEndpoints().map((endpoint) => ({
      model: new OperationModel(description, endpoint, true),
      name: `${typeName(endpoint.template)}Webhook`,
      isReversed: true,
    })),
  );
}
