// The operations that a router behind the middleware may take a request for. OpenAPI matches a path exactly, once
// it is decoded. Express ignores letter case and a last slash, decodes nothing, and gives HEAD to a GET route.
import type { Endpoint } from "./endpoints.ts";
import { Fork } from "./route_tree.ts";
import type { End, Routes } from "./routes.ts";

/** Some paths of the document, and how much each of their segments asks of a request. */
interface Entry {
  end: End;
  ranks: number[];
}

/** Text as such a router compares it. No escape is left in it for the tree to decode. */
const folded = (text: string) => text.toLowerCase().replaceAll("%", " ");

/** Text of the document as a route must have it. */
const spelt = (text: string) => folded(encodeURI(text).replaceAll("/", "%2F"));

function withoutLastSlashes<T>(segments: T[], isEmpty: (segment: T) => boolean): T[] {
  let length = segments.length;
  while (length && isEmpty(segments[length - 1]!)) length--;
  return segments.slice(0, length);
}

/** Each end at or below a fork, with the way to it. A segment is the pieces of text around its parameters. */
function* endsOf(fork: Fork<End>, way: string[][]): Generator<[End, string[][]]> {
  if (fork.end) yield [fork.end, way];
  for (const [text, next] of fork.fixed) yield* endsOf(next, [...way, [text]]);
  for (const [pieces, next] of fork.templated) yield* endsOf(next, [...way, pieces.split("/")]);
}

const rankOf = (pieces: string[]) => pieces.length === 1 ? Infinity : pieces.join("").length;

/** Whether one path is plainly more particular than another, so that an app must put its route first. */
function hides({ ranks }: Entry, { ranks: others }: Entry): boolean {
  return ranks.every((rank, at) => rank >= others[at]!) &&
    ranks.some((rank, at) => rank > others[at]!);
}

export class Lookalikes {
  private readonly root = new Fork<Entry[]>();

  constructor(routes: Routes) {
    for (const [end, way] of endsOf(routes.root, [])) {
      const segments = withoutLastSlashes(way, (pieces) => pieces.length === 1 && !pieces[0]);
      let fork = this.root;
      for (const pieces of segments) fork = fork.after(pieces.map(spelt).join("{}"));
      fork.end ??= [];
      fork.end.push({ end, ranks: segments.map(rankOf) });
    }
  }

  /** The others whose route a request for `meant` may reach. If one cannot be read, its flaw is thrown. */
  of(meant: Endpoint, method: string, pathname: string): Endpoint[] {
    const segments = withoutLastSlashes(folded(pathname).split("/"), (segment) => !segment);
    const entries = [...this.root.matches(segments)].flatMap(({ end }) => end);
    const others = new Set<Endpoint>();
    for (const name of method === "HEAD" ? ["HEAD", "GET"] : [method]) {
      const endpointsOf = ({ end }: Entry) =>
        end.routes.get(name)?.map(({ endpoint }) => endpoint) ?? [];
      // Where `meant` is a HEAD, the GET of its own path hides as much as it would for a GET.
      const own = entries.filter((entry) =>
        endpointsOf(entry).some(({ template }) => template === meant.template)
      );
      for (const entry of entries) {
        if (own.some((one) => hides(one, entry))) continue;
        if (entry.end.flaw) throw entry.end.flaw;
        for (const endpoint of endpointsOf(entry)) others.add(endpoint);
      }
    }
    others.delete(meant);
    return [...others];
  }
}
