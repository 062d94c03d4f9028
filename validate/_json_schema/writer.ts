// Writes the JSON Schema of one side of a schema.
import { type Dict, hasOwn } from "../../containers/_own.ts";
import { deepEqual } from "../../containers/deep_equal.ts";
import { someNode } from "../_engine/boundary.ts";
import { headOf } from "../_engine/faults.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { formatPath } from "../report.ts";
import { isLengthCheck, keywordsBeforeTrim, keywordsOf } from "./check_keywords.ts";

type Path = (string | number)[];

/** What to write, with every option decided. */
export interface Settings {
  target: string;
  isInput: boolean;
  leavesOpen: boolean;
}

function isJson(value: unknown): boolean {
  try {
    return value !== undefined && deepEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** Whether the output of a node may differ from its input. */
function mayChange(root: Node): boolean {
  return someNode(
    root,
    (node) =>
      node.kind === "object"
        ? !node.unknownKeys
        : /^(?:transform|default|fallback|json|coerce|standard|foreign)$/.test(node.kind) ||
          (node.kind === "async" && !node.keeps),
  );
}

/** A schema with more keywords. Those that it has already, or that `$ref` would hide, go apart. */
function and(schema: Dict, keywords: Dict): Dict {
  if (schema.$ref) return and({ allOf: [schema] }, keywords);
  const isNarrowed = (key: string) =>
    key === "type" && schema.type === "number" && keywords.type === "integer";
  const clashes = Object.keys(keywords).some((key) =>
    key === "$ref" ||
    hasOwn(schema, key) && !/^(?:description|default)$/.test(key) && !isNarrowed(key)
  );
  return clashes
    ? { ...schema, allOf: [...schema.allOf as Dict[] ?? [], keywords] }
    : { ...schema, ...keywords };
}

export class Converter {
  private readonly definitions: Dict = {};
  /** The references to recursive schemas: outside an intersection, and inside one. */
  private readonly references = [new Map<Node, string>(), new Map<Node, string>()];
  /** Inside an intersection, the other parts add keys to an object's output. */
  private isShared = false;
  private readonly isOpenApi: boolean;
  private readonly folder: string;

  constructor(private readonly settings: Settings) {
    this.isOpenApi = settings.target === "openapi-3.0";
    this.folder = settings.target === "draft-2020-12" ? "$defs" : "definitions";
  }

  /** The whole document. */
  document(root: Node): Dict {
    while (root.kind === "lazy" || root.kind === "compiled") root = root.via();
    this.references[0].set(root, "#");
    const schema = this.convert(root, []);
    const hasDefinitions = Object.keys(this.definitions).length > 0;
    return hasDefinitions ? and(schema, { [this.folder]: this.definitions }) : schema;
  }

  private cannot(what: string, path: Path): Dict {
    if (this.settings.leavesOpen) return {};
    throw new TypeError(
      `Cannot call toJsonSchema: ${this.settings.target} cannot express ${what} at ${
        formatPath(path) || "the root"
      }; pass unrepresentable: "any" to leave it open`,
    );
  }

  private convert(node: Node, path: Path): Dict {
    const { isInput } = this.settings;
    switch (node.kind) {
      case "string":
      case "number":
      case "boolean":
        return { type: node.kind };
      case "unknown":
        return {};
      case "never":
        return { not: {} };
      case "literal":
        return this.constants(node.values, path);
      case "template":
        return { type: "string", pattern: `^${node.pattern.source}$` };
      case "object":
        return this.object(node, path);
      case "array":
        return { type: "array", items: this.convert(node.item, [...path, 0]) };
      case "tuple":
        return this.tuple(node, path);
      case "record":
        return this.record(node as NodeOf<"record">, path);
      case "union":
        return this.anyOf(
          node.options.filter((option) =>
            option.kind !== "literal" || option.values.some((value) => value !== undefined)
          ).map((option) => this.convert(option, path)),
        );
      case "intersection":
        return this.intersection(node.parts, path);
      case "lazy":
        return this.reference(node, path);
      case "compiled":
        return this.convert(node.via(), path);
      case "allow": {
        const inner = this.convert(node.inner, path);
        if (!node.values.includes(null)) return inner;
        const isSimple = this.isOpenApi && inner.type && !inner.enum && !inner.allOf;
        return isSimple ? { ...inner, nullable: true } : this.anyOf([inner, this.null()]);
      }
      case "default":
      case "fallback": {
        const inner = isInput && node.kind === "fallback" ? {} : this.convert(node.inner, path);
        const value = node.isConstant ? node.make() : undefined;
        return isJson(value) ? and(inner, { default: value }) : inner;
      }
      case "required":
      case "coerce":
        return this.convert(node.inner, path);
      case "json":
        if (!isInput) return this.convert(node.inner, path);
        return this.settings.target === "draft-2020-12"
          ? {
            type: "string",
            contentMediaType: "application/json",
            contentSchema: this.convert(node.inner, path),
          }
          : { type: "string", ...this.cannot("JSON inside a string", path) };
      case "pipe":
        return isInput ? this.pipeInput(node.stages, path) : this.pipeOutput(node.stages, path);
      default:
        return this.cannot(`a ${node.kind} schema`, path);
    }
  }

  private null(): Dict {
    return this.isOpenApi ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
  }

  private anyOf(options: Dict[]): Dict {
    return options.length > 1 ? { anyOf: options } : options[0] ?? { not: {} };
  }

  private constants(all: readonly unknown[], path: Path): Dict {
    const values = [...new Set(all)].filter((value) => value !== undefined);
    if (!values.every(isJson) || (all.length && !values.length)) {
      return this.cannot("a constant that JSON lacks", path);
    }
    const types = new Set(values.map((value) => value === null ? "null" : typeof value));
    return this.anyOf([...types].map((type) => {
      if (type === "null") return this.null();
      const some = values.filter((value) => [typeof value as string].includes(type));
      return some.length === 1 && !this.isOpenApi ? { type, const: some[0] } : { type, enum: some };
    }));
  }

  private isRequired(node: Node): boolean {
    const { absent } = headOf(node);
    return this.settings.isInput ? !absent : absent !== "skip";
  }

  private object({ fields, unknownKeys }: NodeOf<"object">, path: Path): Dict {
    const required = fields.filter(({ node }) => this.isRequired(node)).map(({ key }) => key);
    const isClosed = unknownKeys
      ? unknownKeys.mode === "reject"
      : !this.settings.isInput && !this.isShared;
    return {
      type: "object",
      properties: Object.fromEntries(
        fields.map(({ key, node }) => [key, this.convert(node, [...path, key])]),
      ),
      ...required.length && { required },
      ...isClosed && { additionalProperties: false },
    };
  }

  private tuple({ items, rest }: NodeOf<"tuple">, path: Path): Dict {
    const schemas = items.map((item, index) => this.convert(item, [...path, index]));
    const more = rest && this.convert(rest, [...path, items.length]);
    const minItems = items.map((item) => this.isRequired(item)).lastIndexOf(true) + 1;
    const array = {
      type: "array",
      ...minItems && { minItems },
      ...!more && { maxItems: items.length },
    };
    const all = more ? [...schemas, more] : schemas;
    if (!items.length) return { ...array, items: more ?? {} };
    if (this.isOpenApi) {
      const isUniform = all.every((schema) => deepEqual(schema, all[0]));
      return { ...array, items: isUniform ? all[0] : this.cannot("a mixed tuple", path) };
    }
    return this.settings.target === "draft-07"
      ? { ...array, items: schemas, additionalItems: more ?? false }
      : { ...array, prefixItems: schemas, items: more ?? false };
  }

  private record({ key, item }: NodeOf<"record">, path: Path): Dict {
    const [names, values] = [this.convert(key, path), this.convert(item, [...path, "*"])];
    const record = { type: "object", additionalProperties: values };
    if (key.kind === "string") return record;
    if (!this.isOpenApi) return { ...record, propertyNames: names };
    if (key.kind !== "literal") return { ...record, ...this.cannot("a rule for keys", path) };
    const properties = Object.fromEntries(key.values.map((name) => [name, values]));
    return { type: "object", properties, additionalProperties: false };
  }

  private intersection(parts: readonly Node[], path: Path): Dict {
    const { isShared } = this;
    this.isShared = !this.settings.isInput;
    const allOf = parts.map((part) => this.convert(part, path));
    this.isShared = isShared;
    return allOf.length ? { allOf } : {};
  }

  private reference(node: Node, path: Path): Dict {
    while (node.kind === "lazy" || node.kind === "compiled") node = node.via();
    const references = this.references[Number(this.isShared)];
    if (!references.has(node)) {
      const count = Object.keys(this.definitions).length;
      // A getter that builds a new schema on each call never comes back to one that was seen.
      if (path.length > 200) return this.cannot("a schema that unfolds without end", []);
      const name = `schema${count + 1}`;
      references.set(node, `#/${this.folder}/${name}`);
      this.definitions[name] = {};
      this.definitions[name] = this.convert(node, path);
    }
    return { $ref: references.get(node) };
  }

  /** A schema with what a step that keeps its value says. */
  private withStep(schema: Dict, step: Node, path: Path): Dict {
    if (step.kind === "note") {
      return step.description ? and(schema, { description: step.description }) : schema;
    }
    const keywords = step.kind === "unique"
      ? { uniqueItems: true }
      : step.kind === "check" && keywordsOf(step, schema.type, this.isOpenApi);
    return and(schema, keywords || this.cannot(`the step "${step.code}"`, path));
  }

  private pipeInput([head, ...steps]: readonly Node[], path: Path): Dict {
    let schema = this.convert(head, path);
    // What has happened to the input so far. Changed items leave an array its length.
    let change = !mayChange(head) ? "none" : /^(?:array|tuple)$/.test(head.kind) ? "items" : "any";
    for (const step of steps) {
      if (step.kind === "transform" || (step.kind === "async" && !step.keeps)) {
        const isTrim = step.kind === "transform" && step.name === "trim" && change === "none";
        change = isTrim ? "trim" : "any";
      } else if (step.kind === "note" || (change === "items" && isLengthCheck(step))) {
        schema = this.withStep(schema, step, path);
      } else if (change === "trim" && isLengthCheck(step)) {
        schema = and(schema, keywordsBeforeTrim(step));
      } else if (change !== "none") this.cannot("a step that sees a changed value", path);
      else if (step.keeps) schema = this.withStep(schema, step, path);
      else {
        schema = and(schema, this.convert(step, path));
        if (mayChange(step)) change = "any";
      }
    }
    return schema;
  }

  private pipeOutput(stages: readonly Node[], path: Path): Dict {
    const last = stages.map((stage) => !stage.keeps).lastIndexOf(true);
    const maker = stages[last];
    let schema: Dict;
    if (maker.kind !== "transform" && maker.kind !== "async") {
      schema = this.convert(maker, path);
    } else if (maker.kind !== "transform" || !maker.name) schema = this.cannot("a transform", path);
    else if (maker.name !== "filterItems") schema = { type: "string" };
    else {
      const { items, prefixItems } = this.pipeOutput(stages.slice(0, last), path);
      const isUniform = items && !prefixItems && !Array.isArray(items);
      schema = { type: "array", items: isUniform ? items : {} };
    }
    return stages.filter((stage, index) => index > last || stage.kind === "note")
      .reduce((schema, step) => this.withStep(schema, step, path), schema);
  }
}
