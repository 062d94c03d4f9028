import { misuse } from "../containers/_misuse.ts";
import { type Dict, isRecord, setOwn } from "../containers/_own.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import { headOf, locate, missing, report, reportAt, reportTooDeep } from "./_engine/faults.ts";
import { isOfKind, isOpaque } from "./_engine/leaves.ts";
import type { Extras, Field, Link, Node, NodeOf, OtherKeys } from "./_engine/node.ts";
import type { Rule } from "./_engine/state.ts";
import { listOf, quote } from "./_engine/words.ts";
import type { Message, ObjectSchema, Schema, TypedShape } from "./types.ts";

type ObjectNode = NodeOf<"object">;

/** The fields of a shape. A key that holds no schema is refused by name. */
export function fieldsOf(caller: string, shape: unknown): Field[] {
  if (!isRecord(shape)) misuse(caller, "shape", "an object", shape);
  return Object.keys(shape).map((key) => {
    const node = nodeOf(caller, `key "${key}"`, shape[key]);
    return { key, node, special: key in Object.prototype, kind: node.kind };
  });
}

/** The node of an object. Keys that `fields` lacks are dropped, or left to `otherKeys`. */
export function objectNode(
  fields: readonly Field[],
  message?: Message,
  otherKeys?: OtherKeys,
): ObjectNode {
  const link: Link = (runOf) => {
    const runs = fields.map(({ node }) => runOf(node));
    const runOthers = otherKeys?.link(runOf);
    return (input, context, depth, dry) => {
      if (!isRecord(input) || (input.constructor !== Object && isOpaque(input, node))) {
        return report(context, node, input);
      }
      if (depth >= context.maxDepth) return reportTooDeep(context, input, depth);
      const start = context.faults.length;
      let output: Dict = {};
      for (let i = 0; i < fields.length; i++) {
        const { key, node, special, kind } = fields[i];
        let value = input[key];
        const seen = context.faults.length;
        // Inherited keys count, so that getters of a class do; those of `Object.prototype` do not.
        if (
          special
            ? Object.getOwnPropertyDescriptor(input, key)
            : value !== undefined || key in input
        ) {
          // The commonest values need no call.
          if (!isOfKind(value, kind)) value = runs[i](value, context, depth + 1, dry);
        } else {
          const head = headOf(node);
          if (head.absent === "skip") continue;
          value = head.absent
            ? runs[i](undefined, context, depth + 1)
            : report(context, missing(head), undefined);
          if (head.omits?.(value, context, seen)) continue;
        }
        // A literal defines its keys, where an assignment would meet the inherited member.
        if (special) output = { ...output, [key]: value };
        else if (!dry) output[key] = value;
        if (context.faults.length > seen && locate(context, seen, key)) break;
      }
      runOthers?.(input, output, context, depth + 1);
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: ObjectNode = {
    kind: "object",
    expected: "object",
    message,
    fields,
    otherKeys,
    link,
  };
  return node;
}

/** {@linkcode objectNode} that reads even a built-in by its keys, as other libraries do. */
export function laxObjectNode(fields: readonly Field[], otherKeys?: OtherKeys): ObjectNode {
  return Object.assign(objectNode(fields, undefined, otherKeys), { isLax: true });
}

/** Calls `visit` for each key of an input that `fields` lacks, until the run must stop. */
function eachOther(
  fields: readonly Field[],
  visit: (key: string, ...state: Parameters<Extras>) => unknown,
): Extras {
  const known = new Set(fields.map((field) => field.key));
  return (input, output, context, depth) => {
    for (const key of Object.keys(input)) {
      if (context.faults.length > context.max) return;
      if (!known.has(key)) visit(key, input, output, context, depth);
    }
  };
}

/** The rule that a key breaks by being none of `keys`. */
export function unknownKeyRule(keys: () => string[], message?: Message): Rule {
  let expected: string | undefined;
  return {
    code: "unknown_key",
    expected: () =>
      expected ??= keys().length ? `a known key (${listOf(keys().map(quote))})` : "no keys",
    came: () => "an unknown key",
    message,
  };
}

/** Makes each key that `fields` lacks an issue. */
export function rejectUnknown(fields: readonly Field[], message?: Message): OtherKeys {
  const rule = unknownKeyRule(() => fields.map((field) => field.key), message);
  const link = () =>
    eachOther(fields, (key, _input, _output, context) => reportAt(context, rule, key, [key]));
  return { mode: "reject", rule, link };
}

/** Copies each key that `fields` lacks. */
export function keepUnknown(fields: readonly Field[]): OtherKeys {
  const link = () => eachOther(fields, (key, input, output) => setOwn(output, key, input[key]));
  return { mode: "keep", link };
}

/** Runs `rest` on each key that `fields` lacks, and keeps it. */
export function checkUnknown(fields: readonly Field[], rest: Node): OtherKeys {
  const link: OtherKeys["link"] = (runOf) => {
    const run = runOf(rest);
    return eachOther(fields, (key, input, output, context, depth) => {
      const seen = context.faults.length;
      setOwn(output, key, run(input[key], context, depth));
      locate(context, seen, key);
    });
  };
  return { mode: "rest", rest, link };
}

/**
 * An object with these keys. The output is a new object, without any other keys.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Login = v.object({ user: v.string(), code: v.optional(v.number()) });
 * assertEquals(v.parse(Login, { user: "ada", isAdmin: true }), { user: "ada" });
 * ```
 */
export function object<S extends TypedShape>(shape: S, message?: Message): ObjectSchema<S> {
  // The shape is not copied, which every new schema would pay for: `derive` trusts the fields instead.
  return toWrapper(objectNode(fieldsOf("object", shape), message), { shape });
}

/** Like {@linkcode object}, but each other key is an `unknown_key` issue. */
export function strictObject<S extends TypedShape>(
  shape: S,
  message?: Message,
): ObjectSchema<S, "reject"> {
  const fields = fieldsOf("strictObject", shape);
  return toWrapper(objectNode(fields, message, rejectUnknown(fields, message)), {
    shape,
  });
}

/** Like {@linkcode object}, but other keys are copied unchecked. */
export function looseObject<S extends TypedShape>(
  shape: S,
  message?: Message,
): ObjectSchema<S, "keep"> {
  const fields = fieldsOf("looseObject", shape);
  return toWrapper(objectNode(fields, message, keepUnknown(fields)), { shape });
}

/** Like {@linkcode object}, but other keys are checked by `rest`, and kept. */
export function objectWithRest<S extends TypedShape, Rest extends Schema>(
  shape: S,
  rest: Rest,
  message?: Message,
): ObjectSchema<S, Rest> {
  const fields = fieldsOf("objectWithRest", shape);
  return toWrapper(
    objectNode(
      fields,
      message,
      checkUnknown(fields, nodeOf("objectWithRest", "rest", rest)),
    ),
    { shape },
  );
}
