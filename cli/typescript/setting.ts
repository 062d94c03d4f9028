// What the writers of a subschema's type hand to each other.
import type { Subschema } from "../../validate/_command.ts";
import type { Declarations } from "./declarations.ts";
import { JSON_KINDS, type SchemaFacts } from "./schema_facts.ts";
import type { TypeText } from "./syntax.ts";

/** The flags that change the type of a schema. */
export interface TypeOptions {
  closed?: boolean | undefined;
  lenient?: boolean | undefined;
  bigints?: boolean | undefined;
}

/**
 * Gives the type of a field of a multipart body, from that of its schema. The key is `undefined` for the
 * fields that `properties` lacks.
 */
export type FieldWriter = (key: string | undefined, schema: Subschema, type: TypeText) => TypeText;

/** Where a subschema's type goes. */
export interface Setting {
  /** A name for a part of it that needs one. */
  name: string;
  /** The kinds of value that the schemas around it allow. */
  allowed: number;
  /** The schemas around it that are about the same value, from the outermost on. */
  around: readonly Subschema[];
  /** Whether it goes into an intersection with an object type that has every key, or an index signature. */
  hasKeys?: boolean | undefined;
  /** Set for a multipart body. */
  fields?: FieldWriter | undefined;
}

/** The setting of a value of its own, such as that of a key. */
export const alone = (name: string): Setting => ({ name, allowed: JSON_KINDS, around: [] });

/** What the writer of one kind of value may ask of the writer of all. */
export interface Writer {
  readonly declarations: Declarations;
  readonly facts: SchemaFacts;
  readonly options: TypeOptions;
  typeOf(schema: Subschema, setting: Setting): TypeText;
}
