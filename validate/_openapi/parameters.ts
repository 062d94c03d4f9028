// Reads the parameters of a request, or the headers of a response, into typed values.
import { type Dict, getOwn, hasOwn, setOwn } from "../../containers/_own.ts";
import { deepClone } from "../../containers/deep_clone.ts";
import { coerceNode } from "../_coerce/node.ts";
import { accepts, plain } from "../_engine/boundary.ts";
import { locate, missing, reportAt } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Context } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import { fieldOf, objectNode } from "../_nodes/object.ts";
import { unknownNode } from "../_nodes/primitives.ts";
import { allowNode } from "../_nodes/wrappers.ts";
import { jsonNode } from "../_source/json_node.ts";
import { isJsonType, mediaTypeOf } from "../_source/media_types.ts";
import type { ApiDescription, Direction, Part } from "./description.ts";
import type { Pairs } from "./pairs.ts";
import type { Endpoint } from "./routes.ts";
import { fromHeader, fromPairs, fromSegment, Malformed, shapeOf, type Style } from "./styles.ts";

/** Where a parameter may be, and the key of the result that has those. */
export const PLACES = {
  path: "params",
  query: "query",
  header: "headers",
  cookie: "cookies",
} as const;

type Location = keyof typeof PLACES;

const STYLES: Record<Location, string[]> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  header: ["simple"],
  cookie: ["form"],
};

/** The specification has these described elsewhere, and ignored among parameters. */
const IGNORED_HEADERS = ["accept", "content-type", "authorization"];

/** What a message offers its parameters. */
export interface Sources {
  path: Map<string, string>;
  query: Pairs;
  header: Headers;
  cookie: Pairs;
}

export interface Parameter extends Style {
  location: Location;
  isRequired: boolean;
  /** Takes its record of text, and gives one of its value. */
  reader: Node;
  /** What words its absence. */
  node: Node;
  default: unknown;
}

/** The `style` and `explode` of a parameter or of an encoding. */
export function styleOf(
  description: ApiDescription,
  part: Part,
  location: Location,
): Pick<Style, "style" | "explodes"> {
  const { style = STYLES[location][0], explode = style === "form" } = part.value;
  if (!STYLES[location].includes(style as string)) {
    description.refuse(part, "style", `must be ${listOf(STYLES[location])} in a ${location}`);
  }
  return { style: style as string, explodes: !!explode };
}

export function parameterOf(
  description: ApiDescription,
  part: Part,
  name: string,
  location: Location,
  direction: Direction,
): Parameter {
  const [type, content] = description.entriesAt(part, "content")[0] ?? [];
  const { node: own = unknownNode(), parts = [] } =
    description.schemaAt(content ?? part, "schema", direction, true) ?? {};
  const node = type && isJsonType(mediaTypeOf(type)) ? jsonNode(own, {}) : own;
  const given = parts.map(({ raw }) => raw.default).find((value) => value !== undefined);
  return {
    name,
    location,
    node,
    isRequired: part.value.required === true || location === "path",
    reader: coerceNode(objectNode([fieldOf(name, allowNode(node, [], "skip"))]), { isExact: true }),
    // Real documents have defaults that their own schemas refuse.
    default: given !== undefined && accepts(own, given, 0) ? given : undefined,
    ...styleOf(description, part, location),
    ...shapeOf(content ? unknownNode() : node),
  };
}

/** The parameters of an operation, which replace those of its path item that have the same name. */
export function parametersOf(
  description: ApiDescription,
  { item, operation, names }: Endpoint,
): Parameter[] {
  const declared = new Map<string, [Part, string, Location]>();
  for (
    const [, part] of [item, operation].flatMap((owner) =>
      description.entriesAt(owner, "parameters")
    )
  ) {
    const { name, in: location } = part.value as { name: string; in: Location };
    if (typeof name !== "string") description.refuse(part, "name", "must be a string");
    if (!hasOwn(PLACES, location)) {
      description.refuse(part, "in", `must be ${listOf(Object.keys(PLACES))}`);
    }
    const key = location === "header" ? name.toLowerCase() : name;
    const isIgnored = location === "header"
      ? IGNORED_HEADERS.includes(key)
      : location === "path" && !names.includes(name);
    if (!isIgnored) declared.set(`${location} ${key}`, [part, name, location]);
  }
  // A parameter of the path that nothing declares is text.
  for (const name of names.filter((name) => name && !declared.has(`path ${name}`))) {
    declared.set(`path ${name}`, [{ value: {}, reference: "" }, name, "path"]);
  }
  return Array.from(declared.values(), (one) => parameterOf(description, ...one, "request"));
}

function textFor(parameter: Parameter, all: Parameter[], sources: Sources): Dict {
  const { name, location } = parameter;
  if (location === "path") return fromSegment(parameter, sources.path.get(name)!);
  if (location === "header") {
    // The runtime throws for a name that no header can have.
    const text = /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? sources.header.get(name) : null;
    return text === null ? {} : fromHeader(parameter, text);
  }
  const isOther = (key: string) =>
    all.some((other) =>
      other !== parameter && other.location === location &&
      (key === other.name || key.startsWith(`${other.name}[`))
    );
  return fromPairs(parameter, sources[location], isOther);
}

/** The value of a parameter, or `undefined`. The paths of its faults start with its name. */
function readParameter(
  parameter: Parameter,
  all: Parameter[],
  sources: Sources,
  context: Context,
): unknown {
  const { name, reader, isRequired, node } = parameter;
  let text;
  try {
    text = textFor(parameter, all, sources);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return void reportAt(context, error.rule, "", [name]);
  }
  const start = context.faults.length;
  const value = Object.keys(text).length
    ? getOwn(Object(plain(reader)(text, context, 0)), name)
    : undefined;
  if (value !== undefined || context.faults.length > start) return value;
  if (isRequired) reportAt(context, missing(node), undefined, [name]);
  return deepClone(parameter.default);
}

/** Puts the value of each parameter into `output`, under its place and its declared name. */
export function readParameters(
  parameters: Parameter[],
  sources: Sources,
  output: Partial<Record<typeof PLACES[Location], Dict>>,
  context: Context,
): void {
  for (const parameter of parameters) {
    const place = PLACES[parameter.location];
    const start = context.faults.length;
    const value = readParameter(parameter, parameters, sources, context);
    if (locate(context, start, place)) return;
    if (value !== undefined) setOwn(output[place]!, parameter.name, value);
  }
}
