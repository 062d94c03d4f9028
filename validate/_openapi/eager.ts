// Resolves all that a document's operations refer to, so that a flaw anywhere in them throws at once.
import { read } from "../_json_schema/read/read_keywords.ts";
import type { Subschema } from "../_json_schema/read/subschema.ts";
import type { ApiDescription } from "./description.ts";
import { callbackEndpoints, pathEndpoints, webhookEndpoints } from "./endpoints.ts";
import { isFormType, type MediaModel, rangeOf } from "./media_model.ts";
import { OperationModel } from "./model.ts";
import { headersOf, type ParameterModel } from "./parameter_model.ts";
import { basePathsOf } from "./servers.ts";

type Schemas = (Subschema | undefined)[];

/** The subschemas right inside one, and those that it refers to. */
function childrenOf(schema: Subschema): Schemas {
  const { object, array, applicators: applied } = read(schema);
  const ofObject = object && [
    ...object.properties.values(),
    ...object.patterns.map(([, one]) => one),
    ...object.dependents.flatMap(([, , demand]) => Array.isArray(demand) ? [] : [demand]),
    object.additional,
    object.names,
  ];
  const ofArray = array && [...array.prefix, array.rest, array.contains];
  const ofValue = applied && [
    ...applied.references,
    ...applied.allOf,
    ...applied.anyOf ?? [],
    ...applied.oneOf ?? [],
    ...applied.tagged?.byTag.values() ?? [],
    applied.tagged?.untagged,
    applied.not,
    applied.condition,
    applied.ifTrue,
    applied.ifFalse,
    applied.unevaluatedKeys,
    applied.unevaluatedItems,
  ];
  return [...ofObject ?? [], ...ofArray ?? [], ...ofValue ?? []];
}

function schemasOfMedia(media: MediaModel): Schemas {
  const { description, range, side } = media;
  if (!rangeOf(media.name)) description.refuse(media.owner, "content", "names no media type");
  const isMultipart = range.type === "multipart";
  const names = isMultipart || isFormType(range) ? [...media.encoded.keys()] : [];
  const headers = names.flatMap((name) => {
    const { encoding } = media.fieldOf(name, isMultipart);
    return isMultipart ? headersOf(description, encoding!, side) : [];
  });
  return [media.subschema, media.itemSchema, ...headers.flatMap(schemasOfParameter)];
}

const schemasOfParameter = ({ media, subschema }: ParameterModel): Schemas =>
  media ? schemasOfMedia(media) : [subschema];

export function schemasOf({ parameters, body, responses }: OperationModel): Schemas {
  const headers = responses.flatMap((response) => response.headers);
  const content = [...body?.content ?? [], ...responses.flatMap((response) => response.content)];
  return [
    ...[...parameters, ...headers].flatMap(schemasOfParameter),
    ...content.flatMap(schemasOfMedia),
  ];
}

/** Throws the first flaw of any operation, webhook or callback. `readsServers` is false under a `basePath`. */
export function resolveAll(description: ApiDescription, readsServers: boolean): void {
  const endpoints = [...pathEndpoints(description), ...webhookEndpoints(description)];
  // A callback may refer to itself.
  const withCallbacks = new Set<unknown>();
  const schemas = new Set<Subschema | undefined>();
  for (const endpoint of endpoints) {
    const { operation, items, isPath } = endpoint;
    const model = new OperationModel(description, endpoint, !isPath);
    for (const schema of schemasOf(model)) schemas.add(schema);
    for (const { name, scheme } of model.security.flat()) {
      if (scheme) continue;
      const owner = operation.value.security === undefined ? description.root : operation;
      description.refuse(owner, "security", `names the unknown scheme ${JSON.stringify(name)}`);
    }
    for (const owner of readsServers ? [operation, ...items] : []) basePathsOf(description, owner);
    if (withCallbacks.has(operation.value)) continue;
    withCallbacks.add(operation.value);
    endpoints.push(...callbackEndpoints(description, endpoint).flatMap(([, own]) => own));
  }
  for (const schema of schemas) {
    for (const child of schema ? childrenOf(schema) : []) schemas.add(child);
  }
}
