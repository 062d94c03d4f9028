// The named types of one output. Each is written once, after those before it, so no chain fills the stack.
import { commentOf, following, GLOBAL, type TypeText, widthOf } from "./syntax.ts";

export class Declarations {
  private readonly names = new Set<string>();
  /** For each name that was wished for again, the next number to try after it. */
  private readonly counts = new Map<string, number>();
  private readonly waiting: (() => string)[] = [];
  private readonly written: string[] = [];

  /** Takes a name, or else one like it that is free. */
  reserve(wish: string): string {
    let name = wish;
    let count = this.counts.get(wish) ?? 2;
    while (this.names.has(name)) name = `${wish}${count++}`;
    this.counts.set(wish, count);
    this.names.add(name);
    return name;
  }

  /** Declares a name that has been reserved. `about` is the schema whose words document it. */
  declare(name: string, about: unknown, write: () => TypeText): void {
    this.waiting.push(() => `${commentOf(about)}export type ${name} =${following(write())};\n`);
  }

  /** A type that can be written twice: itself if it is short, and else a name for it. */
  repeatable(type: TypeText, wish: string): TypeText {
    if (!type.text.includes("\n") && type.text.length < 60) return type;
    const name = this.reserve(wish);
    this.declare(name, undefined, () => type);
    return { text: name, width: widthOf(type) };
  }

  /** Writes what has been declared, and all that it brings in. What comes later cannot take its names. */
  flush(): void {
    for (const write of this.waiting) this.written.push(write());
    this.waiting.length = 0;
  }

  /** All declarations. */
  text(): string {
    this.flush();
    return this.written.join("\n").replace(
      new RegExp(`${GLOBAL}(\\w+)`, "g"),
      (_, name: string) => this.names.has(name) ? `globalThis.${name}` : name,
    );
  }
}
