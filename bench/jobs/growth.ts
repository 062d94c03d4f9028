// Every export that walks data, with an input of any size.
import { ChainCore } from "../../chain/mod.ts";
import * as containers from "../../containers/mod.ts";
import { arr, IsEmpty, iter, obj, str } from "../../fp/mod.ts";
import { fromJsonSchema } from "../../validate/json_schema.ts";
import * as v from "../../validate/mod.ts";
import { schemas } from "../entrants/keelson.ts";
import { times } from "./_random.ts";
import { order } from "./validation.ts";

/** Given a size, builds its input and gives the call to time. */
type Job = (size: number) => () => unknown;

const numbers = (size) => times(size, (index) => index * 7919 % size);
const rows = (size) => numbers(size).map((id) => ({ id, note: null, tags: [`t${id}`, null] }));
const keyed = (size) => Object.fromEntries(rows(size).map((row) => [`k${row.id}`, row]));
const fields = (size) => Object.fromEntries(numbers(size).map((id) => [`k${id}`, `${id}`]));
const lists = (size) => numbers(size).map((id) => [id, [null, id]]);
const words = (size) => "fore aft ".repeat(size);
const idOf = (row) => row.id;
const sorted = (size) => rows(size).sort((a, b) => a.id - b.id);
const diffById = (before, after) => containers.diff(before, after, { keyOf: idOf });
const isEven = (row) => row.id % 2 === 0;

/** The job of calling `fn` with an input from each maker. */
const on = (fn, ...makers): Job => (size) => {
  const inputs = makers.map((make) => make(size));
  return () => fn(...inputs);
};

/** Jobs for the named functions of a module, each called with `leading` and then the inputs. */
const each = (module, names: string, leading: unknown[], ...makers): Record<string, Job> =>
  Object.fromEntries(
    names.split(" ").map((
      name,
    ) => [name, on((...inputs) => module[name](...leading, ...inputs), ...makers)]),
  );

const prefixed = (prefix: string, jobs: Record<string, Job>) =>
  Object.fromEntries(Object.entries(jobs).map(([name, job]) => [`${prefix}.${name}`, job]));

const drained = Object.fromEntries(
  Object.entries(iter).map(([name, fn]) => [name, (...args) => iter.ToArray(fn(...args))]),
);

const Row = v.object({ id: v.number(), note: v.null(), tags: v.array(v.nullable(v.string())) });
const Rows = v.array(Row);
const Fields = v.record(v.string(), v.number());
const Imported = fromJsonSchema({ ...v.toJsonSchema(Rows), uniqueItems: true });
const Wrong = v.array(v.object({ id: v.string() }));
const ALL = { maxIssues: Infinity };
const json = (size) => JSON.stringify(rows(size), null, 1);
const issues = (size) => v.safeParse(Wrong, rows(size), ALL).issues;
const wide = (size) =>
  v.object(Object.fromEntries(numbers(size).map((id) => [`k${id}`, v.string()])));
const parsing = (schema, make) => on((input) => v.parse(schema, input), make);

export default {
  containers: {
    ...each(
      containers,
      "merge mergeInto deepMerge deepMergeInto shareUnchanged deepEqual",
      [],
      keyed,
      keyed,
    ),
    ...each(containers, "deepMergeWith", [{ arrays: "concat" }], keyed, keyed),
    ...each(
      containers,
      "deepClone stripNulls stripNullish deepStripNulls deepStripNullish",
      [],
      rows,
    ),
    ...each(containers, "compact flatten compactFlatten", [], lists),
    ...each(containers, "objectKeyCount objectHasKeys", [], keyed),
    ...each(containers, "objectWithout", [], keyed, (size) => Object.keys(keyed(size / 2))),
    ...each(containers, "arrayWith", [], rows, () => 1),
    ...each(containers, "arrayWithInsertedAt", [], rows, () => 1, () => 1),
    "diff of a shuffled list, by key": on(diffById, sorted, rows),
    "patch of a shuffled list": on(
      containers.patch,
      sorted,
      (size) => diffById(sorted(size), rows(size)),
    ),
    "deepFreeze": on((list) => containers.deepFreeze(containers.deepClone(list)), rows),
    "deepEqual of Sets": on(
      containers.deepEqual,
      (size) => new Set(rows(size)),
      (size) => new Set(rows(size).reverse()),
    ),
  },
  fp: {
    ...prefixed("arr", {
      ...each(
        arr,
        "Map FlatMap GroupBy KeyBy CountBy SortBy MinBy MaxBy SumBy UniqueBy",
        [idOf],
        rows,
      ),
      ...each(arr, "Select Exclude Partition", [isEven], rows),
      ...each(arr, "Find FindIndex Some None", [(row) => row.note], rows),
      ...each(arr, "Every", [(row) => row.tags], rows),
      ...each(arr, "OrderBy", [[isEven, [idOf, "desc"]]], rows),
      ...each(arr, "Reduce", [(sum, row) => sum + row.id, 0], rows),
      ...each(arr, "Sum Mean Median Unique IsUnique Reverse Tail Nose", [], numbers),
      ...each(arr, "Chunk DropNFirst DropNLast Append Prepend", [2], numbers),
      ...each(arr, "Contains", [-1], numbers),
      ...each(
        arr,
        "Union Intersection Subtract IsSubsetOf IsSupersetOf EqualsArray ConcatTo Zip",
        [],
        numbers,
        numbers,
      ),
      ...each(arr, "SubtractBy", [idOf], rows, rows),
      ...each(arr, "Flatten", [], lists),
      ...each(arr, "Range", [0], (size) => size),
    }),
    ...prefixed("obj", {
      ...each(obj, "Keys Values Entries DeepCopy Flatten", [], keyed),
      ...each(obj, "FromEntries", [], (size) => Object.entries(keyed(size))),
      ...each(obj, "MapValues PickBy OmitBy", [isEven], keyed),
      ...each(obj, "MapKeys", [(key) => `${key}!`], keyed),
      ...each(obj, "Pick Omit", [], (size) => Object.keys(keyed(size / 2)), keyed),
      ...each(obj, "WithDefault Impose", [], keyed, keyed),
      ...each(obj, "Get", [["all"]], (size) => ({ all: rows(size) })),
      ...each(obj, "Put", [["k0", "id"], 1], keyed),
      ...each(
        obj,
        "Validate",
        [],
        (size) => obj.MapValues(() => [[Boolean, "Blank"]], fields(size)),
        fields,
      ),
    }),
    ...prefixed("iter", {
      ...each(drained, "Map Select Exclude TakeWhile", [(row) => row.tags], rows),
      ...each(drained, "FlatMap", [(row) => row.tags], rows),
      ...each(drained, "Chunk DropNFirst", [2], rows),
      ...each(iter, "GroupBy CountBy SumBy", [idOf], rows),
      ...each(iter, "Reduce", [(sum, row) => sum + row.id, 0], rows),
    }),
    ...prefixed("str", each(str, "OccurrencesOf SplitBy", ["aft"], words)),
    "IsEmpty": on(IsEmpty, keyed),
  },
  chain: {
    "batch": on(
      (all) => ChainCore().setFunction(idOf).batch(...all),
      (size) => rows(size).map((row) => [row]),
    ),
    "zipBatch": on((all) => ChainCore().setFunction(idOf).zipBatch(all), rows),
    "clone": on(
      (chain) => chain.clone(true),
      (size) => ChainCore().extendRuntime({ rows: rows(size) }),
    ),
  },
  validate: {
    "an order": parsing(schemas.nested(), order),
    "an order, compiled": parsing(v.compile(schemas.nested()), order),
    "a wide object": on(v.parse, wide, fields),
    "record": parsing(v.record(v.string(), Row), keyed),
    "map": parsing(v.map(v.string(), Row), (size) => new Map(Object.entries(keyed(size)))),
    "set": parsing(v.set(Row), (size) => new Set(rows(size))),
    "union": parsing(v.array(v.union([v.object({ name: v.string() }), Row])), rows),
    "intersection": parsing(v.intersection([Rows, Rows]), rows),
    "jsonValue": parsing(v.jsonValue(), rows),
    "unique": parsing(v.pipe(Rows, v.unique()), rows),
    "uniqueBy": parsing(v.pipe(Rows, v.uniqueBy(idOf)), rows),
    "all issues": on((input) => v.safeParse(Wrong, input, ALL), rows),
    "coerce": parsing(v.coerce(Fields), (size) => new URLSearchParams(fields(size))),
    "coerce, a list": parsing(
      v.coerce(v.object({ ids: v.array(v.number()) })),
      (size) => new URLSearchParams(times(size, (index) => [`ids[${index}]`, "1"])),
    ),
    "env": parsing(
      v.env(v.object({ a: Fields })),
      (size) => obj.MapKeys((key) => `A__${key}`, fields(size)),
    ),
    "json, with comments": parsing(v.json(Rows, { comments: true }), (size) => `${json(size)}//`),
    "encode": on((value) => v.encode(Rows, value), rows),
    "toSearchParams": on(
      (value) => v.toSearchParams(Fields, value),
      (size) => obj.MapValues(Number, fields(size)),
    ),
    "formatIssues": on((list, source) => v.formatIssues(list, { source }), issues, json),
    "issuesByPath": on(v.issuesByPath, issues),
    "toJsonSchema": on(v.toJsonSchema, wide),
    "fromJsonSchema": on(
      (document, input) => v.parse(fromJsonSchema(document), input),
      (size) => v.toJsonSchema(wide(size)),
      fields,
    ),
    "an imported schema": parsing(Imported, rows),
  },
} satisfies Record<string, Record<string, Job>>;
