// Where each target of a reference is in the joined document.
import { type Dict, getOwn, setOwn } from "../../containers/_own.ts";
import { escapeKey, keysOfPointer } from "../../containers/_pointer.ts";
import { keysTo, type Resource, type Target } from "../../validate/_command.ts";
import { type Kind, SECTIONS } from "./layout.ts";

type Placed = Pick<Target, "schema" | "resource">;

type Keys = (string | number)[];

/** The name that a target's place suggests: its last key, or else its file. */
function wishOf({ fragment, resource }: Target): string {
  const file = resource.uri.split("/").at(-1)!.replace(/\.(?:jsonc?|ya?ml)$/, "");
  const last = fragment[0] === "/" ? keysOfPointer(fragment)?.at(-1) : fragment;
  return (last || file).replace(/[^\w.-]/g, "_") || "_";
}

/** A fragment that any tool takes for a URI reference. */
function pointerOf(keys: Keys): string {
  const encoded = (key: string) => encodeURIComponent(key).replaceAll("%24", "$");
  return `#${keys.map((key) => `/${encoded(escapeKey(`${key}`))}`).join("")}`;
}

export class Homes {
  private readonly homes = new Map<unknown, Keys>();
  /** The names in each section of `components`. */
  private readonly taken = new Map<string, Set<string>>();
  private readonly added: [section: string, name: string, value: unknown][] = [];

  constructor(private readonly root: Dict, private readonly main: Resource) {}

  /** Whether something is in another file than the root. */
  isForeign({ resource }: Placed): boolean {
    return resource.document !== this.main.document;
  }

  /** Notes the names that a section has of its own. */
  reserve(section: string, names: string[]): void {
    this.taken.set(section, new Set(names));
  }

  /** Gives what is in another file this place, unless it has one. True if it gets it. */
  claim(target: Placed, keys: Keys): boolean {
    if (!this.isForeign(target) || this.homes.has(target.schema)) return false;
    this.homes.set(target.schema, keys);
    return true;
  }

  /** The section for a kind. A version that lacks it allows it as an extension. */
  private sectionOf(kind: Kind): string {
    const minor = Number(`${this.root.openapi}`.split(".")[1] ?? 0);
    return SECTIONS[kind as keyof typeof SECTIONS] <= minor ? kind : `x-${kind}`;
  }

  private newComponent(target: Target, kind: Kind): Keys {
    const section = this.sectionOf(kind);
    const own = getOwn(Object(this.root.components), section);
    const taken = this.taken.get(section) ?? new Set(Object.keys(own ?? {}));
    const wish = wishOf(target);
    let name = wish;
    for (let count = 2; taken.has(name); count++) name = `${wish}${count}`;
    this.taken.set(section, taken.add(name));
    this.added.push([section, name, target.schema]);
    return ["components", section, name];
  }

  private keysInRoot({ schema, resource, fragment }: Target): Keys {
    if (fragment[0] !== "/") return keysTo(this.root, schema)!;
    return [...keysTo(this.root, resource.root)!, ...keysOfPointer(fragment)!];
  }

  /** The reference to a target. One in another file becomes a component, unless it has a place already. */
  pointerTo(target: Target, kind: Kind): string {
    let keys = this.homes.get(target.schema);
    if (!keys) {
      keys = this.isForeign(target) ? this.newComponent(target, kind) : this.keysInRoot(target);
      this.homes.set(target.schema, keys);
    }
    return pointerOf(keys);
  }

  /** Puts the new components into the root. */
  addComponents(): void {
    for (const [section, name, value] of this.added) {
      const components = (this.root.components ??= {}) as Dict;
      setOwn((components[section] ??= {}) as Dict, name, value);
    }
  }
}
