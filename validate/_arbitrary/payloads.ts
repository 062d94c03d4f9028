// Values whose content a schema leaves open: any JSON, and files.
import * as fc from "./fast_check.ts";
import type { NodeOf } from "../_engine/node.ts";
import { anyOf, type Values } from "./combinators.ts";
import { demandsOf } from "./demands.ts";
import { numbers } from "./numbers.ts";
import { strings } from "./strings.ts";

/** Any value that JSON can hold. */
export function anyJson(isSmall: boolean): fc.Arbitrary<unknown> {
  const none = demandsOf([]);
  const simple = anyOf(numbers(none, isSmall), strings(none, isSmall), fc.boolean())!;
  return isSmall ? simple : fc.oneof(simple, fc.jsonValue({ maxDepth: 2, depthSize: "small" }));
}

/** Files of the types that a schema allows, now and then of its greatest size. */
export function files(node: NodeOf<"file">, isSmall: boolean): Values {
  const { types = ["text/plain"], maxSize = Infinity } = node;
  if (!types.length) return undefined;
  const usual = fc.nat(Math.min(maxSize, 20));
  const isReached = !isSmall && maxSize <= 2 ** 24;
  const sizes = isReached
    ? fc.oneof({ weight: 50, arbitrary: usual }, fc.constant(maxSize))
    : usual;
  return fc.tuple(sizes, fc.constantFrom(...types)).map(([size, type]) =>
    new File([new Uint8Array(size)], "upload", {
      type: type.replace("*/", "text/").replace("*", "example"),
    })
  );
}
