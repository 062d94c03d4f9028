import { misuse } from "../containers/_misuse.ts";
import { defineOwn, type Dict, hasOwn, isRecord, setOwn } from "../containers/_own.ts";
import { type Carrier, nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { headOf, locate, missing, report, reportTooDeep } from "./_engine/faults.ts";
import { isOfKind, listOf, quote } from "./_engine/leaves.ts";
import type { Field, Link, Node, NodeOf, Rule } from "./_engine/node.ts";
import type { Message, ObjectSchema, TypedShape } from "./types.ts";

type ObjectNode = NodeOf<"object">;

/** The fields of a shape. A key that holds no schema is refused by name. */
export function fieldsOf(
  caller: string,
  shape: unknown,
  toNode?: (caller: string, argument: string, member: never) => Node,
): Field[] {
  if (!isRecord(shape)) misuse(caller, "shape", "an object", shape);
  const fields: Field[] = [];
  for (const key in shape) {
    if (!hasOwn(shape, key)) continue;
    const member = shape[key] as never;
    // The words for a refusal are put together only if they may be needed.
    const node = toNode?.(caller, `key "${key}"`, member) ??
      (typeof member === "function" && (member as Carrier)["~node"] ||
        nodeOf(caller, `key "${key}"`, member));
    fields.push({ key, node, kind: node.kind, special: key in Object.prototype });
  }
  return fields;
}

/** The node of an object. Keys that `fields` lacks are dropped, or left to `unknownKeys`. */
export function objectNode(
  fields: readonly Field[],
  message?: Message,
  unknownKeys?: ObjectNode["unknownKeys"],
): ObjectNode {
  const link: Link = (runOf) => {
    const runs = fields.map((field) => runOf(field.node));
    return (input, context, depth, dry) => {
      if (!isRecord(input)) return report(context, node, input);
      if (depth >= context.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const output: Dict = {};
      for (let i = 0; i < fields.length; i++) {
        const { key, node, kind, special } = fields[i];
        let value = input[key];
        if (!special && isOfKind(value, kind)) {
          if (!dry) output[key] = value;
          continue;
        }
        const seen = faults.length;
        // Inherited keys count, so that getters of a class do; those of `Object.prototype` do not.
        if (special ? hasOwn(input, key) : value !== undefined || key in input) {
          value = runs[i](value, context, depth + 1, dry);
        } else {
          const head = headOf(node);
          if (head.absent === "skip") continue;
          value = head.absent
            ? runs[i](undefined, context, depth + 1)
            : report(context, missing(head), undefined);
        }
        if (special) defineOwn(output, key, value);
        else if (!dry) output[key] = value;
        if (faults.length > seen && locate(context, seen, key)) break;
      }
      unknownKeys?.run(input, output, context);
      return context.wait ? context.wait(context, start, output) : output;
    };
  };
  const node: ObjectNode = {
    kind: "object",
    expected: "object",
    message,
    fields,
    unknownKeys,
    link,
    run: link(plain),
  };
  return node;
}

/** Makes each key that `fields` lacks an issue. */
export function rejectUnknown(
  fields: readonly Field[],
  message?: Message,
): ObjectNode["unknownKeys"] {
  const known = new Set(fields.map((field) => field.key));
  const rule: Rule = {
    code: "unknown_key",
    expected: known.size ? `a known key (${listOf([...known].map(quote))})` : "no keys",
    came: () => "an unknown key",
    message,
  };
  return {
    mode: "reject",
    rule,
    run(input, _output, context) {
      for (const key of Object.keys(input)) {
        if (context.faults.length > context.max) return;
        if (!known.has(key)) context.faults.push({ rule, input: key, path: [key] });
      }
    },
  };
}

/** Copies each key that `fields` lacks. */
export function keepUnknown(fields: readonly Field[]): ObjectNode["unknownKeys"] {
  const known = new Set(fields.map((field) => field.key));
  return {
    mode: "keep",
    run(input, output) {
      for (const key of Object.keys(input)) if (!known.has(key)) setOwn(output, key, input[key]);
    },
  };
}

function withShape<S>(node: ObjectNode, shape: TypedShape): S {
  const schema = toSchema<{ shape: TypedShape }>(node);
  // Not a copy, which every new schema would pay for: `derive` trusts the fields instead.
  schema.shape = shape;
  return schema as S;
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
  return withShape(objectNode(fieldsOf("object", shape), message), shape);
}

/** Like {@linkcode object}, but each other key is an `unknown_key` issue. */
export function strictObject<S extends TypedShape>(
  shape: S,
  message?: Message,
): ObjectSchema<S, "reject"> {
  const fields = fieldsOf("strictObject", shape);
  return withShape(objectNode(fields, message, rejectUnknown(fields, message)), shape);
}

/** Like {@linkcode object}, but other keys are copied unchecked. */
export function looseObject<S extends TypedShape>(
  shape: S,
  message?: Message,
): ObjectSchema<S, "keep"> {
  const fields = fieldsOf("looseObject", shape);
  return withShape(objectNode(fields, message, keepUnknown(fields)), shape);
}
