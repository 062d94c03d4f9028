// The named types of one output. Each is written once, after those before it, so no chain fills the stack.
import { commentOf, following, type TypeText, widthOf } from "./syntax.ts";

export class Declarations {
  private readonly names = new Set<string>();
  private readonly waiting: (() => string)[] = [];

  /** Takes a name, or else one like it that is free. */
  reserve(wish: string): string {
    let name = wish;
    for (let count = 2; this.names.has(name); count++) name = `${wish}${count}`;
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

  /** All declarations, with those that they bring in. */
  text(): string {
    const texts: string[] = [];
    for (const write of this.waiting) texts.push(write());
    return texts.join("\n");
  }
}
