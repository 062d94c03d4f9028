// The documents of one schema: their ids and anchors, and where each reference leads.
import { type Dict, hasOwn, isRecord } from "../../../containers/_own.ts";
import { keysOfPointer, toPointer } from "../../../containers/_pointer.ts";
import { isStackOverflow } from "../../_engine/stack.ts";
import { clipped, printable } from "../../_engine/words.ts";
import { type Dialect, dialectAt, dialectOfOpenApi, leniently } from "./dialects.ts";
import { declaresSchema, dialectOf, isApiDocument, noSchema } from "./document_kinds.ts";
import { Flaw, Inspection, keysTo, metaCheck } from "./inspection.ts";
import { loopFrom } from "./loops.ts";
import { absolute, fragmentOf, NO_URI, uriOf } from "./uris.ts";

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

/** How documents are read. */
export interface ReadingManner {
  caller: string;
  /** That of the main document, if it has one. */
  uri: string | undefined;
  dialect: Dialect;
  vet: ((schema: Dict, dialect: Dialect) => void) | undefined;
  discriminates: boolean;
  isLenient: boolean;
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
  /** The files of an API's description that nothing has taken for a schema yet. One may be a parameter. */
  private readonly uninspected = new Set<Resource>();
  private references: Reference[] = [];

  readonly discriminates: boolean;
  readonly isLenient: boolean;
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
    this.dialect = manner.dialect;
    this.caller = manner.caller;
    this.vet = manner.vet;
    this.discriminates = manner.discriminates;
    this.isLenient = manner.isLenient;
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

  /** What a reference leads to, if anything. It need not be a schema. */
  reached(reference: string, from: Resource): Target | undefined {
    return this.checking(() => this.locate(reference, from));
  }

  /** {@linkcode admit} for what a reference leads to, if anything. */
  admitted(reference: string, from: Resource): Target | undefined {
    const target = this.reached(reference, from);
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
    const uri = uriOf(reference, from.uri);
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
    const id = isRecord(root) ? this.selfOf(root, resource.dialect) : undefined;
    if (typeof id === "string" && id && id[0] !== "#") {
      resource.uri = absolute(id.replace(/#.*/, ""), uri);
      if (!this.byUri.has(resource.uri)) this.byUri.set(resource.uri, resource);
    }
    if (name && dialect.isOpenApi && !declaresSchema(root)) this.uninspected.add(resource);
    else this.inspect(root, undefined, undefined, resource, 0);
    return resource;
  }

  private newResource(
    root: unknown,
    uri: string,
    outer: Dialect,
    document: Resource["document"],
  ): Resource {
    const own = isRecord(root) ? dialectOf(root, outer, this.given) : outer;
    const dialect = this.isLenient ? leniently(own) : own;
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

  /** The URI that a document gives itself. */
  private selfOf(root: Dict, dialect: Dialect): unknown {
    const isDescription = root.$self !== undefined && dialectOfOpenApi(root);
    return isDescription ? root.$self : this.idOf(root, dialect) ?? root.$id;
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
    // Even a lenient reading leaves such an id out, as it would change where the reference leads.
    const isHidden = outer.dialect.version < 2019 && schema.$ref !== undefined;
    if (id !== undefined && (schema === outer.root || !isHidden)) {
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
    if (target && !target.fragment && isApiDocument(target.schema)) throw noSchema(target.schema);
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
    const fragment = fragmentOf(reference);
    const uri = uriOf(reference, from.uri);
    let resource = uri === from.uri ? from : this.find(uri, from);
    if (!resource) {
      const dialect = dialectAt(uri);
      const flawOf = dialect && metaCheck(dialect, fragment);
      return flawOf &&
        { schema: {}, resource: from, fragment, meta: { uri: `${uri}#${fragment}`, flawOf } };
    }
    if (fragment[0] !== "/") {
      if ((inspects || fragment) && this.uninspected.delete(resource)) {
        this.inspect(resource.root, undefined, undefined, resource, 0);
      }
      const schema = fragment ? resource.anchors?.get(fragment) : resource.root;
      // What was found among components has not had its own references checked.
      if (schema && inspects && this.hasReadComponents) {
        this.inspect(schema, undefined, undefined, resource, 0);
      }
      return schema === undefined ? undefined : { schema, resource, fragment };
    }
    const keys = keysOfPointer(fragment)!;
    let holder: unknown;
    let schema = resource.root;
    let key = "";
    for (key of keys) {
      if (typeof schema !== "object" || !schema || !hasOwn(schema, key)) return undefined;
      holder = schema;
      schema = (schema as Dict)[key];
      resource = this.resourceOf(schema, resource);
    }
    // It may lie under an unknown keyword, where nothing has looked yet.
    const isInspected = keys.length === 2 &&
      resource.dialect.forms.get(keys[0]!) === "definitions" && !this.ignored.size;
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
        first = loopFrom(target.schema, target.resource, this, isDone);
      }
      if (followsTargets && !followed.has(target.schema)) {
        followed.add(target.schema);
        this.inspect(target.schema, holder, keyword, target.resource, 0);
      }
    }
    return first;
  }
}
