// `env` passes over the variables that its schema has no key for, since an environment has many. In a
// file, each was written for the program, so a schema that allows no other keys is asked about them too.
import { type Dict, isRecord, setOwn } from "../../containers/_own.ts";
import { environmentOf, Variables } from "../../validate/_coerce/variables.ts";
import type { NodeOf } from "../../validate/_engine/node.ts";
import type { Path } from "../../validate/_engine/state.ts";
import { publicSchemaOf } from "../../validate/_nodes/faces.ts";
import { coerce } from "../../validate/coerce.ts";
import type { Issue, Schema } from "../../validate/types.ts";
import { issuesOf } from "./format.ts";

/** An environment that knows which names it has been asked for. */
class Watched extends Map<string, string> {
  readonly asked = new Set<string>();

  override get(name: string): string | undefined {
    this.asked.add(name);
    return super.get(name);
  }
}

const folded = (name: string) => name.toUpperCase().replace(/[-_.]/g, "");

/** Puts a variable into the section that its name leads to, as `DB__PROT` does, and gives its path. */
function insert(root: Dict, name: string, value: string, sections: Map<Dict, string[]>): Path {
  const parts = name.split("__");
  const path: Path = [];
  let section = root;
  while (parts.length > 1) {
    const known = section;
    if (!sections.has(known)) {
      sections.set(known, Object.keys(known).filter((key) => isRecord(known[key])));
    }
    const key = sections.get(known)!.find((one) => folded(one) === folded(parts[0]!));
    if (key === undefined) break;
    path.push(key);
    parts.shift();
    section = known[key] as Dict;
  }
  setOwn(section, parts.join("__"), value);
  return [...path, parts.join("__")];
}

/** The issues that come of the variables that `env` does not read. `known` are those that it has found. */
export async function issuesOfUnknown(
  { inner, prefix }: NodeOf<"env">,
  values: Map<string, string>,
  known: Issue[],
): Promise<Issue[]> {
  const environment = new Watched(values);
  const value = new Variables(environmentOf(environment)!, prefix).gather([inner], []);
  const isOurs = (name: string) => name.toUpperCase().startsWith(prefix.toUpperCase());
  const unread = [...values].filter(([name]) => isOurs(name) && !environment.asked.has(name));
  if (!unread.length || !isRecord(value)) return [];
  const names = new Map<string, string>();
  const sections = new Map<Dict, string[]>();
  for (const [name, text] of unread) {
    names.set(JSON.stringify(insert(value, name.slice(prefix.length), text, sections)), name);
  }
  const issues = await issuesOf(coerce(publicSchemaOf<Schema>(inner)), value);
  return issues.flatMap((issue) => {
    const variable = names.get(JSON.stringify(issue.path));
    if (variable !== undefined) return { ...issue, variable };
    // With nothing else wrong, any issue is theirs.
    return known.length ? [] : issue;
  });
}
