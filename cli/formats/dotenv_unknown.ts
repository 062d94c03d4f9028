// `env` passes over the variables that its schema has no key for, since an environment has many. In a
// file, each was written for the program, so a schema that allows no other keys is asked about them too.
import { type Dict, getOwn, isRecord, setOwn } from "../../containers/_own.ts";
import {
  environmentOf,
  type Node,
  type NodeOf,
  type Path,
  publicSchemaOf,
  Variables,
} from "../../validate/_command.ts";
import { coerce } from "../../validate/coerce.ts";
import type { Issue, Schema } from "../../validate/types.ts";
import { issuesOf } from "./format.ts";
import { fieldsOf } from "./schema_keys.ts";

/** How far a name is followed into sections. */
const MOST_LEVELS = 20;

/** An environment that knows which names it has been asked for. */
class Watched extends Map<string, string> {
  readonly asked = new Set<string>();

  override get(name: string): string | undefined {
    this.asked.add(name);
    return super.get(name);
  }
}

const folded = (name: string) => name.toUpperCase().replace(/[-_.]/g, "");

/** The sections of an object: the keys that have keys of their own. */
class Sections {
  private readonly byName = new Map<string, { key: string; fields: Map<string, Node[]> }>();
  private readonly inner = new Map<string, Sections>();

  constructor(fields: Map<string, Node[]>) {
    for (const [key, nodes] of fields) {
      const own = fieldsOf(nodes);
      if (own.size) this.byName.set(folded(key), { key, fields: own });
    }
  }

  /** Puts a variable into the section that its name leads to, as `DB__PROT` does, and gives its path. */
  insert(object: Dict, name: string, value: string, depth = 0): Path {
    const at = name.indexOf("__");
    const found = at > 0 && depth < MOST_LEVELS && this.byName.get(folded(name.slice(0, at)));
    const section = found && (getOwn(object, found.key) ?? {});
    if (!found || !isRecord(section)) {
      setOwn(object, name, value);
      return [name];
    }
    const { key, fields } = found;
    setOwn(object, key, section);
    if (!this.inner.has(key)) this.inner.set(key, new Sections(fields));
    return [key, ...this.inner.get(key)!.insert(section, name.slice(at + 2), value, depth + 1)];
  }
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
  const sections = new Sections(fieldsOf([inner]));
  for (const [name, text] of unread) {
    names.set(JSON.stringify(sections.insert(value, name.slice(prefix.length), text)), name);
  }
  const issues = await issuesOf(coerce(publicSchemaOf<Schema>(inner)), value);
  return issues.flatMap((issue) => {
    const variable = names.get(JSON.stringify(issue.path));
    if (variable !== undefined) return { ...issue, variable };
    // With nothing else wrong, any issue is theirs, but for what a section lacks that only they have opened.
    return known.length || issue.code === "missing" ? [] : issue;
  });
}
