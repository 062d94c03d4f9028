// The `style` and `explode` of a parameter, of a header or of an encoding.
import { listOf } from "../_engine/words.ts";
import type { ApiDescription, Part } from "./description.ts";

/** Where a parameter may be. */
export type Location = "path" | "query" | "querystring" | "header" | "cookie";

export interface Style {
  name:
    | "simple"
    | "label"
    | "matrix"
    | "form"
    | "spaceDelimited"
    | "pipeDelimited"
    | "deepObject"
    | "cookie";
  explodes: boolean;
}

/** The first of each is the default. */
const STYLES: Record<Location, Style["name"][]> = {
  path: ["simple", "label", "matrix"],
  query: ["form", "spaceDelimited", "pipeDelimited", "deepObject"],
  querystring: ["form"],
  header: ["simple"],
  cookie: ["form", "cookie"],
};

export function styleOf(description: ApiDescription, part: Part, location: Location): Style {
  const names = STYLES[location].filter((one) => one !== "cookie" || description.version === "3.2");
  const { style = names[0], explode } = part.value;
  const name = names.find((one) => one === style) ??
    description.refuse(part, "style", `must be ${listOf(names)} in a ${location}`);
  return { name, explodes: !!(explode ?? (name === "form" || name === "cookie")) };
}
