// A schema's document, or a catalog: how it is read, and which others it refers to.
import { type Dict, isRecord } from "../containers/_own.ts";
import { dialectAt, headingOf } from "../validate/_command.ts";
import { Failure, wordsOf } from "./failure.ts";
import type { WholeFormat } from "./formats/format.ts";
import { formatOfFile, FORMATS } from "./formats/mod.ts";
import { wholeText } from "./text.ts";

/** A document, and where it is from. */
export interface Source {
  /** The URI by which it was asked for. */
  uri: string;
  document: unknown;
  /** Its file, if it is one of the user's own. A downloaded document has none. */
  path?: string | undefined;
  /** The URL that gave it in the end, where that is another, as after a redirect. */
  from?: string | undefined;
}

export const documentFormat = (name: "json" | "yaml"): Promise<WholeFormat> =>
  FORMATS[name]!() as Promise<WholeFormat>;

/** The one value of a text. */
export function parseDocument(text: string, format: WholeFormat): unknown {
  const { documents, issues } = format.parse(text);
  // Real schemas have keys twice, and every parser takes the last.
  const broken = issues.find(({ issue }) => issue.code !== "duplicate_key");
  if (broken) throw new Failure(headingOf(broken.issue, undefined, broken.position));
  if (documents.length !== 1) {
    throw new Failure(`it has ${documents.length} documents, and a schema is one`);
  }
  return documents[0]!.value;
}

async function readNow(path: string): Promise<unknown> {
  try {
    const format = await documentFormat(formatOfFile(path) === "yaml" ? "yaml" : "json");
    return parseDocument(await wholeText(path, format.megabytes), format);
  } catch (error) {
    throw new Failure(`${path}: ${wordsOf(error)}`);
  }
}

/** The latest read. Each waits for the one before, so that thousands never have their files open at once. */
let reading: Promise<unknown> | undefined;

/** The one value of a file of JSON or YAML. */
export function readDocument(path: string): Promise<unknown> {
  const read = () => readNow(path);
  return reading = reading?.then(read, read) ?? read();
}

/** The URI that a document gives itself. `$self` is that of OpenAPI 3.2. */
export function idOf(document: unknown): string | undefined {
  const id = isRecord(document) ? document.$self ?? document.$id ?? document.id : undefined;
  return typeof id === "string" ? id : undefined;
}

/** The URI of the document that a reference names, if it can be told. */
export function uriOf(reference: string, base?: string): string | undefined {
  return URL.canParse(reference, base)
    ? new URL(reference, base).href.replace(/#.*/, "")
    : undefined;
}

function idKeywordOf({ $schema, $self }: Dict): string {
  if ($self !== undefined) return "$self";
  return typeof $schema === "string" && dialectAt($schema)?.version === 4 ? "id" : "$id";
}

/** A document as the importer must see it. Its references start from the URL that gave it in the end. */
export function withBase({ document, from }: Source): unknown {
  if (!from || !isRecord(document)) return document;
  const keyword = idKeywordOf(document);
  const id = document[keyword] ?? document.$id ?? "";
  if (typeof id !== "string" || URL.canParse(id) || !URL.canParse(id, from)) return document;
  return { ...document, [keyword]: new URL(id, from).href };
}

const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"];

/** The keywords whose values are data, in which a `$ref` is no reference. */
const DATA = ["const", "enum", "default", "example", "examples"];

/** The keywords whose keys are names, and so no keywords. */
const NAMING =
  /^(?:\$defs|definitions|properties|patternProperties|dependencies|dependentSchemas|schemas|responses)$/;

/** The references that one schema has itself. */
function writtenIn(schema: Dict): unknown[] {
  const { mapping = {}, defaultMapping } = Object(schema.discriminator) as Dict;
  // A bare word there is the name of a component.
  const mapped = [...Object.values(Object(mapping)), defaultMapping].filter((target) =>
    typeof target === "string" && /[./#]/.test(target)
  );
  return [...REFERENCES.map((keyword) => schema[keyword]), ...mapped];
}

/**
 * The other documents that one refers to, each with the reference as it is written. Validation need
 * not reach them all: only the importer can tell which it does.
 */
export function referencesOf({ uri, document, from }: Source): Map<string, string> {
  const idKeyword = isRecord(document) ? idKeywordOf(document) : "$id";
  const references = new Map<string, string>();
  const own = new Set([uri, from]);
  const seen = new Set<unknown>();
  const waiting = [{ value: document, base: from ?? uri, hasNames: false }];
  for (const { value, base: outer, hasNames } of waiting) {
    if (typeof value !== "object" || !value || seen.has(value)) continue;
    seen.add(value);
    const isSchema = isRecord(value) && !hasNames;
    const id = isSchema ? value[idKeyword] ?? value.$id : undefined;
    const base = (typeof id === "string" && uriOf(id, outer)) || outer;
    own.add(base);
    for (const reference of isSchema ? writtenIn(value) : []) {
      const target = typeof reference === "string" && uriOf(reference, base);
      if (target && !references.has(target)) references.set(target, reference);
    }
    for (const [key, part] of Object.entries(value)) {
      if (isSchema && DATA.includes(key)) continue;
      waiting.push({ value: part, base, hasNames: isSchema && NAMING.test(key) });
    }
  }
  return new Map([...references].filter(([target]) => !own.has(target) && !dialectAt(target)));
}
