// The key of each operation, in the type that `keelson types` writes and among the handlers of `serve` alike.
import type { ApiDescription } from "./description.ts";
import { type Endpoint, pathEndpoints } from "./endpoints.ts";
import { OperationModel } from "./model.ts";

/** An operation's method and path, such as `GET /boats/{id}`. */
export const routeOf = ({ sentMethod, template }: Endpoint): string => `${sentMethod} ${template}`;

/** The operations under `paths`: each by its id, or by its method and path if it has none of its own. */
export function operationsByKey(description: ApiDescription): Map<string, OperationModel> {
  const operations = new Map<string, OperationModel>();
  for (const endpoint of pathEndpoints(description)) {
    const model = new OperationModel(description, endpoint);
    const { operationId } = model;
    const hasOwnId = operationId !== undefined && !operations.has(operationId);
    operations.set(hasOwnId ? operationId : routeOf(endpoint), model);
  }
  return operations;
}
