import { misuse, needArray, needCount } from "../containers/_misuse.ts";
import { tagOf } from "../containers/_own.ts";
import { toSchema } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import { withOptions } from "./_engine/messages.ts";
import type { Node } from "./_engine/node.ts";
import type { Rule, Runner } from "./_engine/state.ts";
import { listOf } from "./_engine/words.ts";
import { type MediaType, mediaTypeOf, satisfiesRange } from "./_source/media_types.ts";
import type { Message, Schema } from "./types.ts";

/** What {@linkcode file} asks of a file. */
export interface FileOptions {
  /** Media types, such as `application/pdf` or `image/*`. The sender chooses what a file claims. */
  types?: readonly string[] | undefined;
  /** The most bytes that it may have. */
  maxSize?: number | undefined;
}

/** Whether a value is a File, of any realm. Bun gives one the tag of a Blob. */
function isFile(value: unknown): value is File {
  return /^(?:File|Blob)$/.test(tagOf(value)) && typeof (value as File).name === "string";
}

function hasType({ type }: File, ranges: MediaType[]): boolean {
  // A file that claims no type is only in the range of all.
  const given = mediaTypeOf(type) ?? { type: "", subtype: "", parameters: new Map() };
  return ranges.some((range) => satisfiesRange(given, range));
}

/**
 * An uploaded File. The output is the same object.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Photo = v.file({ types: ["image/*"], maxSize: 1_000_000 });
 * assertEquals(Photo(new File(["…"], "log.txt", { type: "text/plain" })).issues?.[0].code, "file_type");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function file(options?: FileOptions | Message, message?: Message): Schema<File> {
  const [{ types: given, maxSize }, words] = withOptions("file", options, message);
  if (maxSize !== undefined) needCount("file", "maxSize", maxSize);
  if (given !== undefined) needArray("file", "types", given);
  const ranges = given?.map((type) =>
    typeof type === "string" && mediaTypeOf(type) ||
    misuse("file", "each type", "a media type such as image/png", type)
  );
  const types = given?.map((type) => type.toLowerCase());
  const wrongType: Rule = {
    code: "file_type",
    expected: () => `a file of type ${listOf(types!)}`,
    came: () => "one of another type",
    attach: (issue) => issue.types = [...types!],
    message: words,
  };
  const tooLarge: Rule = {
    code: "file_size",
    expected: `a file of at most ${maxSize} bytes`,
    came: () => "a larger one",
    attach: (issue) => issue.maxSize = maxSize,
    message: words,
  };
  const run: Runner = (input, context) => {
    if (!isFile(input)) return report(context, node, input);
    if (ranges && !hasType(input, ranges)) report(context, wrongType, input);
    if (input.size > (maxSize ?? Infinity)) report(context, tooLarge, input);
    return input;
  };
  const node: Node = {
    kind: "file",
    expected: "file",
    message: words,
    types,
    maxSize,
    limits: [...types ? [wrongType] : [], ...maxSize === undefined ? [] : [tooLarge]],
    test: isFile,
    run,
  };
  return toSchema(node);
}
