import { misuse } from "../containers/_misuse.ts";
import { localeOf } from "./_coerce/locale.ts";
import { coerceNode } from "./_coerce/node.ts";
import { zoneOf } from "./_coerce/zones.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import type { Infer, InferInput, QueryInput, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode coerce}. */
export interface CoerceOptions {
  /** What one value is split at where a list is wanted, such as `","`. */
  separator?: string | undefined;
  /** `lf` reads CRLF in a string as LF, which is what the person typed and the browser counted. */
  newlines?: "lf" | undefined;
  /**
   * The language tag of those who type. In `de`, `12,50` is 12.5, `1.250` is 1250 and `03.04.2024` is in April,
   * also for a string with `isoDate()`. ISO dates are always read, and so is a point that cannot part groups.
   */
  locale?: string | undefined;
  /**
   * The zone of a time that names none: an IANA name, or `"local"`. Default: UTC. A time that the zone skips is an
   * issue, and one that it has twice is the earlier. A date with no time stays midnight UTC.
   */
  timeZone?: string | undefined;
  /** `null` reads a blank field that may be `null` as that, even where it is optional or takes `""`. */
  blank?: "null" | undefined;
}

/**
 * Takes text as people type it, guided by `schema`: one string, a record of strings,
 * `URLSearchParams`, `FormData`, `Headers`, a `Map` or a `URL`'s query. Values that are not text pass as they are.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Search = v.coerce(v.object({ page: v.number(), tags: v.array(v.string()), all: v.boolean() }));
 * const query = new URLSearchParams("page=2&tags=new");
 * assertEquals(v.parse(Search, query), { page: 2, tags: ["new"], all: false });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function coerce<S extends Schema>(
  schema: S,
  options?: CoerceOptions,
): Wrapped<S, Infer<S>, unknown, "text"> {
  return coerceFor("coerce", schema, options);
}

function coerceFor<R>(caller: string, schema: Schema, options: CoerceOptions | undefined): R {
  const { separator, newlines, locale, timeZone, blank } = options ?? {};
  if (separator !== undefined && (typeof separator !== "string" || !separator)) {
    misuse(caller, "separator", "a string that is not empty", separator);
  }
  if (newlines !== undefined && newlines !== "lf") {
    misuse(caller, "newlines", '"lf"', newlines, RangeError);
  }
  if (blank !== undefined && blank !== "null") misuse(caller, "blank", '"null"', blank, RangeError);
  const style = {
    separator,
    newlines,
    blank,
    locale: locale === undefined ? undefined : localeOf(caller, locale),
    zone: timeZone === undefined ? undefined : zoneOf(caller, timeZone),
  };
  return toWrapper(coerceNode(nodeOf(caller, "schema", schema), style), schema);
}

/**
 * {@linkcode coerce} with an input type that a typed client can check, such as Hono's or tRPC's: each key
 * takes its value or text.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Search = v.coerceQuery(v.object({ page: v.number() }));
 * const query: v.InferInput<typeof Search> = { page: "2" };
 * assertEquals(v.parse(Search, query), { page: 2 });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function coerceQuery<S extends Schema>(
  schema: S,
  options?: CoerceOptions,
): Wrapped<S, Infer<S>, QueryInput<InferInput<S>>, "query"> {
  return coerceFor("coerceQuery", schema, options);
}
