// Checks every package.json below a folder, and reports the licences and the problems.
//
//   deno run --allow-read examples/audit_packages.ts [folder]
import { arr, obj, Through, v } from "@keelson/kit";

const text = v.pipe(v.string(), v.nonEmpty());
const ranges = v.record(v.string(), v.string());
const Person = v.union([
  v.string(),
  v.object({ name: v.optional(v.string()), email: v.optional(v.string()) }),
]);

/** A file, `null` for none, a list of fallbacks, or a table by subpath or condition. */
type Exports = string | null | Exports[] | { [key: string]: Exports };
const Exports: v.Schema<Exports> = v.lazy(() =>
  v.union([v.string(), v.null(), v.array(Exports), v.record(v.string(), Exports)])
);

/** An SPDX expression, or the `{ type }` that old packages have. */
const Licence = v.union([text, v.pipe(v.object({ type: text }), v.transform(({ type }) => type))]);

// Every key is optional: a manifest inside a package often says no more than its `type`.
const Manifest = v.compile(v.json(v.partial(v.object({
  name: v.pipe(text, v.maxLength(214)),
  version: v.pipe(
    v.string(),
    v.regex(/^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/, "Expected a version such as 1.2.3"),
  ),
  license: Licence,
  licenses: v.array(Licence),
  author: Person,
  contributors: v.array(Person),
  type: v.oneOf(["module", "commonjs"]),
  main: v.union([v.string(), v.literal(false)]),
  bin: v.union([v.string(), ranges]),
  exports: Exports,
  engines: ranges,
  dependencies: ranges,
  devDependencies: ranges,
}))));

type Problem = Pick<v.Issue, "path" | "message">;

/** Runs a step that touches the disk, and turns its failure into a problem. */
function attempt<T>(action: () => T): { value?: T; issues?: Problem[] } {
  try {
    return { value: action() };
  } catch (error) {
    return { issues: [{ path: [], message: `Cannot read it: ${(error as Error).name}` }] };
  }
}

/** The results for the manifests below a folder. Links to folders are not followed. */
function audit(
  folder: string,
): {
  file: string;
  value?: v.Infer<typeof Manifest> | undefined;
  issues?: Problem[] | undefined;
  source?: Uint8Array | undefined;
}[] {
  const { value: entries, issues } = attempt(() => [...Deno.readDirSync(folder)]);
  if (!entries) return [{ file: folder, issues }];
  return arr.SortBy(({ name }) => name, entries).flatMap(({ name, isDirectory }) => {
    const file = `${folder}/${name}`;
    if (isDirectory) return audit(file);
    if (name !== "package.json") return [];
    const { value: source, issues } = attempt(() => Deno.readFileSync(file));
    return [{ file, source, ...issues ? { issues } : Manifest(source) }];
  });
}

const root = Deno.args[0] ?? ".";
const results = audit(root);
const [bad, good] = arr.Partition(({ issues }) => issues, results);
const licences = Through(
  good,
  arr.FlatMap(({ value }) =>
    value?.name ? [value.license ?? value.licenses?.join(" OR ") ?? "(none)"] : []
  ),
  arr.CountBy((licence) => licence),
  obj.Entries,
  arr.SortBy(([, count]) => -count),
);

/** Names and licences are untrusted too: `formatIssues` makes any text safe to print. */
const safe = (message: string) => v.formatIssues([{ path: [], message }]);

const total = results.filter(({ file }) => file.endsWith("/package.json")).length;
console.log(`Read ${total} package.json files below ${root}: ${good.length} valid.`);
if (licences.length) console.log("\nLicences of the valid, named packages");
for (const [licence, count] of licences) console.log(`${count}`.padStart(6), safe(licence));
if (bad.length) console.log("\nProblems");
for (const { file, source, issues = [] } of bad) {
  console.log(v.formatIssues(issues, { source, file }));
}
if (!total && bad.length) Deno.exit(1);
