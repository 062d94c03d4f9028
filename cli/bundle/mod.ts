// Joins the files of an OpenAPI description into one document that means the same. What another file has
// becomes a component, and each reference becomes a JSON Pointer from the root.
import { type Dict, getOwn, setOwn } from "../../containers/_own.ts";
import {
  type Documents,
  Flaw,
  importDocument,
  type Resource,
  type Target,
  uriOf,
} from "../../validate/_command.ts";
import type { Loaded } from "../schemas.ts";
import { Homes } from "./homes.ts";
import { type Content, contentOfForm, FIELDS, isExtension, type Kind, SECTIONS } from "./layout.ts";
import { mappingsOf } from "./mappings.ts";
import { respell } from "./respell.ts";

/** What gives a schema a base or a name of its own. A pointer needs neither, and a base would mislead it. */
const NAMING = ["$id", "$schema", "$anchor", "$dynamicAnchor", "$recursiveAnchor"];

const REFERRING = ["$ref", "$dynamicRef", "$recursiveRef"];

/** An object of the description, and the file or schema whose URI its references start from. */
interface Found {
  value: Dict;
  resource: Resource;
}

const isObject = (value: unknown): value is Dict => typeof value === "object" && value !== null;

/** Whether a reference says nothing else, or only words that its target can have as well. */
function isBare(value: Dict): boolean {
  const isMinor = (key: string) => /^(?:\$ref|title|summary|description)$/.test(key);
  return typeof value.$ref === "string" && Object.keys(value).every(isMinor);
}

const mayNameFile = (reference: unknown) => typeof reference === "string" && reference[0] !== "#";

/** Whether anything in a document, be it only data, looks like a reference to another file. */
function mayLeave(root: Dict): boolean {
  const waiting = [root];
  while (waiting.length) {
    const value = waiting.pop()!;
    for (const key of Object.keys(value)) {
      const part = value[key];
      if (isObject(part)) {
        if (key === "mapping" && Object.values(part).some(mayNameFile)) return true;
        waiting.push(part);
      } else if ((REFERRING.includes(key) || key === "defaultMapping") && mayNameFile(part)) {
        return true;
      }
    }
  }
  return false;
}

class Bundle {
  private readonly homes: Homes;
  private readonly found = new Map<Dict, [Kind, Resource]>();
  /** References are read from the objects as they were written, so those are changed last. */
  private readonly edits: (() => void)[] = [];
  private readonly moves: (() => void)[] = [];
  private readonly schemas: Found[] = [];
  private isSplit = false;

  constructor(private readonly root: Dict, private readonly documents: Documents) {
    this.homes = new Homes(root, documents.main);
  }

  /** Where a reference leads. Throws for a file that has not been loaded, or that lacks the target. */
  private targetOf({ value, resource }: Found, key: string, kind: Kind): Target | undefined {
    const { documents } = this;
    const reference = value[key] as string;
    const target = documents.reached(reference, resource) ??
      (kind === "schemas" ? documents.targetOf(reference, resource) : undefined);
    if (!target && reference[0] !== "#") {
      throw documents.errorFor(documents.nowhere(value, key, resource));
    }
    // A broken pointer that nothing has stumbled over is in a dead part. A meta-schema is known by its URI.
    if (!target || target.meta) return undefined;
    const namesFile = reference[0] !== "#" && uriOf(reference, resource.uri).startsWith("file:");
    this.isSplit ||= namesFile || this.homes.isForeign(target);
    return target;
  }

  /**
   * What is under a key. While that is a reference to another file that `mayMove`, its target takes its place:
   * a file that a component or a path stands for needs no second name.
   */
  private open(
    { value: owner, resource: outer }: Found,
    key: string,
    kind: Kind,
    mayMove: (holder: Dict, target: Target) => boolean,
  ): Found | undefined {
    const value = getOwn(owner, key);
    if (!isObject(value)) return undefined;
    let found = { value, resource: this.documents.resourceOf(value, outer) };
    const passed = new Set([value]);
    while (typeof found.value.$ref === "string") {
      const target = this.targetOf(found, "$ref", kind);
      if (!isObject(target?.schema) || passed.has(target.schema)) break;
      if (!mayMove(found.value, target)) break;
      found = { value: target.schema, resource: target.resource };
      passed.add(target.schema);
    }
    if (found.value === value) return found;
    const { $ref: _, ...words } = value;
    this.moves.push(() => setOwn(owner, key, Object.assign(found.value, words)));
    return found;
  }

  /** The same where the specification allows no reference, though many tools do. */
  private inlined(owner: Found, key: string): Found | undefined {
    return this.open(owner, key, "plain", () => true);
  }

  /** Makes each entry of a map the home of what it stands for. */
  private settle(map: Found | undefined, keys: string[], kind: Kind): void {
    for (const key of Object.keys(map?.value ?? {})) {
      if (keys[0] === "paths" && key[0] !== "/") continue;
      const mayMove = (holder: Dict, target: Target) =>
        isBare(holder) && this.homes.claim(target, [...keys, key]);
      const entry = this.open(map!, key, kind, mayMove);
      if (!entry) continue;
      this.homes.claim({ schema: entry.value, resource: entry.resource }, [...keys, key]);
      this.meet(entry, kind);
    }
  }

  private meet({ value, resource }: Found, kind: Kind): void {
    if (!this.found.has(value)) this.found.set(value, [kind, resource]);
  }

  private meetAt(owner: Found, key: string, kind: Kind): void {
    const found = kind in SECTIONS
      ? this.open(owner, key, kind, () => false)
      : this.inlined(owner, key);
    if (found) this.meet(found, kind);
  }

  private meetContent(owner: Found, kind: Kind, field: string, content: Content): void {
    if (!Array.isArray(content)) return this.meetAt(owner, field, content);
    const map = this.inlined(owner, field);
    for (const key of Object.keys(map?.value ?? {})) {
      if (!isExtension(kind, field, key)) this.meetAt(map!, key, content[0]);
    }
  }

  /** The reference that will lead to a target. */
  private pointerTo(target: Target, kind: Kind): string {
    const { schema: value, resource } = target;
    if (isObject(value)) this.meet({ value, resource }, kind);
    this.isSplit ||= this.homes.isForeign(target);
    return this.homes.pointerTo(target, kind);
  }

  private redirect(found: Found, key: string, kind: Kind): void {
    const target = typeof found.value[key] === "string" && this.targetOf(found, key, kind);
    if (!target) return;
    const pointer = this.pointerTo(target, kind);
    this.edits.push(() => {
      if (key !== "$ref" && found.value.$ref !== undefined) {
        found.value.allOf = [...found.value.allOf as unknown[] ?? [], { $ref: pointer }];
      } else found.value.$ref = pointer;
      if (key !== "$ref") delete found.value[key];
    });
  }

  private visitSchema(found: Found): void {
    const { value, resource } = found;
    const { forms } = resource.dialect;
    this.schemas.push(found);
    for (const key of REFERRING.filter((key) => forms.has(key))) {
      this.redirect(found, key, "schemas");
    }
    for (const [key, part] of Object.entries(value)) {
      const content = contentOfForm(forms.get(key), part);
      if (content) this.meetContent(found, "schemas", key, content);
    }
    const pointerTo = (target: Target) => this.pointerTo(target, "schemas");
    const mappings = mappingsOf(value, resource, this.documents, pointerTo);
    if (mappings) this.edits.push(() => Object.assign(value.discriminator as Dict, mappings));
  }

  private visit(found: Found, kind: Kind): void {
    if (kind === "schemas") return this.visitSchema(found);
    this.redirect(found, "$ref", kind);
    for (const [field, content] of Object.entries(FIELDS[kind] ?? {})) {
      this.meetContent(found, kind, field, content);
    }
    if (kind !== "callbacks") return;
    for (const key of Object.keys(found.value).filter((key) => !key.startsWith("x-"))) {
      this.meetAt(found, key, "pathItems");
    }
  }

  /** A dynamic reference is a plain one, as long as only one schema has its anchor. */
  private refuseRivalAnchors(): void {
    const seen = new Set<unknown>();
    for (const { value } of this.schemas) {
      const key = value.$recursiveAnchor ? "$recursiveAnchor" : "$dynamicAnchor";
      if (!value[key]) continue;
      if (seen.has(value[key])) {
        const problem = "is overridden by another schema, which --document cannot keep in one file";
        throw this.documents.errorFor(new Flaw(value, key, problem));
      }
      seen.add(value[key]);
    }
  }

  join(): Dict {
    const { root, documents: { main } } = this;
    const top = { value: root, resource: main };
    const components = this.inlined(top, "components");
    for (const section of components ? Object.keys(SECTIONS) as Kind[] : []) {
      const map = this.inlined(components!, section);
      this.homes.reserve(section, Object.keys(map?.value ?? {}));
      this.settle(map, ["components", section], section);
    }
    for (const key of ["paths", "webhooks"]) {
      this.settle(this.inlined(top, key), [key], "pathItems");
    }
    this.meet(top, "document");
    for (const [value, [kind, resource]] of this.found) this.visit({ value, resource }, kind);
    if (!this.isSplit) return root;

    this.refuseRivalAnchors();
    for (const change of [...this.edits, ...this.moves]) change();
    for (const { value, resource: { dialect } } of this.schemas) {
      respell(value, dialect, main.dialect);
      for (const key of NAMING) delete value[key];
      if (dialect.forms.has("id")) delete value.id;
    }
    this.homes.addComponents();
    return root;
  }
}

/**
 * The description at a URI, with all its files in it. One that is a single file stays as it is. Others are
 * changed in place, but only once nothing can throw any more, as for a file that is not loaded yet.
 */
export function bundled(uri: string, loaded: Loaded, lenient: boolean | undefined): Dict {
  const root = loaded.get(uri) as Dict;
  // To follow each reference of a large file takes a tenth of the command's time.
  if (loaded.size === 1 && !mayLeave(root)) return root;
  const options = { documents: loaded, discriminator: true, lenient };
  return new Bundle(root, importDocument("fromOpenApi", root, options, uri).documents).join();
}
