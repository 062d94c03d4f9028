import { isContainer } from "../containers/_kinds.ts";
import { checkDepth } from "../containers/_limits.ts";
import { getOwn, tagOf } from "../containers/_own.ts";
import { deepEqual } from "../containers/deep_equal.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { POINT_OR_GROUP } from "./_coerce/locale.ts";
import { coerceNode } from "./_coerce/node.ts";
import { encodeFor } from "./_encode/encode.ts";
import { execute, nodeOf } from "./_engine/boundary.ts";
import { contextFor } from "./_engine/faults.ts";
import { kindOf } from "./_engine/issues.ts";
import { timeOf } from "./_engine/leaves.ts";
import type { Node } from "./_engine/node.ts";
import type { Path } from "./_engine/state.ts";
import { ValidationError } from "./_engine/validation_error.ts";
import { placeOf } from "./_engine/words.ts";
import type { Infer, Options, Result, Schema } from "./types.ts";

type Pair = [name: string, text: string];

function refuse(what: string, path: Path): never {
  throw new TypeError(`Cannot call toSearchParams: a query cannot say ${what} at ${placeOf(path)}`);
}

/** A way to write a query. */
interface Spelling {
  /** Whether a list of single values has indices. Otherwise it repeats its name. */
  isIndexed?: true;
  /** Whether 1.125 is `1.1250`, in which no locale sees a group. */
  isPadded?: true;
}

/** From the plainest. */
const SPELLINGS: Spelling[] = [{}, { isIndexed: true }, { isPadded: true }, {
  isIndexed: true,
  isPadded: true,
}];

function scalarText(value: unknown, path: Path, { isPadded }: Spelling): string {
  if (value === null) return "";
  if (Number.isFinite(timeOf(value))) return (value as Date).toISOString();
  // A large integer prints with fewer digits than it has.
  if (Number.isInteger(value)) return BigInt(value as number).toString();
  if (isPadded && typeof value === "number" && POINT_OR_GROUP.test(`${value}`)) return `${value}0`;
  const isText = ["string", "number", "boolean", "bigint"].includes(typeof value);
  return isText ? String(value) : refuse(`a ${kindOf(value)}`, path);
}

/** The name of the value at a path. */
function nameOf(path: Path): string {
  return path.map((key, index) => {
    if (typeof key === "string" && !index) return key;
    return typeof key === "number" || /[.[]/.test(key) ? `[${key}]` : `.${key}`;
  }).join("");
}

/** The fields of a value. */
function pairsOf(value: unknown, path: Path, spelling: Spelling): Pair[] {
  if (value === undefined) return [];
  checkDepth("toSearchParams", path.length);
  if (isPlainObject(value)) {
    return Object.keys(value).flatMap((key) => pairsOf(value[key], [...path, key], spelling));
  }
  if (!Array.isArray(value) && tagOf(value) !== "Set") {
    return [[nameOf(path), scalarText(value, path, spelling)]];
  }
  const items = [...value as unknown[]];
  const repeats = !spelling.isIndexed && path.length &&
    !items.some((item) => item === undefined || isContainer(item) || tagOf(item) === "Set");
  return items.flatMap((item, index): Pair[] =>
    repeats
      ? [[nameOf(path), scalarText(item, [...path, index], spelling)]]
      : pairsOf(item, [...path, index], spelling)
  );
}

/**
 * The first place at which what came `back` is not `value`. A key that holds `undefined` counts as
 * absent, and so does one that the schema drops or fills in: `parsed` shows which those are.
 */
function differenceOf(value: unknown, back: unknown, parsed: unknown): Path | undefined {
  if (!isContainer(value) || !isContainer(back) || Array.isArray(value) !== Array.isArray(back)) {
    return deepEqual(value, back) ? undefined : [];
  }
  for (const key of new Set([...Object.keys(value), ...Object.keys(back)])) {
    const [given, kept] = [getOwn(value, key), isContainer(parsed) ? getOwn(parsed, key) : null];
    const wanted = given === undefined || kept === undefined ? kept : given;
    const path = differenceOf(wanted, getOwn(back, key), kept);
    if (path) return [Array.isArray(value) ? Number(key) : key, ...path];
  }
  return Array.isArray(value) && value.length !== back.length ? [] : undefined;
}

/**
 * The query that `coerce(schema)` reads back as `value`. It throws a `ValidationError` for a value
 * that the schema never gives, and a `TypeError` with the path where text cannot say it. The `options`
 * are those of a run, such as the `context` that its steps need.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Search = v.object({ page: v.number(), tags: v.array(v.string()) });
 * assertEquals(`${v.toSearchParams(Search, { page: 2, tags: ["a", "b"] })}`, "page=2&tags=a&tags=b");
 * ```
 */
export function toSearchParams<S extends Schema>(
  schema: S,
  value: Infer<S>,
  options?: Options,
): URLSearchParams {
  const node = nodeOf("toSearchParams", "schema", schema);
  const encoded = encodeFor("toSearchParams", node, value, options) as Result<unknown>;
  if (!encoded.ok) throw new ValidationError(encoded.issues);
  if (!isContainer(encoded.value)) refuse("anything but an object or a list", []);
  const reader = node.kind === "coerce" ? node : coerceNode(node);
  const run = (node: Node, input: unknown) =>
    execute(node, input, contextFor("toSearchParams", options)) as Result<unknown>;
  const { value: parsed = value } = run(node, encoded.value);
  let where: Path | undefined;
  // Text is ambiguous in many ways, so each query is proved by reading it.
  for (const spelling of SPELLINGS) {
    const query = new URLSearchParams(pairsOf(encoded.value, [], spelling));
    const back = run(reader, query);
    where = back.ok ? differenceOf(value, back.value, parsed) : back.issues[0]!.path;
    if (!where) return query;
  }
  refuse("the value", where!);
}
