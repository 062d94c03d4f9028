// Makes every key of a schema optional. An object with no required key fits any other, and would drop that
// one's keys. So among the options of a union, each refuses the keys that only its rivals know.
import { stagesOf } from "../_engine/graph.ts";
import type { Field, Node, NodeOf } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import { TRAITS } from "../_engine/traits.ts";
import { closedPart } from "./closed_parts.ts";
import { rewriting, withChangedChildren, withFields, withOtherKeys } from "./copies.ts";
import { asOptional, carryStep, hasObjects, whenAllThere } from "./deriving.ts";
import { lazyNode } from "./lazy.ts";
import { literalNode } from "./literals.ts";
import { fieldOf } from "./object.ts";
import { rejectUnknown } from "./other_keys.ts";
import { pipeNode } from "./pipe.ts";
import { Rivals } from "./rivals.ts";
import { unionNode } from "./union.ts";
import { requiredNode } from "./wrappers.ts";

const CALLER = "deepPartial";

/** An object whose rivals have more keys than this refuses all that it lacks, and lists none. */
const MOST_RIVAL_KEYS = 200;

/** What surrounds one place of a value. */
interface Place {
  /** The options of the unions that no tag has decided. */
  rivals: Rivals;
  /** The other parts of the intersections, which keep their own keys. */
  allies: Rivals;
  /** For the tags of the unions at this very place, whether they are given. */
  tags: Map<string, boolean>;
  /** The rewrites for the values under its keys. Every option of a union may ask for one. */
  below: Map<string | undefined, (node: Node) => Node>;
  /** The same for its items. */
  items?: (node: Node) => Node;
}

/** Whether a step reads no more of a container than its size. */
const readsNoKey = ({ kind }: Node) => kind === "check" || kind === "unique" || kind === "note";

/** The key whose every value picks one option of a union, if it has one. */
function tagOf(union: NodeOf<"union">): string | undefined {
  const { tag } = union.dispatch();
  return tag && [...tag.byValue.values()].every(({ length }) => length === 1) ? tag.key : undefined;
}

/** Whether a field holds objects, and so may be there without being whole. */
function mayBePartial(schema: Node, path: Path): boolean {
  let nodes = [schema];
  for (const key of path) {
    const holders = new Rivals(nodes);
    nodes = [...holders.under(`${key}`), ...holders.items()];
  }
  return nodes.some(hasObjects);
}

/** Whether a step is a check of fields that are whole or absent, once `schema` is partial. */
function readsWholeFields(step: Node, schema: Node): step is NodeOf<"fields" | "asyncFields"> {
  return "paths" in step && !step.paths.some((path) => mayBePartial(schema, path));
}

function partialPipe(pipe: Node, rewrite: (node: Node) => Node): Node {
  const stages = stagesOf(pipe);
  const isPlain = stages.slice(1).every(readsNoKey);
  const copies: Node[] = [];
  /** The last schema so far that has become partial. */
  let changed: Node | undefined;
  for (const stage of stages) {
    // A codec makes its output itself, whole.
    if (stage.kind === "attempt" && stage.undo && !changed) return pipe;
    if (TRAITS[stage.kind].isStep) {
      if (!changed) copies.push(stage);
      else if (readsWholeFields(stage, changed)) copies.push(whenAllThere(stage));
      // What is read from another value, such as text, stays whole for the rule that needs all of it.
      else if (!readsNoKey(stage) && !hasObjects(stages[0]!)) return pipe;
      else copies.push(carryStep(CALLER, stage, readsNoKey));
      continue;
    }
    // A `lazy` is rewritten unseen, so it is looked into only where a rule depends on the answer.
    const copy = rewrite(stage);
    if (copy !== stage && (isPlain || hasObjects(stage))) changed = stage;
    copies.push(copy);
  }
  return changed ? pipeNode(copies[0]!, copies.slice(1)) : pipe;
}

class Partials {
  private readonly ids = new Map<Node, number>();
  private readonly rewrites = new Map<string, (node: Node) => Node>();
  /** The schema of a key that must be absent. It is a constant, so that a union can still sort by it. */
  private readonly nothing = asOptional(literalNode([], { expected: "nothing" }));

  /** The rewrite for a place. Recursive schemas meet again and again, and so must come to the same one. */
  at(
    rivalNodes: Node[],
    allyNodes: Node[],
    tags = new Map<string, boolean>(),
  ): (node: Node) => Node {
    const all = new Rivals(rivalNodes);
    const rivals = all.structures.length > 1 ? all : new Rivals([]);
    const allies = new Rivals(allyNodes);
    const idOf = (node: Node) => this.ids.get(node) ?? this.ids.set(node, this.ids.size).get(node);
    const ids = [rivals, allies].map(({ structures }) => structures.map(idOf).sort());
    const key = JSON.stringify([ids, [...tags]]);
    if (!this.rewrites.has(key)) {
      const place = { rivals, allies, tags, below: new Map() };
      this.rewrites.set(key, rewriting((node, rewrite) => this.build(node, place, rewrite)));
    }
    return this.rewrites.get(key)!;
  }

  /** The rewrite for the value under a key of a place, or with none under any key. */
  private under({ rivals, allies, below }: Place, key?: string): (node: Node) => Node {
    if (!below.has(key)) below.set(key, this.at(rivals.under(key), allies.under(key)));
    return below.get(key)!;
  }

  private build(node: Node, place: Place, rewrite: (node: Node) => Node): Node {
    const { rivals, allies, tags } = place;
    switch (node.kind) {
      case "set":
      case "map":
        return node;
      case "object":
        return this.object(node, place);
      case "record":
        return withChangedChildren(node, this.under(place));
      case "array":
      case "tuple":
        return withChangedChildren(node, place.items ??= this.at(rivals.items(), allies.items()));
      case "pipe":
        return partialPipe(node, rewrite);
      case "union":
        return onceDefined(() => this.union(node, place));
      case "intersection":
        return onceDefined(() =>
          withChangedChildren(node, (part) => {
            const others = node.parts.filter((other) => other !== part);
            return this.at(rivals.structures, [...allies.structures, ...others], tags)(part);
          })
        );
      default:
        return closedPart("partial", node) ?? withChangedChildren(node, rewrite);
    }
  }

  /** A tagged union has each option twice: with its tag, as strict as it was, and without, wary of the others. */
  private union(node: NodeOf<"union">, { rivals, allies, tags }: Place): Node {
    const contested = [...rivals.structures, node];
    const key = tagOf(node);
    if (key === undefined) {
      return withChangedChildren(node, this.at(contested, allies.structures, tags));
    }
    const objects = node.dispatch().byKind.object!;
    const options = (isGiven: boolean) => {
      if (tags.get(key) === !isGiven) return [];
      const decided = new Map([...tags, [key, isGiven]]);
      const rewrite = this.at(isGiven ? rivals.structures : contested, allies.structures, decided);
      return (isGiven ? objects : node.options).map(rewrite);
    };
    return unionNode([...options(true), ...options(false)], node.message);
  }

  private field({ key, node }: Field, place: Place): Field {
    const { tags } = place;
    if (tags.get(key) === false) return fieldOf(key, this.nothing);
    if (tags.get(key)) return fieldOf(key, node.kind === "literal" ? node : requiredNode(node));
    return fieldOf(key, asOptional(this.under(place, key)(node)));
  }

  private object(node: NodeOf<"object">, place: Place): Node {
    const { rivals, allies } = place;
    const fields = node.fields.map((field) => this.field(field, place));
    const copy = withFields(node, fields, (rest) => this.under(place)(rest));
    if (node.otherKeys || allies.takeAnyKey) return copy;
    if (rivals.takeAnyKey || rivals.byKey.size > fields.length + MOST_RIVAL_KEYS) {
      return withOtherKeys(copy, rejectUnknown(fields, node.message));
    }
    const own = new Set(fields.map(({ key }) => key));
    const foreign = [...rivals.byKey.keys()].filter((key) =>
      !own.has(key) && !allies.byKey.has(key)
    );
    return withFields(copy, [...fields, ...foreign.map((key) => fieldOf(key, this.nothing))]);
  }
}

/** Builds a node now, or on first use if a `lazy` in it refers to what is still to be defined. */
function onceDefined(build: () => Node): Node {
  try {
    return build();
  } catch (error) {
    const isRefusal = `${(error as Error)?.message}`.startsWith(`Cannot call ${CALLER}`);
    if (isRefusal) throw error;
    return lazyNode(build);
  }
}

/** The node of a schema with every key optional, at every depth. */
export function deepPartialNode(node: Node): Node {
  return new Partials().at([], [])(node);
}
