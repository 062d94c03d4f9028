// The schemas of a document that are written once and referred to.
import { hashOf } from "../../../containers/_hash.ts";
import type { Dict } from "../../../containers/_own.ts";
import { escapeKey } from "../../../containers/_pointer.ts";
import { annotate } from "./combine.ts";

export interface Definition {
  /** The name that it asks for. An id is a promise; any other name is a wish. */
  name: string | undefined;
  isId: boolean;
  schema: Dict;
  /** Whether something was left out of it. */
  isLoosened?: boolean;
}

/** Stands for the name of a definition until all are known. */
const PLACEHOLDER = "\0definition ";

const isPlaceholder = (value: unknown): value is string =>
  typeof value === "string" && value.startsWith(PLACEHOLDER);

/** A name in the characters that OpenAPI allows a component. */
const plainNameOf = (name: string) =>
  name.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[^\w.-]+/g, "_");

/** From this many definitions inside one another, the next waits, so that no chain fills the stack. */
const LEVELS_AT_ONCE = 30;

/** How the definitions are put into a document. */
export interface Layout {
  /** The pointer to where they go, such as `$defs`. */
  folder: string;
  /** Whether names may have only the characters that OpenAPI allows a component. */
  hasPlainNames: boolean;
}

export class Definitions {
  private readonly indices = new Map<unknown, number>();
  private readonly all: Definition[] = [];
  private readonly waiting: (() => void)[] = [];
  private level = 0;

  constructor(private readonly caller: string) {}

  /**
   * A reference to what `write` gives. Until that is done, it is taken to be `definition.schema`.
   * It waits if the caller's stack `isDeep`.
   */
  refer(key: unknown, definition: Definition, write: () => Dict, isDeep = false): Dict {
    if (!this.indices.has(key)) {
      this.indices.set(key, this.all.push(definition) - 1);
      const fill = () => {
        this.level++;
        definition.schema = write();
        this.level--;
      };
      if (this.level < LEVELS_AT_ONCE && !(isDeep && this.level)) fill();
      else this.waiting.push(fill);
      while (!this.level && this.waiting.length) this.waiting.pop()!();
    }
    return { $ref: PLACEHOLDER + this.indices.get(key) };
  }

  /** The definition that was made for a key. */
  at(key: unknown): Definition | undefined {
    return this.all[this.indices.get(key) ?? -1];
  }

  /** What a schema refers to, or else the schema itself. */
  follow(schema: Dict): Dict {
    const { $ref } = schema;
    return isPlaceholder($ref) ? this.all[Number($ref.slice(PLACEHOLDER.length))]!.schema : schema;
  }

  /**
   * The document. A root that is a reference is written in place if `inlinesRoot`; references to it
   * are then `#` if `mayPointAtRoot`. With `isShared`, no name is one that another document could
   * give to something else.
   */
  finish(
    root: Dict,
    options: Layout & {
      inlinesRoot: boolean;
      mayPointAtRoot: boolean;
      namesRoot: boolean;
      isShared: boolean;
    },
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

    const names = this.nameAll(listed, isShared ? `_${hashOf(text)}` : "", options.hasPlainNames);
    let document = isInline ? target : root;
    // A client that gathers documents, such as hono-openapi, names a root after its `$id`.
    const { name, isId } = this.all.find(({ schema }) => schema === target) ?? {};
    if (options.namesRoot && isId && !isReferredTo) {
      document = { $id: plainNameOf(name!), ...document };
    }
    if (listed.length) {
      const definitions = Object.fromEntries(
        [...names].map(([{ schema }, name]) => [name, schema]),
      );
      const type = !!document.$ref && target.type === "object" && { type: "object" };
      document = annotate(document, { ...type, [folder]: definitions });
    }
    return this.resolved(document, names, folder);
  }

  /** Every definition by its name, for a folder of some other document. */
  byName({ folder, hasPlainNames }: Layout): Record<string, Dict> {
    const names = this.nameAll(this.all, "", hasPlainNames);
    const definitions = Object.fromEntries([...names].map(([{ schema }, name]) => [name, schema]));
    return this.resolved(definitions, names, folder);
  }

  /** A copy with real references. It also leaves the caller no part that is shared. */
  private resolved<T>(document: T, names: Map<Definition, string>, folder: string): T {
    const pointers = this.all.map((one) => {
      const name = names.get(one);
      return name === undefined ? "#" : `#/${folder}/${encodeURIComponent(escapeKey(name))}`;
    });
    return JSON.parse(
      JSON.stringify(document),
      (_, value) =>
        isPlaceholder(value) ? pointers[Number(value.slice(PLACEHOLDER.length))] : value,
    );
  }

  private nameAll(
    listed: Definition[],
    suffix: string,
    hasPlainNames: boolean,
  ): Map<Definition, string> {
    const allowed = (name: string) => hasPlainNames ? plainNameOf(name) : name;
    const ids = new Set<string>();
    for (const { name } of listed.filter(({ isId }) => isId)) {
      if (ids.has(name!)) {
        throw new TypeError(
          `Cannot call ${this.caller}: two schemas have the id ${JSON.stringify(name)}`,
        );
      }
      ids.add(name!);
    }
    const taken = new Set(ids);
    let count = 0;
    return new Map(listed.map((one) => {
      const wish = one.name && allowed(one.name);
      if (one.isId && wish === one.name) return [one, wish!];
      const own = one.isId ? "" : suffix;
      let name = wish && wish + own;
      while (!name || taken.has(name)) name = `${wish ?? "schema"}${++count}${own}`;
      taken.add(name);
      return [one, name];
    }));
  }
}
