// The model of a parameter, and of a header of a response or of a part.
import { isRecord } from "../../containers/_own.ts";
import { listOf } from "../_engine/words.ts";
import type { Subschema } from "../_json_schema/read/subschema.ts";
import type { ApiDescription, Part } from "./description.ts";
import { type Endpoint, namesIn } from "./endpoints.ts";
import { contentOf, type MediaModel, type Side } from "./media_model.ts";
import { Shape } from "./shape.ts";
import { type Location, type Style, styleOf } from "./style_model.ts";

/** For each location, the key of the result that has its parameters. */
export const PLACES = {
  path: "params",
  query: "query",
  querystring: "query",
  header: "headers",
  cookie: "cookies",
} as const;

export type Place = typeof PLACES[Location];

/** The specification has these described elsewhere, and ignored among parameters. */
const IGNORED_HEADERS = ["accept", "content-type", "authorization"];

export interface ParameterModel {
  name: string;
  location: Location;
  place: Place;
  /** Its object in the document: an empty one for a name in the path that nothing declares. */
  part: Part;
  isRequired: boolean;
  /** Whether empty text stands for its absence. */
  allowsEmpty: boolean;
  style: Style;
  /** The one entry of its `content`, if it has that and no `schema`. */
  media: MediaModel | undefined;
  /**
   * Its own, or that of its `content`. Without one it is a string, or a list of those for a name that a
   * query repeats.
   */
  subschema: Subschema | undefined;
  shape: Shape;
  /** What stands in for it when it is absent. Do not hand this very value out. */
  default: unknown;
}

function parameterOf(
  description: ApiDescription,
  part: Part,
  name: string,
  location: Location,
  side: Side,
): ParameterModel {
  const [media] = contentOf(description, part, side);
  if (!media && location === "querystring") {
    description.refuse(part, "in", "is querystring, which needs a content");
  }
  const subschema = media
    ? media.subschema
    : description.schemaAt(part, "schema", side.direction)?.subschema;
  const shape = media?.shape ?? Shape.of(subschema);
  const isRequired = part.value.required === true || location === "path";
  const defaults = shape.sure.map(({ raw }) => isRecord(raw) ? raw.default : undefined);
  const given = defaults.find((value) => value !== undefined);
  return {
    name,
    location,
    place: PLACES[location],
    part,
    isRequired,
    allowsEmpty: part.value.allowEmptyValue === true && location === "query",
    style: styleOf(description, part, location),
    media,
    subschema,
    shape,
    // Real documents have defaults that their own schemas refuse.
    default: given !== undefined && shape.accepts(given) ? given : undefined,
  };
}

/** What declares a parameter. */
export interface Declaration {
  part: Part;
  name: string;
  location: Location;
}

/** What declares the parameters of an operation. Its own replace those of its path item with the same name. */
export function declarationsOf(description: ApiDescription, endpoint: Endpoint): Declaration[] {
  const names = endpoint.isPath ? namesIn(endpoint.template) : [];
  const locations = (Object.keys(PLACES) as Location[])
    .filter((one) => one !== "querystring" || description.version === "3.2");
  const owners = [endpoint.operation, ...endpoint.items].reverse();
  const declared = new Map<string, Declaration>();
  for (const [, part] of owners.flatMap((owner) => description.entriesAt(owner, "parameters"))) {
    const location = locations.find((one) => one === part.value.in) ??
      description.refuse(part, "in", `must be ${listOf(locations)}`);
    const { name } = part.value;
    if (typeof name !== "string") description.refuse(part, "name", "must be a string");
    const key = location === "header" ? name.toLowerCase() : name;
    if (location === "header" && IGNORED_HEADERS.includes(key)) continue;
    if (location === "path" && !names.includes(name)) continue;
    declared.set(`${location} ${key}`, { part, name, location });
  }
  // A parameter of the path that nothing declares is text.
  for (const name of names.filter((name) => name && !declared.has(`path ${name}`))) {
    declared.set(`path ${name}`, { part: { value: {}, reference: "" }, name, location: "path" });
  }
  return [...declared.values()];
}

/** The parameters of an operation: just those that a checked request can have. */
export function parametersOf(
  description: ApiDescription,
  endpoint: Endpoint,
  side: Side,
): ParameterModel[] {
  const declared = declarationsOf(description, endpoint);
  const inQuery = declared.filter(({ location }) => PLACES[location] === "query");
  const whole = inQuery.find(({ location }) => location === "querystring");
  if (whole && inQuery.length > 1) {
    description.refuse(whole.part, "in", "is querystring, which allows no other in the query");
  }
  return declared.map(({ part, name, location }) =>
    parameterOf(description, part, name, location, side)
  );
}

/** The `headers` of a response or of an encoding. */
export function headersOf(description: ApiDescription, owner: Part, side: Side): ParameterModel[] {
  return description.entriesAt(owner, "headers")
    .filter(([name]) => name.toLowerCase() !== "content-type")
    .map(([name, part]) => parameterOf(description, part, name, "header", side));
}
