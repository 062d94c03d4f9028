// URL-encoded and multipart bodies.
import { type Dict, getOwn, isRecord, setOwn } from "../../containers/_own.ts";
import { choicesOf } from "../_coerce/choices.ts";
import { isNoFile } from "../_coerce/form_names.ts";
import { coerceNode } from "../_coerce/node.ts";
import { plain } from "../_engine/boundary.ts";
import type { Node } from "../_engine/node.ts";
import type { Context } from "../_engine/state.ts";
import type { RawPart } from "../_json_schema/read/raw_parts.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { unionNode } from "../_nodes/union.ts";
import type { ApiDescription, Described, Part } from "./description.ts";
import { addPair, formPairsOf } from "./pairs.ts";
import { styleOf } from "./parameters.ts";
import { decode, fromPairs, malformed, oneOrAll, safeName, shapeOf, type Style } from "./styles.ts";

interface FieldShape {
  /** Whether its text is JSON, as that of an object is. */
  holdsJson: boolean;
  /** Whether a file there is left unread. */
  isBinary: boolean;
}

/** Reads the fields of a form for one schema. */
export class FormReader {
  private readonly reader: Node;
  private readonly shapes = new Map<string, FieldShape>();
  /** The fields whose `encoding` gives them a style. */
  private readonly styled: Style[];

  constructor(
    description: ApiDescription,
    media: Part,
    private readonly schema: Described | undefined,
  ) {
    this.reader = coerceNode(schema?.node ?? unknownNode(), { isExact: true });
    this.styled = description.entriesAt(media, "encoding")
      .filter(([, { value }]) => value.style !== undefined || value.explode !== undefined)
      .map(([name, part]) => ({
        name,
        ...styleOf(description, part, "query"),
        ...shapeOf(this.fieldOf(name)),
      }));
  }

  /** What the schema has for a field. */
  private fieldOf(name: string): Node {
    const fields = choicesOf(this.reader).flatMap(({ node }) =>
      node.kind === "object" ? node.fields : []
    );
    const nodes = fields.filter(({ key }) => key === name).map(({ node }) => node);
    return nodes.length ? unionNode(nodes) : unknownNode();
  }

  private shapeFor(name: string): FieldShape {
    const parts = this.shapes.has(name) ? undefined : this.schema?.partsUnder(name) ?? [];
    if (parts?.length === 0) return { holdsJson: false, isBinary: true };
    if (parts) {
      const holdsJson = parts.some(({ raw }) => raw.type === "object" || raw.properties);
      const isTyped = parts.some(({ raw }) => raw.type && raw.type !== "array");
      this.shapes.set(name, { holdsJson, isBinary: isBinary(parts) || !(isTyped || holdsJson) });
    }
    return this.shapes.get(name)!;
  }

  /** The value of a field's text. Text that is not the JSON that it should be is left for the schema to refuse. */
  private valueOf(name: string, text: string): unknown {
    if (!/^\s*[{[]/.test(text) || !this.shapeFor(name).holdsJson) return text;
    try {
      return JSON.parse(text);
    } catch {
      return text;
    }
  }

  private run(fields: Map<string, unknown[]>, more: Dict, context: Context): unknown {
    const record: Dict = { ...more };
    for (const [name, values] of fields) {
      // One object where a list is wanted is a list of one, as one text is.
      const isList = isRecord(values[0]) && shapeOf(this.fieldOf(name)).takes.list;
      setOwn(record, safeName(name), isList ? values : oneOrAll(values));
    }
    return plain(this.reader)(record, context, 0);
  }

  /** Reads URL-encoded text. It may throw a {@linkcode Malformed}. */
  readEncoded(text: string, context: Context): unknown {
    const pairs = formPairsOf(text);
    const isOwnedBy = (style: Style, key: string) =>
      key === style.name || key.startsWith(`${style.name}[`);
    const isOther = (key: string) => !!this.schema?.partsUnder(key).length;
    const styled = this.styled.map((style) => fromPairs(style, pairs, isOther));
    const spread = new Set(
      this.styled.flatMap((style, index) =>
        style.explodes && isRecord(styled[index][style.name])
          ? Object.keys(styled[index][style.name] as Dict)
          : []
      ),
    );
    const fields = new Map<string, unknown[]>();
    for (const [name, values] of pairs) {
      if (spread.has(name) || this.styled.some((style) => isOwnedBy(style, name))) continue;
      fields.set(name, values.map((value) => this.valueOf(name, decode(value))));
    }
    return this.run(fields, Object.assign({}, ...styled), context);
  }

  /** Reads the parts of a multipart body. It may throw a {@linkcode Malformed}. */
  async readParts(bytes: Uint8Array, contentType: string, context: Context): Promise<unknown> {
    const form = await new Response(bytes as BodyInit, { headers: { "content-type": contentType } })
      .formData().catch(() => {
        throw malformed("multipart form data", "a body that is not");
      });
    const fields = new Map<string, unknown[]>();
    const given = new Map<string, unknown[]>();
    for (const [written, part] of form as unknown as Iterable<[string, string | File]>) {
      if (isNoFile(part)) continue;
      const name = this.schema?.partsUnder(written).length ? written : written.replace(/\[\]$/, "");
      const isKept = typeof part !== "string" && this.shapeFor(name).isBinary;
      addPair(given, name, isKept && part);
      addPair(
        fields,
        name,
        isKept
          ? standInFor(part.size)
          : this.valueOf(name, typeof part === "string" ? part : await part.text()),
      );
    }
    const output = this.run(fields, {}, context);
    // The schema has seen a text for each file, and the caller gets the file.
    for (const [name, files] of isRecord(output) ? given : []) {
      const value = getOwn(output as Dict, name);
      if (files.some(Boolean)) {
        setOwn(
          output as Dict,
          name,
          Array.isArray(value) ? value.map((item, index) => files[index] || item) : files[0],
        );
      }
    }
    return output;
  }
}

/** Whether a schema is about bytes, which JSON Schema has no type for. */
export function isBinary(parts: RawPart[]): boolean {
  return parts.some(({ raw }) =>
    raw.format === "binary" || (raw.contentMediaType && !raw.contentEncoding)
  );
}

/** A text that a schema of bytes can judge by its length. Engines do not write such a text out. */
export const standInFor = (size: number): string => "x".repeat(size);
