// The types of an OpenAPI document's components and operations.
import type { ApiDescription, Direction, Part } from "../../validate/_openapi/description.ts";
import { PLACES } from "../../validate/_openapi/parameters.ts";
import { METHODS } from "../../validate/_openapi/routes.ts";
import type { Declarations } from "./declarations.ts";
import { SchemaTypes } from "./schema_types.ts";
import { alone, type TypeOptions } from "./setting.ts";
import {
  commentOf,
  following,
  keyText,
  objectText,
  typeName,
  type TypeText,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

export class ApiTypes {
  private readonly types: SchemaTypes;

  constructor(
    private readonly description: ApiDescription,
    private readonly declarations: Declarations,
    options: TypeOptions,
  ) {
    this.types = new SchemaTypes(declarations, options);
  }

  private typeAt(owner: Part, direction: Direction, name: string): TypeText {
    const { subschema } = this.description.schemaAt(owner, "schema", direction) ?? {};
    return subschema ? this.types.typeOf(subschema, alone(name)) : UNKNOWN;
  }

  /** The type of any of the media types under `content`. With none, there is no body. */
  private contentOf(owner: Part | undefined, direction: Direction, name: string): TypeText {
    const media = owner ? this.description.entriesAt(owner, "content") : [];
    return media.length
      ? unionOf(media.map(([, part]) => this.typeAt(part, direction, name)))
      : { text: "undefined" };
  }

  private parametersOf(item: Part, operation: Part, name: string): string[] {
    const { description } = this;
    const declared = [item, operation].flatMap((owner) =>
      description.entriesAt(owner, "parameters")
    ).map(([, part]) => part);
    return Object.entries(PLACES).flatMap(([location, place]) => {
      const byName = new Map(
        declared.filter(({ value }) => value.in === location).map((
          part,
        ) => [`${part.value.name}`, part]),
      );
      const members = Array.from(byName, ([key, part]) => {
        const type = part.value.content
          ? this.contentOf(part, "request", name + typeName(key))
          : this.typeAt(part, "request", name + typeName(key));
        const isRequired = part.value.required === true || location === "path";
        return `${commentOf(part.value)}${keyText(key)}${isRequired ? "" : "?"}:${following(type)}`;
      });
      return members.length ? `${place}: ${objectText(members).text}` : [];
    });
  }

  private operationOf(item: Part, operation: Part, name: string): TypeText {
    const { description } = this;
    const members = this.parametersOf(item, operation, name);
    const body = description.at(operation, "requestBody");
    if (body) {
      members.push(
        `body${body.value.required === true ? "" : "?"}:${
          following(this.contentOf(body, "request", `${name}Body`))
        }`,
      );
    }
    const responses = description.entriesAt(operation, "responses").filter(([status]) =>
      !status.startsWith("x-")
    ).map(([status, part]) =>
      `${commentOf(part.value)}${/^[1-5]\d\d$/.test(status) ? status : keyText(status)}:${
        following(this.contentOf(part, "response", `${name}Response`))
      }`
    );
    return objectText([
      ...members,
      `responses: ${responses.length ? objectText(responses).text : "unknown"}`,
    ]);
  }

  /** Declares a type for each component, and one called `name` for all operations, by id or by method and path. */
  declare(name: string): void {
    const { description, declarations } = this;
    const components = description.within(description.root, "components");
    const schemas = components && description.within(components, "schemas");
    const own = declarations.reserve(name);
    for (const key of Object.keys(schemas?.value ?? {})) {
      this.types.names.define(
        description.schemaAt(schemas!, key, undefined)!.subschema,
        typeName(key),
      );
    }
    const operations = new Map<string, string>();
    for (
      const [path, item] of description.entriesAt(description.root, "paths").filter(([path]) =>
        path[0] === "/"
      )
    ) {
      for (const method of METHODS) {
        const operation = description.within(item, method);
        if (!operation) continue;
        const { operationId: id } = operation.value;
        const key = typeof id === "string" && !operations.has(id)
          ? id
          : `${method.toUpperCase()} ${path}`;
        operations.set(
          key,
          `${commentOf(operation.value)}${keyText(key)}: ${
            this.operationOf(item, operation, typeName(key)).text
          }`,
        );
      }
    }
    if (operations.size) {
      declarations.declare(own, {
        description: "What each operation takes, and what it answers with.",
      }, () => objectText([...operations.values()]));
    }
  }
}
