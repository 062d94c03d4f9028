// What the writer offers to the functions that write each kind of node.
import type { Dict } from "../../../containers/_own.ts";
import type { Node } from "../../_engine/node.ts";
import type { Path } from "../../_engine/state.ts";
import type { Definitions } from "./definitions.ts";

/** What to write, with every option decided. */
export interface WriteSettings {
  caller: string;
  /** OpenAPI 3.1 is written as `draft-2020-12`. */
  target: string;
  isInput: boolean;
  unrepresentable: "throw" | "any" | "loosen";
  /** Whether a client may put the document into a larger one, beside others. */
  isShared: boolean;
  /** Whether it is for a language model's strict structured output. */
  isStrict: boolean;
  /** Whether a Date is described as the text that JSON makes of it. */
  writesDates: boolean;
  /** Whether a tagged union is a `oneOf`, and then whether it has a `discriminator`. */
  tagged: "anyOf" | "oneOf" | "discriminator";
  /** Gives the caller's own document for a part. */
  override: ((node: Node) => Dict | undefined) | undefined;
}

export interface Writing {
  readonly settings: WriteSettings;
  readonly isOpenApi: boolean;
  readonly loosens: boolean;
  readonly definitions: Definitions;
  /** Inside an intersection, the other parts add keys to an object's output. */
  isInPart: boolean;
  write(node: Node, path: Path): Dict;
  reference(node: Node, path: Path, wish?: string): Dict;
  orNull(schema: Dict): Dict;
  /** The JSON types that a written schema allows, if it says. */
  typesOf(schema: Dict): string[] | undefined;
  refuse(what: string, path: Path): never;
  cannot(what: string, path: Path): Dict;
  unknown(what: string, path: Path): Dict;
}
