// The documents of one schema: their ids and anchors, and where each reference leads.
import { type Dict, hasOwn, isRecord } from "../../../containers/_own.ts";
import { keysOfPointer, toPointer } from "../../../containers/_pointer.ts";
import { isStackOverflow } from "../../_engine/stack.ts";
import { clipped, printable } from "../../_engine/words.ts";
import {
  type Dialect,
  dialectAt,
  dialectOfOpenApi,
  dialectWithin,
  isKeyword,
  withVocabularies,
} from "./dialects.ts";
import { Flaw, Inspection, keysTo, metaCheck } from "./inspection.ts";

/** The base of a document that has no URI. */
const NO_URI = "json-schema:///";

/** A schema with a URI of its own, and all that is inside it up to the next. */
export interface Resource {
  uri: string;
  root: unknown;
  dialect: Dialect;
  /** The document that it is in, and the name that was given to that: none for the main one. */
  document: { name: string; root: unknown };
  anchors: Map<string, Dict> | undefined;
  /** Those that a dynamic reference may find. `$recursiveAnchor` is under the empty name. */
  dynamicAnchors: Map<string, Dict> | undefined;
  /** Where each reference that is written in it leads. */
  targets: Map<string, Target | undefined>;
}

/** Where a reference leads. */
export interface Target {
  schema: unknown;
  resource: Resource;
  /** What follows the `#` of the reference. */
  fragment: string;
  /** Set where a check stands in for a meta-schema. */
  meta?: { uri: string; flawOf: (value: unknown) => Flaw | undefined } | undefined;
}

interface Reference {
  holder: Dict;
  keyword: string;
  resource: Resource;
}

function absolute(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, "");
  } catch {
    return reference; // Nothing is relative to a URN, so it can only be matched as it is.
  }
}

function decoded(fragment: string): string {
  try {
    return fragment.includes("%") ? decodeURIComponent(fragment) : fragment;
  } catch {
    return fragment;
  }
}

/** Whether a `$ref` hides the keywords beside it, as it does before 2019. */
export const hidesSiblings = (schema: Dict, { version }: Dialect): boolean =>
  version < 2019 && schema.$ref !== undefined;

/** The URI of the document that a reference names. */
function uriOf(reference: string, from: Resource): string {
  const [path] = reference.split("#", 1);
  return path ? absolute(path, from.uri) : from.uri;
}

/** Refuses a whole OpenAPI document where a schema is wanted. As one, it would accept anything. */
export function refuseApiDocument(root: unknown): Flaw | undefined {
  if (
    !isRecord(root) || !(root.openapi ?? root.swagger) ||
    !(root.info ?? root.paths ?? root.components)
  ) return undefined;
  const asksSomething = Object.keys(root).some((key) =>
    isKeyword(key) && !/^(?:definitions|\$defs|\$schema|\$id)$/.test(key)
  );
  if (asksSomething) return undefined;
  return new Flaw(
    root,
    undefined,
    "is an OpenAPI document and no schema; give it to fromOpenApi, or refer to one of its components",
  );
}

/** How documents are read. */
export interface ReadingManner {
  caller: string;
  /** That of the main document, if it has one. */
  uri: string | undefined;
  dialect: Dialect;
  vet: ((schema: Dict, dialect: Dialect) => void) | undefined;
  discriminates: boolean;
}

export class Documents extends Inspection<Resource> {
  readonly main: Resource;
  /** Whether any reference depends on the way by which it was reached. */
  hasDynamicReferences = false;
  hasUnevaluatedItems = false;
  private readonly byUri = new Map<string, Resource>();
  private readonly byRoot = new Map<unknown, Resource>();
  private readonly unread = new Map<string, [name: string, document: unknown]>();
  private readonly given = new Map<string, unknown>();
  private references: Reference[] = [];

  readonly discriminates: boolean;
  private readonly dialect: Dialect;
  private readonly caller: string;
  private hasReadComponents = false;

  /** Checks a document and all that it refers to. Throws an error that gives the JSON Pointer. */
  constructor(
    private readonly document: unknown,
    others: Iterable<[string, unknown]>,
    manner: ReadingManner,
  ) {
    super();
    ({
      dialect: this.dialect,
      caller: this.caller,
      vet: this.vet,
      discriminates: this.discriminates,
    } = manner);
    for (const [name, other] of others) {
      this.unread.set(absolute(name, NO_URI), [name, other]);
      this.given.set(absolute(name, NO_URI), other);
    }
    this.main = this.checking(() => {
      const main = this.read(document, manner.uri ?? NO_URI, "", this.dialect);
      this.checkReferences(document, main);
      return main;
    });
  }

  /** Does `work`, and turns a flaw that it finds into an error. */
  private checking<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof Flaw) throw this.errorFor(error);
      if (!isStackOverflow(error)) throw error;
      throw new RangeError(`Cannot call ${this.caller}: the document is nested too deeply`);
    }
  }

  /** Checks a schema that nothing checked so far leads to, such as one in an OpenAPI document. */
  admit(target: Target): Target {
    return this.checking(() => {
      const { schema, resource } = target;
      this.references = [];
      this.skipsDefinitions = false;
      this.inspect(schema, undefined, undefined, resource, 0);
      this.checkReferences(schema, resource);
      return { ...target, resource: this.resourceOf(schema, resource) };
    });
  }

  /** {@linkcode admit} for what a reference leads to, if anything. */
  admitted(reference: string, from: Resource): Target | undefined {
    const target = this.checking(() => this.locate(reference, from));
    return target && this.admit(target);
  }

  errorFor({ holder, key, problem, Kind, uri: missing }: Flaw): Error {
    let where = "the document";
    for (const [uri, root] of [["", this.document] as const, ...this.given]) {
      const keys = holder !== undefined && isRecord(root) && keysTo(root, holder);
      if (!keys) continue;
      where = `${uri.replace(NO_URI, "")}#${
        clipped(toPointer(key === undefined ? keys : [...keys, key]), 301)
      }`;
      break;
    }
    const error = new Kind(printable(`Cannot call ${this.caller}: ${where} ${problem}`));
    return missing === undefined ? error : Object.assign(error, { uri: missing });
  }

  /** The flaw of a reference that leads nowhere. */
  nowhere(holder: Dict, keyword: string, from: Resource): Flaw {
    const reference = holder[keyword] as string;
    const uri = uriOf(reference, from);
    const missing = this.byUri.has(uri) || dialectAt(uri) ? undefined : uri.replace(NO_URI, "");
    return new Flaw(
      holder,
      keyword,
      `leads nowhere: ${JSON.stringify(clipped(reference, 300))}`,
      TypeError,
      missing,
    );
  }

  private read(root: unknown, uri: string, name: string, dialect: Dialect): Resource {
    this.unread.delete(uri);
    const resource = this.newResource(root, uri, dialect, { name, root });
    const id = isRecord(root) ? this.idOf(root, resource.dialect) ?? root.$id : undefined;
    if (typeof id === "string" && id && id[0] !== "#") {
      resource.uri = absolute(id.replace(/#.*/, ""), uri);
      if (!this.byUri.has(resource.uri)) this.byUri.set(resource.uri, resource);
    }
    this.inspect(root, undefined, undefined, resource, 0);
    return resource;
  }

  private newResource(
    root: unknown,
    uri: string,
    outer: Dialect,
    document: Resource["document"],
  ): Resource {
    const dialect = isRecord(root) ? this.dialectOf(root, outer) : outer;
    const resource = {
      uri,
      root,
      dialect,
      document,
      anchors: undefined,
      dynamicAnchors: undefined,
      targets: new Map(),
    };
    if (!this.byUri.has(uri)) this.byUri.set(uri, resource);
    this.byRoot.set(root, resource);
    return resource;
  }

  private dialectOf(schema: Dict, outer: Dialect): Dialect {
    const uri = schema.$schema;
    if (typeof uri !== "string") return dialectOfOpenApi(schema) ?? outer;
    const known = dialectAt(uri);
    if (known) return outer.isOpenApi ? { ...known, isOpenApi: true } : known;
    if (/json-schema\.org\/draft-0[0-3]\//.test(uri)) {
      throw new Flaw(schema, "$schema", "names a dialect before draft-04, which is not supported");
    }
    const meta = this.given.get(absolute(uri, NO_URI));
    if (!isRecord(meta)) return dialectWithin(outer, uri);
    const base = dialectAt(String(meta.$schema)) ?? outer;
    const dialect = isRecord(meta.$vocabulary) ? withVocabularies(base, meta.$vocabulary) : base;
    if (typeof dialect === "string") {
      throw new Flaw(schema, "$schema", `requires the unknown vocabulary ${dialect}`);
    }
    return dialect;
  }

  private idOf(schema: Dict, { forms, version }: Dialect): string | undefined {
    const id = version === 4 ? forms.has("id") && schema.id : schema.$id;
    return typeof id === "string" ? id : undefined;
  }

  /** The resource of a schema that is inside `outer`. */
  resourceOf(schema: unknown, outer: Resource): Resource {
    return this.byRoot.size > 1 && this.byRoot.get(schema) || outer;
  }

  protected enter(schema: Dict, outer: Resource): Resource {
    let resource = outer;
    const id = this.idOf(schema, outer.dialect);
    if (id !== undefined && (schema === outer.root || !hidesSiblings(schema, outer.dialect))) {
      const [uri, anchor] = id.split("#");
      if (uri && schema !== outer.root) {
        const own = absolute(uri, outer.uri);
        resource = this.byRoot.get(schema) ??
          (own === outer.uri
            ? outer
            : this.newResource(schema, own, outer.dialect, outer.document));
      }
      if (anchor) (resource.anchors ??= new Map()).set(anchor, schema);
    }
    const { version } = resource.dialect;
    if (schema.unevaluatedItems !== undefined) this.hasUnevaluatedItems = true;
    const dynamic = version === 2019
      ? schema.$recursiveAnchor && schema === resource.root && ""
      : version > 2019 && schema.$dynamicAnchor;
    if (schema.$anchor === undefined && typeof dynamic !== "string") return resource;
    if (typeof dynamic === "string") (resource.dynamicAnchors ??= new Map()).set(dynamic, schema);
    for (const name of [schema.$anchor, dynamic]) {
      if (name && typeof name === "string") (resource.anchors ??= new Map()).set(name, schema);
    }
    return resource;
  }

  protected meetReference(holder: Dict, keyword: string, resource: Resource): void {
    if (keyword !== "$ref") this.hasDynamicReferences = true;
    this.references.push({ holder, keyword, resource });
  }

  private find(uri: string, from: Resource): Resource | undefined {
    const [name, document] = this.unread.get(uri) ?? [];
    if (name !== undefined && !this.byUri.has(uri)) {
      return this.read(document, uri, name, from.dialect);
    }
    if (this.byUri.has(uri) || dialectAt(uri)) return this.byUri.get(uri);
    // It may be the id of a document that was given under another name, or of a part of one.
    for (const [given, [name, document]] of this.unread) {
      const { length } = this.references;
      try {
        this.read(document, given, name, this.dialect);
      } catch (error) {
        if (!(error instanceof Flaw) || this.byUri.has(uri)) throw error;
        this.references.length = length;
      }
      if (this.byUri.has(uri)) break;
    }
    return this.byUri.get(uri);
  }

  /** Where a reference that is written in `from` leads, if anywhere. */
  targetOf(reference: string, from: Resource): Target | undefined {
    const known = from.targets.get(reference);
    if (known || from.targets.has(reference)) return known;
    const target = this.locate(reference, from, true) ??
      (this.readComponents() ? this.locate(reference, from, true) : undefined);
    const flaw = target && !target.fragment && refuseApiDocument(target.schema);
    if (flaw) throw flaw;
    from.targets.set(reference, target);
    return target;
  }

  /** Looks for ids and anchors in the components of an OpenAPI document. True the first time. */
  private readComponents(): boolean {
    const { components } = Object(this.document) as Dict;
    if (this.hasReadComponents || !isRecord(components) || !isRecord(components.schemas)) {
      return false;
    }
    this.hasReadComponents = true;
    const { length } = this.references;
    for (const schema of Object.values(components.schemas)) {
      try {
        this.inspect(schema, undefined, undefined, this.byRoot.get(this.document)!, 0);
      } catch (error) {
        if (!(error instanceof Flaw)) throw error;
      }
    }
    this.references.length = length;
    return true;
  }

  /** Where a reference leads. Unless it `inspects` what is there, that need not be a schema. */
  locate(reference: string, from: Resource, inspects = false): Target | undefined {
    const hash = reference.indexOf("#");
    const fragment = hash < 0 ? "" : decoded(reference.slice(hash + 1));
    const uri = uriOf(reference, from);
    let resource = uri === from.uri ? from : this.find(uri, from);
    if (!resource) {
      const dialect = dialectAt(uri);
      const flawOf = dialect && metaCheck(dialect, fragment);
      return flawOf &&
        { schema: {}, resource: from, fragment, meta: { uri: `${uri}#${fragment}`, flawOf } };
    }
    if (fragment[0] !== "/") {
      const schema = fragment ? resource.anchors?.get(fragment) : resource.root;
      // What was found among components has not had its own references checked.
      if (schema && inspects && this.hasReadComponents) {
        this.inspect(schema, undefined, undefined, resource, 0);
      }
      return schema === undefined ? undefined : { schema, resource, fragment };
    }
    const keys = keysOfPointer(fragment)!;
    let [holder, schema, key]: [unknown, unknown, string] = [undefined, resource.root, ""];
    for (key of keys) {
      if (typeof schema !== "object" || !schema || !hasOwn(schema, key)) return undefined;
      holder = schema;
      schema = (schema as Dict)[key];
      resource = this.resourceOf(schema, resource);
    }
    // It may lie under an unknown keyword, where nothing has looked yet.
    const isInspected = keys.length === 2 &&
      resource.dialect.forms.get(keys[0]) === "definitions" && !this.ignored.size;
    if (inspects && !isInspected) this.inspect(schema, holder, key, resource, 0);
    return { schema, resource: this.resourceOf(schema, resource), fragment };
  }

  /** A flaw of a reference counts only if validation can get there, as real documents carry dead parts. */
  private checkReferences(root: unknown, resource: Resource): void {
    if (!this.flawOfReferences(false)) return;
    this.references = [];
    this.skipsDefinitions = true;
    this.inspect(root, undefined, undefined, resource, 0);
    const flaw = this.flawOfReferences(true);
    if (flaw) throw flaw;
  }

  /** The first reference that leads nowhere, or in a loop. The list grows while it is read. */
  private flawOfReferences(followsTargets: boolean): Flaw | undefined {
    const isDone = new Map<unknown, boolean>();
    const followed = new Set<unknown>();
    let first: Flaw | undefined;
    for (const { holder, keyword, resource } of this.references) {
      const target = this.targetOf(holder[keyword] as string, resource);
      if (!target) {
        first ??= this.nowhere(holder, keyword, resource);
        continue;
      }
      if (!first && !isDone.has(target.schema)) {
        first = this.loopFrom(target.schema, target.resource, isDone);
      }
      if (followsTargets && !followed.has(target.schema)) {
        followed.add(target.schema);
        this.inspect(target.schema, holder, keyword, target.resource, 0);
      }
    }
    return first;
  }

  /** A reference that leads back to a schema which is still at work on the same value. */
  private loopFrom(
    schema: unknown,
    outer: Resource,
    isDone: Map<unknown, boolean>,
  ): Flaw | undefined {
    if (!isRecord(schema) || isDone.has(schema)) return undefined;
    isDone.set(schema, false);
    const resource = this.resourceOf(schema, outer);
    for (const keyword in schema) {
      const form = IN_PLACE.has(keyword) && resource.dialect.forms.get(keyword);
      const value = schema[keyword];
      if (!form || !value || (keyword !== "$ref" && hidesSiblings(schema, resource.dialect))) {
        continue;
      }
      // An option may lead back here, to all but the choice.
      if (this.discriminates && schema.discriminator && /^(?:one|any)Of$/.test(keyword)) continue;
      if (this.ignored.get(schema)?.includes(keyword)) continue;
      if (form === "reference") {
        const target = this.targetOf(value as string, resource);
        if (target && isDone.get(target.schema) === false) {
          return new Flaw(schema, keyword, "is in a loop of references that consumes no input");
        }
        const flaw = target && this.loopFrom(target.schema, target.resource, isDone);
        if (flaw) return flaw;
      } else if (schema.if !== undefined || (keyword !== "then" && keyword !== "else")) {
        for (const part of form === "schema" ? [value] : Object.values(value)) {
          const flaw = this.loopFrom(part, resource, isDone);
          if (flaw) return flaw;
        }
      }
    }
    isDone.set(schema, true);
  }
}

/** The keywords whose schemas apply to the very value that their own schema has. */
const IN_PLACE = /* @__PURE__ */ new Set([
  "$ref",
  "$dynamicRef",
  "$recursiveRef",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "then",
  "else",
  "dependencies",
  "dependentSchemas",
]);
