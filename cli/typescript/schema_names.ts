// The names of the schemas that are defined or referred to. One schema may need several types: its variants.
import { OBJECT, type Subschema } from "../../validate/_command.ts";
import { aliasOf, JSON_KINDS } from "./schema_facts.ts";
import { alone, type Setting, type Writer } from "./setting.ts";
import { commentOf, NEVER, typeName, type TypeText, UNKNOWN } from "./syntax.ts";

/** The name that the place of a reference's target suggests: its key, or else its file. */
export function wishOf({ keyword, resource }: Subschema): string {
  const place = keyword || resource.uri.replace(/(?:\.schema)?\.\w+$/, "");
  const keys = place.split("/").filter((key) =>
    key && !/^(?:properties|items|schema|\d+)$/.test(key)
  );
  return typeName(keys.at(-1) ?? "");
}

export class SchemaNames {
  /** For each schema as it was written, the name of each variant of its type. The plain one is under "". */
  private readonly names = new Map<unknown, Map<string, string>>();
  /** The schemas that only lead to another, which has taken their name. */
  private readonly passedOn = new Set<unknown>();

  constructor(private readonly writer: Writer) {}

  private variantsOf({ raw }: Subschema): Map<string, string> {
    const variants = this.names.get(raw) ?? new Map<string, string>();
    if (typeof raw === "object") this.names.set(raw, variants);
    return variants;
  }

  /** Declares the type of a component or definition. Call it for all of them before any other type is written. */
  define(schema: Subschema, wish: string): void {
    const { declarations } = this.writer;
    const known = this.variantsOf(schema).get("");
    if (known === wish) return;
    const name = declarations.reserve(wish);
    // A YAML alias gives one schema two names.
    if (known) return declarations.declare(name, schema.raw, () => ({ text: known }));
    this.variantsOf(schema).set("", name);
    let about = schema.raw;
    let target = schema;
    for (let next = aliasOf(schema); next && this.wouldClash(next, wish); next = aliasOf(next)) {
      this.passedOn.add(target.raw);
      this.variantsOf(next).set("", name);
      target = next;
      if (!commentOf(about)) about = next.raw;
    }
    declarations.declare(name, about, () => this.writer.typeOf(target, alone(name)));
  }

  /** Whether the target of a reference has no name yet, and would want this one. */
  private wouldClash(target: Subschema, wish: string): boolean {
    return typeof target.raw === "object" && !this.names.has(target.raw) && !target.isBase &&
      wishOf(target) === wish;
  }

  /** The name of a reference's target. One that leaves its type open has a variant for where only objects go. */
  referenceTo(target: Subschema, { allowed }: Setting): TypeText {
    while (this.passedOn.has(target.raw)) target = aliasOf(target)!;
    if (typeof target.raw === "boolean") return target.raw ? UNKNOWN : NEVER;
    const { declarations, facts } = this.writer;
    const isNarrowed = allowed === OBJECT && facts.kindsOf(target) !== OBJECT;
    const direction = (target.excused || facts.dependsOnDirection(target)) &&
      (target.shared.unsent === "readOnly" ? "Request" : "Response");
    const variant = [target.isBase && "Base", isNarrowed && "Object", direction].filter(Boolean)
      .join("");
    const variants = this.variantsOf(target);
    // The schemas around a reference may excuse different keys of one target from being required.
    const key = target.excused ? `${variant} ${JSON.stringify(target.excused)}` : variant;
    let name = variants.get(key);
    if (name === undefined) {
      name = declarations.reserve((variants.get("") ?? wishOf(target)) + variant);
      variants.set(key, name);
      const setting = { ...alone(name), allowed: isNarrowed ? OBJECT : JSON_KINDS };
      declarations.declare(name, target.raw, () => this.writer.typeOf(target, setting));
    }
    return { text: name, width: facts.breadthOf(target) };
  }
}
