// All that the command uses of validate's private folders. It imports none of them itself, so what is
// not named here may change without a look at cli/. Nothing else imports this file.
export { type Choice, choicesOf } from "./_coerce/choices.ts";
export { DAY_AND_MONTH } from "./_coerce/dates.ts";
export { localeOf } from "./_coerce/locale.ts";
export { tidy, toAscii } from "./_coerce/scalars.ts";
export { environmentOf, Variables } from "./_coerce/variables.ts";
export { execute, native } from "./_engine/boundary.ts";
export { absenceOf, newContext } from "./_engine/faults.ts";
export { layersOf, reaching } from "./_engine/graph.ts";
export type { Node, NodeOf } from "./_engine/node.ts";
export { isStackOverflow } from "./_engine/stack.ts";
export type { Path } from "./_engine/state.ts";
export { clipped, listOf, printable, quote } from "./_engine/words.ts";
export { type FromJsonSchemaOptions, importDocument } from "./_json_schema/importer.ts";
export {
  type Dialect,
  dialectAt,
  dialectOfOpenApi,
  type Form,
  hidesSiblings,
  isAnnotation,
} from "./_json_schema/read/dialects.ts";
export { variantsOf } from "./_json_schema/read/discriminator.ts";
export { isApiDocument } from "./_json_schema/read/document_kinds.ts";
export { Flaw, keysTo } from "./_json_schema/read/inspection.ts";
export { didYouMean, nearestOf } from "./_json_schema/read/nearest.ts";
export { read, subschemaAt, surePartsOf } from "./_json_schema/read/read_keywords.ts";
export type { Documents, Resource, Target } from "./_json_schema/read/references.ts";
export {
  ANY,
  type Applicators,
  ARRAY,
  bitOf,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Subschema,
  type Tagged,
} from "./_json_schema/read/subschema.ts";
export { nameOf } from "./_json_schema/read/tags.ts";
export { uriOf } from "./_json_schema/read/uris.ts";
export { typesOf, valuesOf } from "./_json_schema/run/meant_option.ts";
export { publicSchemaOf } from "./_nodes/faces.ts";
export { ApiDescription, type Part } from "./_openapi/description.ts";
export { schemasOf } from "./_openapi/eager.ts";
export { callbackEndpoints, type Endpoint, endpointsAt, METHODS } from "./_openapi/endpoints.ts";
export { jsonTextOf } from "./_openapi/json_text.ts";
export {
  contentOf,
  type FieldModel,
  fileRule,
  type MediaModel,
  type Reading,
} from "./_openapi/media_model.ts";
export { OperationModel, type ResponseModel } from "./_openapi/model.ts";
export { operationsByKey } from "./_openapi/operation_keys.ts";
export { type ParameterModel, type Place, PLACES } from "./_openapi/parameter_model.ts";
export { isInt64, Shape } from "./_openapi/shape.ts";
export { type Location, styleOf } from "./_openapi/style_model.ts";
export { excerpt, headingOf, positionsOf, routesFrom } from "./_source/excerpts.ts";
export { jsonNode } from "./_source/json_node.ts";
export { Misspelling, type Sought } from "./_source/json_scanner.ts";
export { Lines, type Position } from "./_source/lines.ts";
