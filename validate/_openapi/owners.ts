// Whose each name in a query, a Cookie header or a form is. An exploded object has many, and none is its own.
import type { Pairs } from "./pairs.ts";
import type { Shape } from "./shape.ts";
import type { Style } from "./style_model.ts";

/** A parameter, or a field of a form that has a style. */
export interface Member {
  name: string;
  style: Style;
  shape: Shape;
  /** Set where it has a `content`, and so one value under its own name. */
  media?: unknown;
}

/** Whether each key of a member's object comes as a name. */
export const isSpread = ({ style, shape, media }: Member): boolean =>
  !media && style.explodes && style.name !== "deepObject" && shape.takesObject;

export class Owners<M extends Member> {
  private readonly byName: Map<string, M>;
  private readonly deep: M[];
  private readonly spread: M[];

  /** `isReserved` tells the names that something else has, such as an API key. */
  constructor(members: M[], readonly isReserved: (name: string) => boolean) {
    this.byName = new Map(members.map((member) => [member.name, member]));
    this.deep = members.filter(({ style, media }) => !media && style.name === "deepObject")
      .sort((a, b) => b.name.length - a.name.length);
    this.spread = members.filter(isSpread);
  }

  /** Who takes a name. One who has it as its own comes first, and an object that takes any key last. */
  of(name: string): M[] {
    const named = this.byName.get(name);
    if (named && !isSpread(named)) return [named];
    const deep = this.deep.find((member) => name.startsWith(`${member.name}[`));
    if (deep) return [deep];
    if (!this.spread.length || (!named && this.isReserved(name))) return [];
    const listing = this.spread.filter(({ shape }) => shape.keys.has(name));
    if (listing.length) return listing;
    if (named) return [named];
    // A name such as `ids[]` is meant for `ids`, though its style has no such name.
    const meant = this.byName.get(name.split("[", 1)[0]!);
    return this.spread.filter((member) =>
      (meant ?? member) === member && member.shape.takesOther(name)
    );
  }

  /** The pairs of each member, and those that nobody takes. */
  share<T>(pairs: Pairs<T>): { shares: Map<M, Pairs<T>>; rest: Pairs<T> } {
    const shares = new Map<M, Pairs<T>>();
    const rest: Pairs<T> = new Map();
    for (const [name, values] of pairs) {
      const owners = this.of(name);
      if (!owners.length) rest.set(name, values);
      for (const owner of owners) {
        if (!shares.has(owner)) shares.set(owner, new Map());
        shares.get(owner)!.set(name, values);
      }
    }
    return { shares, rest };
  }
}
