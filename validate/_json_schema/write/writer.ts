// Writes the JSON Schema of one side of a schema. The write_ files beside it do so for its structures,
// its unions and intersections, and its steps.
import { typeOf } from "../../../containers/_misuse.ts";
import type { Dict } from "../../../containers/_own.ts";
import { deepClone } from "../../../containers/deep_clone.ts";
import { deepEqual } from "../../../containers/deep_equal.ts";
import { childrenOf, MOST_REBUILT_SCHEMAS, onlyChecks, seenThrough } from "../../_engine/graph.ts";
import { timeOf } from "../../_engine/leaves.ts";
import type { DocumentOutput, Node, NodeOf, StepKind } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import { TAKES, WRAPS } from "../../_engine/traits.ts";
import { placeOf } from "../../_engine/words.ts";
import { judge, passes } from "../../_nodes/judge.ts";
import { annotate, eitherOf, isJson, withoutChecks, withoutDefault } from "./combine.ts";
import { type Definition, Definitions } from "./definitions.ts";
import { embedded } from "./embedded.ts";
import { writeIntersection, writeUnion } from "./write_choices.ts";
import { pipeInput, pipeOutput } from "./write_pipes.ts";
import { writeObject, writeRecord, writeTuple } from "./write_structures.ts";
import type { WriteSettings, Writing } from "./writing.ts";

/** Whether a node takes a value and gives an equal one, as far as can be told without waiting. */
function passesUnchanged(node: Node, value: unknown): boolean {
  const { output, faults } = judge(node, deepClone(value)) ?? {};
  return faults?.length === 0 && deepEqual(output, value);
}

/** The id that the steps of a pipe give it. */
function idOf(node: Node): string | undefined {
  const notes = node.kind === "pipe" ? node.steps : [];
  return notes.reduce<string | undefined>(
    (id, step) => step.kind === "note" && step.meta?.id || id,
    undefined,
  );
}

/** What is known of a node's schema before it has been written. */
function outlineOf(node: Node): Dict {
  const { kind } = seenThrough(node, onlyChecks);
  const takes = TAKES[kind] ?? [];
  const wraps = WRAPS[kind];
  return takes.length === 1 && !wraps ? { type: takes[0] } : {};
}

/** Objects deeper than this, or met again after this many others, get a definition. */
const DEEPEST_IN_PLACE = 100;
const MOST_IN_PLACE = 20_000;

/** So does what a `lazy` gives, if it has more nodes than this. */
const MOST_BEHIND_LAZY = 200;

export class Writer implements Writing {
  readonly isOpenApi: boolean;
  readonly loosens: boolean;
  readonly definitions: Definitions;
  /** The names that the caller has given to nodes. */
  private readonly names = new Map<Node, string>();
  /** The objects that have been written in place, and how often and how deep that was done. */
  private readonly written = new Set<Node>();
  private count = 0;
  private level = 0;
  private rebuilt = 0;
  /** Inside an intersection, the other parts add keys to an object's output. */
  isInPart = false;
  /** The keys under which nodes are defined there. */
  private readonly partKeys = new Map<unknown, object>();
  private isCoerced = false;
  private omissions = 0;

  constructor(readonly settings: WriteSettings) {
    this.definitions = new Definitions(settings.caller);
    this.isOpenApi = settings.target === "openapi-3.0";
    this.loosens = settings.unrepresentable === "loosen";
  }

  /** The whole document. */
  document(root: Node): Dict {
    const { target, isShared, isStrict } = this.settings;
    const outer = seenThrough(root);
    const node = outer.kind === "strictOutput" ? seenThrough(outer.inner) : outer;
    const schema = node.kind === "document" ? this.write(node, []) : this.reference(node, []);
    const { type, anyOf } = this.definitions.follow(schema);
    if (isStrict && (type !== "object" || anyOf)) this.refuse("anything but one object", []);
    return this.definitions.finish(schema, {
      folder: target === "draft-2020-12" ? "$defs" : "definitions",
      hasPlainNames: this.isOpenApi,
      // Clients look for the keys of an object at the root.
      inlinesRoot: isShared || !idOf(node),
      mayPointAtRoot: !this.isOpenApi && !isShared,
      namesRoot: isShared && !isStrict && !this.isOpenApi,
      isShared,
    });
  }

  /** The `schemas` of an OpenAPI document's components. */
  components(roots: [name: string, node: Node][]): Record<string, Dict> {
    for (const [name, root] of roots) {
      if (!this.names.has(seenThrough(root))) this.names.set(seenThrough(root), name);
    }
    for (const [name, root] of roots) {
      const node = seenThrough(root);
      const schema = this.reference(node, [name]);
      // A second name for a schema, or one beside its id, refers to the first.
      if (this.nameOf(node) !== name) {
        this.definitions.refer({}, { name, isId: true, schema }, () => schema);
      }
    }
    return this.definitions.byName({ folder: "components/schemas", hasPlainNames: true });
  }

  private nameOf(node: Node): string | undefined {
    return idOf(node) ?? this.names.get(node);
  }

  /**
   * Whether what a `lazy` or a getter gives can stand in place, as `array(Department)` can: it comes back to
   * itself only through schemas that have names.
   */
  private needsNoName(target: Node): boolean {
    const isComponent = this.names.size > 0;
    if (this.isInPart || (target.kind === "object" && !isComponent)) return false;
    const reached = new Set([target]);
    let meetsName = false;
    for (const node of reached) {
      if (this.nameOf(node)) meetsName = true;
      else {
        const children = childrenOf(node);
        if (children.includes(target) || reached.size > MOST_BEHIND_LAZY) return false;
        for (const child of children) reached.add(child);
      }
    }
    return meetsName || isComponent;
  }

  /** The JSON types that a written schema allows, if it says. */
  typesOf(given: Dict, levels = 10): string[] | undefined {
    const { type, anyOf, oneOf, allOf } = this.definitions.follow(given) as Record<
      string,
      Dict[] | undefined
    >;
    if (type || !levels) return type && [type as unknown as string].flat();
    const options = (anyOf ?? oneOf)?.map((option) => this.typesOf(option, levels - 1));
    if (options) return options.includes(undefined) ? undefined : options.flat() as string[];
    return allOf?.map((part) => this.typesOf(part, levels - 1)).find(Boolean);
  }

  refuse(what: string, path: Path, advice = ""): never {
    const { caller, target, isStrict } = this.settings;
    const language = isStrict ? "strict output" : target;
    throw new TypeError(
      `Cannot call ${caller}: ${language} cannot express ${what} at ${placeOf(path)}${advice}`,
    );
  }

  /** For a rule that JSON Schema cannot say: it is left out, if the settings allow that. */
  cannot(what: string, path: Path): Dict {
    if (this.settings.unrepresentable === "throw") {
      this.refuse(what, path, '; pass unrepresentable: "loosen" to leave it out');
    }
    this.omissions++;
    return {};
  }

  /** For a value of which nothing is known. */
  unknown(what: string, path: Path): Dict {
    return this.settings.isStrict ? this.refuse(what, path) : this.cannot(what, path);
  }

  /** For a type that JSON lacks. */
  private lacks(what: string, path: Path): Dict {
    if (this.settings.unrepresentable === "any") return {};
    this.refuse(
      what,
      path,
      this.settings.isStrict ? "" : '; pass unrepresentable: "any" to leave it open',
    );
  }

  /** The schema of a node, or a reference to it if it has an id. */
  write(node: Node, path: Path): Dict {
    const isTooMuch = node.kind === "object" &&
      (this.level > DEEPEST_IN_PLACE || (++this.count > MOST_IN_PLACE && this.written.has(node)));
    if (isTooMuch || (this.nameOf(node) && !this.isInPart)) return this.reference(node, path);
    if (node.kind === "object") this.written.add(node);
    this.level++;
    const schema = this.inPlace(node, path);
    this.level--;
    return schema;
  }

  private inPlace(node: Node, path: Path): Dict {
    const { isInput, isStrict, writesDates, override } = this.settings;
    const own = override?.(node);
    if (own) return own;
    const asText = this.isCoerced && isInput && this.loosens;
    switch (node.kind) {
      case "string":
      case "number":
      case "boolean":
        return { type: node.kind };
      case "unknown":
      case "jsonValue":
        return isStrict ? this.refuse("a value of any type", path) : {};
      case "never":
        return isStrict ? this.refuse("a never schema", path) : { not: {} };
      case "literal":
        return this.constants(node.values, path);
      case "template":
        return { type: "string", pattern: `^${node.pattern.source}$` };
      case "object":
        return writeObject(this, node, path);
      case "array":
        return { type: "array", items: this.write(node.item, [...path, 0]) };
      case "tuple":
        return writeTuple(this, node, path);
      case "record":
        return isStrict ? this.refuse("a record", path) : writeRecord(this, node, path);
      case "union":
        return writeUnion(this, node, path);
      case "intersection":
        return writeIntersection(this, node.sides(), path);
      case "lazy":
        // A getter that builds a new schema on each call never comes back to one that was seen.
        if (node.isRebuilt && ++this.rebuilt > MOST_REBUILT_SCHEMAS) {
          return this.lacks("a schema that unfolds without end", []);
        }
        return this.needsNoName(seenThrough(node))
          ? this.write(seenThrough(node), path)
          : this.reference(seenThrough(node), path);
      case "compiled":
      case "strictOutput":
        return this.write(node.inner, path);
      case "allow": {
        const inner = this.write(node.inner, path);
        // An absent key stays absent here, so a client must not fill it in.
        const kept = node.absent ? withoutDefault(inner) : inner;
        return node.values.includes(null) ? this.orNull(kept) : kept;
      }
      case "required":
        return withoutDefault(this.write(node.inner, path));
      case "default":
      case "inputDefault":
      case "fallback":
        return this.defaulted(node, path);
      case "preprocess":
        if (!isInput) return this.write(node.inner, path);
        this.cannot("a preprocess schema", path);
        return this.hinted(node.inner, path);
      case "coerce":
      case "env":
        return this.coerced(node.inner, path);
      case "json":
        return isInput ? this.jsonText(node.inner, path) : this.write(node.inner, path);
      case "pipe":
        return isInput ? pipeInput(this, node, path) : pipeOutput(this, node, path);
      case "document":
        return isStrict
          ? this.refuse("a schema from fromJsonSchema", path)
          : node.write(this.outputAt(path));
      case "standard":
        return this.described(node) ?? this.unknown("a standard schema", path);
      case "custom":
        return this.unknown("a custom schema", path);
      case "opaque":
        return this.unknown("a schema of another library", path);
      case "date":
        if (writesDates) return { type: "string", format: "date-time" };
        return asText ? { type: "string" } : this.lacks("a date schema", path);
      case "bigint":
        return asText ? { type: "integer" } : this.lacks("a bigint schema", path);
      case "file":
        // This is how OpenAPI describes an upload.
        return this.loosens && !isStrict
          ? { type: "string", format: "binary" }
          : this.lacks("a file schema", path);
      default:
        node.kind satisfies "symbol" | "instance" | "map" | "set" | StepKind;
        return this.lacks(`a ${node.kind} schema`, path);
    }
  }

  private null(): Dict {
    return this.isOpenApi ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
  }

  orNull(schema: Dict): Dict {
    const isSimple = this.isOpenApi && schema.type && !schema.enum && !schema.allOf &&
      !schema.anyOf;
    return isSimple ? { ...schema, nullable: true } : eitherOf([schema, this.null()]);
  }

  private constants(all: readonly unknown[], path: Path): Dict {
    const values = [...new Set(all)].filter((value) => value !== undefined);
    if (!values.every(isJson) || (all.length && !values.length)) {
      return this.lacks("a constant that JSON lacks", path);
    }
    return eitherOf([...new Set(values.map(typeOf))].map((type) => {
      if (type === "null") return this.null();
      const some = values.filter((value) => typeOf(value) === type);
      return some.length === 1 && !this.isOpenApi ? { type, const: some[0] } : { type, enum: some };
    }));
  }

  /** What a schema that takes anything hopes for. A loosened document shows it as an option. */
  private hinted(inner: Node, path: Path): Dict {
    if (!this.loosens) return {};
    const schema = withoutDefault(this.write(inner, path));
    return this.settings.isStrict ? schema : { anyOf: [schema, {}] };
  }

  private defaulted(node: NodeOf<"default" | "inputDefault" | "fallback">, path: Path): Dict {
    const { isInput } = this.settings;
    const value = node.isConstant ? node.make() : undefined;
    const shown = this.settings.writesDates && timeOf(value) !== undefined
      ? (value as Date).toJSON()
      : value;
    const annotation = isJson(shown) ? { default: shown } : {};
    if (node.kind === "fallback" && isInput) {
      const schema = this.hinted(node.inner, path);
      return !this.loosens || passesUnchanged(node.inner, value)
        ? annotate(schema, annotation)
        : schema;
    }
    const schema = withoutDefault(this.write(node.inner, path));
    if (node.kind === "inputDefault") {
      const isValid = isInput && passes(node.inner, value);
      return isValid ? annotate(schema, annotation) : schema;
    }
    // A default is an output that nothing has checked.
    if (!node.isConstant) return isInput ? schema : withoutChecks(schema);
    if (!isJson(value) || passesUnchanged(node.inner, value)) return annotate(schema, annotation);
    if (isInput) return schema;
    const isAllowed = deepEqual(schema, {}) || deepEqual(schema, { type: typeOf(value) });
    return annotate(
      isAllowed ? schema : eitherOf([schema, this.constants([value], path)]),
      annotation,
    );
  }

  private coerced(inner: Node, path: Path): Dict {
    const { isCoerced } = this;
    this.isCoerced = true;
    const schema = this.write(inner, path);
    this.isCoerced = isCoerced;
    return schema;
  }

  private jsonText(inner: Node, path: Path): Dict {
    if (this.settings.target !== "draft-2020-12" || this.settings.isStrict) {
      return { type: "string", ...this.cannot("JSON inside a string", path) };
    }
    return {
      type: "string",
      contentMediaType: "application/json",
      contentSchema: this.write(inner, path),
    };
  }

  /** A reference to what `write` gives, which may be called once the present part has been left. */
  private define(key: unknown, definition: Definition, write: () => Dict): Dict {
    const here = { isInPart: this.isInPart, isCoerced: this.isCoerced, level: 0 };
    const reference = this.definitions.refer(key, definition, () => {
      const { isInPart, isCoerced, level, omissions } = this;
      Object.assign(this, here);
      const schema = write();
      definition.isLoosened = this.omissions > omissions;
      Object.assign(this, { isInPart, isCoerced, level });
      return schema;
    }, this.level > DEEPEST_IN_PLACE / 4);
    // Whatever is left out of a definition is left out wherever it is used.
    if (this.definitions.at(key)!.isLoosened) this.omissions++;
    return reference;
  }

  /** `wish` is a name for a node that has none. */
  reference(node: Node, path: Path, wish?: string): Dict {
    const id = this.isInPart ? undefined : this.nameOf(node);
    if (this.isInPart && !this.partKeys.has(node)) this.partKeys.set(node, {});
    // `withJsonSchema` copies a node, but not its steps.
    const identity = node.kind === "pipe" ? node.steps : node.link ?? node;
    // The path is for errors, and would grow with every model in a chain.
    const end = path.slice(-DEEPEST_IN_PLACE);
    return this.define(
      this.isInPart ? this.partKeys.get(node) : identity,
      { name: id ?? wish, isId: !!id, schema: outlineOf(node) },
      () => this.inPlace(node, end),
    );
  }

  private outputAt(path: Path): DocumentOutput {
    const omissions = () => this.omissions;
    return {
      target: this.settings.target,
      refer: (key, name, write) => this.define(key, { name, isId: false, schema: {} }, write),
      cannot: (what) => void this.cannot(what, path),
      get omissions() {
        return omissions();
      },
    };
  }

  /** What another library's schema says of itself, if it implements Standard JSON Schema. */
  private described({ standard }: NodeOf<"standard">): Dict | undefined {
    if (this.settings.isStrict) return undefined;
    return embedded(standard, this.settings.isInput ? "input" : "output", this.outputAt([]));
  }
}
