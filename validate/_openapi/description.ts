// An OpenAPI document: its parts behind their references, and its schemas. Nothing is looked
// at before a request needs it.
import { misuse } from "../../containers/_misuse.ts";
import { type Dict, getOwn } from "../../containers/_own.ts";
import { escapeKey } from "../../containers/_pointer.ts";
import { isDictionary } from "../_engine/leaves.ts";
import { clipped, printable, quote } from "../_engine/words.ts";
import { type FromJsonSchemaOptions, importDocument } from "../_json_schema/importer.ts";
import { Flaw } from "../_json_schema/read/inspection.ts";
import { subschemaAt } from "../_json_schema/read/read_keywords.ts";
import type { Resource } from "../_json_schema/read/references.ts";
import type { Shared, Subschema } from "../_json_schema/read/subschema.ts";
import { goBeyondJson } from "./beyond_json.ts";

/** An object of the document, and the reference that leads to it. */
export interface Part {
  value: Dict;
  reference: string;
}

export type Direction = FromJsonSchemaOptions["direction"];

const CALLER = "fromOpenApi";

type Version = "3.0" | "3.1" | "3.2";

/** Anything but OpenAPI 3.0, 3.1 or 3.2 is refused by name. */
function versionOf(document: unknown): Version {
  if (!isDictionary(document)) misuse(CALLER, "document", "a parsed OpenAPI document", document);
  // YAML reads `openapi: 3.0` as a number.
  const version = document.openapi === 3
    ? "3.0"
    : /^3\.[012](?!\d)/.exec(`${document.openapi}`)?.[0];
  if (version) return version as Version;
  const found = document.swagger === undefined
    ? `one whose openapi field is ${clipped(quote(document.openapi), 20)}`
    : "Swagger 2; convert it first";
  throw new TypeError(
    printable(`Cannot call ${CALLER}: document must be OpenAPI 3.0, 3.1 or 3.2, received ${found}`),
  );
}

export class ApiDescription {
  readonly root: Part;
  readonly version: Version;
  private readonly options: FromJsonSchemaOptions;
  private readonly imports = new Map<string, Shared>();

  /** `uri` is what the document's relative references start from. */
  constructor(
    private readonly document: unknown,
    options: FromJsonSchemaOptions,
    private readonly uri?: string,
  ) {
    this.version = versionOf(document);
    this.options = {
      ...options,
      dialect: `openapi-${this.version}`,
      discriminator: options.discriminator ?? true,
    };
    this.root = {
      value: document as Dict,
      reference: `${this.imported(undefined).documents.main.uri}#`,
    };
  }

  private imported(direction: Direction, isJsonOnly = false): Shared {
    const key = `${direction} ${isJsonOnly}`;
    let shared = this.imports.get(key);
    if (shared) return shared;
    shared = importDocument(CALLER, this.document, { ...this.options, direction }, this.uri);
    this.imports.set(key, isJsonOnly ? shared : goBeyondJson(shared));
    return shared;
  }

  /** Throws the error for what is wrong under a key of a part. */
  refuse({ value }: Part, key: string, problem: string): never {
    throw this.imported(undefined).documents.errorFor(new Flaw(value, key, problem));
  }

  /** What is under a key, as it is written. */
  within({ value, reference }: Part, key: string | number): Part | undefined {
    const child = getOwn(value, key);
    if (typeof child !== "object" || !child) return undefined;
    return {
      value: child as Dict,
      reference: `${reference}/${encodeURIComponent(escapeKey(`${key}`))}`,
    };
  }

  /** What is under a key, and then what each `$ref` leads to in turn. */
  chainAt(owner: Part, key: string | number): Part[] {
    return this.chainFrom(this.within(owner, key));
  }

  private chainFrom(first: Part | undefined): Part[] {
    const chain: Part[] = [];
    for (let part = first; part; part = this.targetOf(part)) {
      const { value } = part;
      if (chain.some((one) => one.value === value)) {
        this.refuse(part, "$ref", "is in a loop of references");
      }
      chain.push(part);
    }
    return chain;
  }

  /** What a URI that is written in a part leads to, or else the resource that it is written in. */
  private lookUp(uri: string, { reference }: Part): Part | Resource {
    const { documents } = this.imported(undefined);
    const { resource: from } = documents.reached(reference, documents.main)!;
    const target = documents.reached(uri, from);
    if (typeof target?.schema !== "object" || !target.schema) return from;
    const pointer = target.fragment.split("/").map(encodeURIComponent).join("/");
    return { value: target.schema as Dict, reference: `${target.resource.uri}#${pointer}` };
  }

  private targetOf(part: Part): Part | undefined {
    if (typeof part.value.$ref !== "string") return undefined;
    const found = this.lookUp(part.value.$ref, part);
    if ("value" in found) return found;
    const { documents } = this.imported(undefined);
    throw documents.errorFor(documents.nowhere(part.value, "$ref", found));
  }

  /** What a URI that is written in a part leads to, if anything, behind any references. */
  atUri(uri: string, from: Part): Part | undefined {
    const found = this.lookUp(uri, from);
    return "value" in found ? this.chainFrom(found).at(-1) : undefined;
  }

  /** What is under a key, behind any references. */
  at(owner: Part, key: string | number): Part | undefined {
    return this.chainAt(owner, key).at(-1);
  }

  /** Each entry of the map or list under a key, behind any references. */
  entriesAt(owner: Part, key: string): [string, Part][] {
    const holder = this.at(owner, key);
    return Object.keys(holder?.value ?? {}).flatMap((name): [string, Part][] => {
      const part = this.at(holder!, name);
      return part ? [[name, part]] : [];
    });
  }

  /** The schema under a key, if there is one. Its flaws are thrown now. It takes bytes and bigints, unless it `isJsonOnly`. */
  schemaAt(
    owner: Part,
    key: string,
    direction: Direction,
    isJsonOnly = false,
  ): { subschema: Subschema } | undefined {
    if (getOwn(owner.value, key) === undefined) return undefined;
    const shared = this.imported(direction, isJsonOnly);
    const { documents } = shared;
    try {
      const reference = `${owner.reference}/${encodeURIComponent(escapeKey(key))}`;
      const target = documents.admitted(reference, documents.main)!;
      return { subschema: subschemaAt(target, shared.outermost, shared) };
    } catch (error) {
      // What was checked half-way must not count as checked for the next operation.
      this.imports.delete(`${direction} ${isJsonOnly}`);
      throw error;
    }
  }
}
