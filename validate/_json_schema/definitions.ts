// The schemas of a document that are written once and referred to.
import type { Dict } from "../../containers/_own.ts";
import { annotate } from "./combine.ts";

interface Definition {
  /** The name that it asks for. An id is a promise; any other name is a wish. */
  name: string | undefined;
  isId: boolean;
  schema: Dict;
}

/** Stands for the name of a definition until all are known. */
const PLACEHOLDER = "\0";

/** Text that two different texts are all but sure not to share. */
function hashOf(text: string): string {
  return [0x01000193, 0x5bd1e995].map((factor) => {
    let hash = 0x811c9dc5;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36);
  }).join("");
}

export class Definitions {
  private readonly indices = new Map<unknown, number>();
  private readonly all: Definition[] = [];

  /** A reference to what `write` gives. Until that is done, the definition is taken to be `seed`. */
  refer(key: unknown, definition: Definition, write: () => Dict): Dict {
    if (!this.indices.has(key)) {
      this.indices.set(key, this.all.push(definition) - 1);
      definition.schema = write();
    }
    return { $ref: PLACEHOLDER + this.indices.get(key) };
  }

  get size(): number {
    return this.all.length;
  }

  /** What a schema refers to, or else the schema itself. */
  follow(schema: Dict): Dict {
    const { $ref } = schema;
    return typeof $ref === "string" && $ref[0] === PLACEHOLDER
      ? this.all[Number($ref.slice(1))].schema
      : schema;
  }

  /**
   * The document. A root that is a reference is written in place if `inlinesRoot`; references to it
   * are then `#` if `mayPointAtRoot`. With `isShared`, no name is one that another document could
   * give to something else.
   */
  finish(
    root: Dict,
    options: { folder: string; inlinesRoot: boolean; mayPointAtRoot: boolean; isShared: boolean },
  ): Dict {
    const { folder, inlinesRoot, mayPointAtRoot, isShared } = options;
    const target = this.follow(root);
    const text = JSON.stringify(this.all.map(({ schema }) => schema));
    const isReferredTo = target !== root && text.includes(JSON.stringify(root.$ref));
    const isPointedAt = isReferredTo && mayPointAtRoot && inlinesRoot;
    const isInline = inlinesRoot && (!isReferredTo || mayPointAtRoot || isShared);
    const listed = this.all.filter(({ schema }) =>
      schema !== target || !isInline || (isReferredTo && !isPointedAt)
    );

    const names = this.nameAll(listed, isShared ? `_${hashOf(text)}` : "");
    const pointers = this.all.map((one) => {
      const name = names.get(one)?.replaceAll("~", "~0").replaceAll("/", "~1");
      return name === undefined ? "#" : `#/${folder}/${encodeURIComponent(name)}`;
    });
    let document = isInline ? target : root;
    if (listed.length) {
      const definitions = Object.fromEntries(
        [...names].map(([{ schema }, name]) => [name, schema]),
      );
      const type = !!document.$ref && target.type === "object" && { type: "object" };
      document = annotate(document, { ...type, [folder]: definitions });
    }
    // The copy also leaves the caller no part that is shared, within the document or with a schema.
    return JSON.parse(
      JSON.stringify(document),
      (key, value) =>
        key === "$ref" && value?.[0] === PLACEHOLDER ? pointers[value.slice(1)] : value,
    );
  }

  private nameAll(listed: Definition[], suffix: string): Map<Definition, string> {
    const ids = new Map<string, Definition>();
    for (const one of listed.filter(({ isId }) => isId)) {
      if (ids.has(one.name!)) {
        throw new TypeError(
          `Cannot call toJsonSchema: two schemas have the id ${JSON.stringify(one.name)}`,
        );
      }
      ids.set(one.name!, one);
    }
    const taken = new Set(ids.keys());
    let count = 0;
    return new Map(listed.map((one) => {
      if (one.isId) return [one, one.name!];
      let name = one.name && one.name + suffix;
      while (!name || taken.has(name)) name = `${one.name ?? "schema"}${++count}${suffix}`;
      taken.add(name);
      return [one, name];
    }));
  }
}
