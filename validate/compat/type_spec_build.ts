// A fixed set of properties, and the engine's nodes that create and check its instances.
import { plain, toSchema } from "../_engine/boundary.ts";
import type { Node } from "../_engine/node.ts";
import type { Fault } from "../_engine/state.ts";
import { laxObjectNode } from "../_nodes/object.ts";
import { rejectUnknown } from "../_nodes/other_keys.ts";
import { defaultNode } from "../_nodes/wrappers.ts";
import type { Schema } from "../types.ts";
import {
  type Answer,
  begin,
  delegating,
  depthNow,
  end,
  faceFields,
  faultOf,
  faultsOf,
  filled,
} from "./_bridge.ts";
import { TypeSpecError } from "./type_spec_error.ts";

/** One property of a type. */
export interface PropDefinition {
  /** The type that declared it. */
  typeName: string;
  /** Whether a value fits. */
  check: (value: unknown) => boolean;
  /** Whether it has no default. */
  required: boolean;
  /** Its value when none is given. */
  defaultValue: unknown;
}

/** Whether a value is `undefined`. */
export const isVoid = (value: unknown): value is undefined => value === undefined;

function answerFor(isValid: boolean, value: unknown): Answer {
  if (isValid) return { value };
  const fault = value === undefined
    ? faultOf("Expected a value, received nothing", value, [], { code: "missing" })
    : faultOf("Expected a value that passes the property's check", value);
  return { faults: [fault] };
}

function propNode({ check }: PropDefinition): Node {
  // Most predicates are not written for `undefined`, which simply means a missing property.
  return delegating(
    check,
    answerFor,
    (_, value) => value === undefined ? answerFor(false, value) : undefined,
  );
}

/** A snapshot of a type, which later calls of `prop` do not change. It generates no code. */
export class TypeSpecBuild<T = Record<string, unknown>> {
  /** The name of the type. */
  readonly typeName: string;
  private readonly nodes: Record<"create" | "check", Node>;

  /** Takes the snapshot. */
  constructor(
    type: {
      typeName: string;
      propNames: Set<string>;
      propDefinition(name: string): PropDefinition;
    },
  ) {
    if (typeof type?.propDefinition !== "function") {
      throw TypeSpecError.INVALID_VALUE("The type to build", "a TypeSpec");
    }
    this.typeName = type.typeName;
    const props = Object.fromEntries(
      [...type.propNames].map((name) => [name, type.propDefinition(name)]),
    );
    const exact = faceFields("build", props, (_caller, _key, prop) => propNode(prop));
    const lenient = faceFields("build", props, (_caller, _key, prop: PropDefinition) => {
      if (!prop.required) return defaultNode(propNode(prop), () => prop.defaultValue, true);
      return prop.check === isVoid ? filled(propNode(prop)) : propNode(prop);
    });
    this.nodes = {
      create: laxObjectNode(lenient),
      check: laxObjectNode(exact, rejectUnknown(exact)),
    };
  }

  /** The same as the constructor. */
  static init<T>(type: ConstructorParameters<typeof TypeSpecBuild>[0]): TypeSpecBuild<T> {
    return new TypeSpecBuild(type);
  }

  /** The error for one fault. */
  private errorOf({ rule, trail }: Fault, badValueCode: number): TypeSpecError {
    const name = String(trail?.key);
    if (!trail) {
      return TypeSpecError.INVALID_VALUE(
        `An instance of type "${this.typeName}"`,
        rule.code === "too_deep" ? "neither cyclic nor too deep" : "an object",
      );
    }
    if (rule.code === "missing") return TypeSpecError.MISSING_PROP(this.typeName, name);
    if (rule.code === "unknown_key") return TypeSpecError.UNSUPPORTED_PROP(this.typeName, name);
    return new TypeSpecError(TypeSpecError.INVALID_PROP(this.typeName, name).message, badValueCode);
  }

  /**
   * The output of one of the nodes. An error has a line for each bad property, and the first's code.
   *
   * @internal
   */
  run(mode: "create" | "check", input: unknown, badValueCode = 4): T {
    const context = begin();
    const value = plain(this.nodes[mode])(input, context, depthNow());
    const faults = end(context);
    if (!faults.length) return value as T;
    const errors = faults.map((fault) => this.errorOf(fault, badValueCode));
    // `check` speaks of the keys that are there before those that are not.
    if (mode === "check") errors.sort((a, b) => Number(a.code === 1) - Number(b.code === 1));
    throw new TypeSpecError(errors.map((error) => error.message).join("\n"), errors[0]!.code);
  }

  /** A new object of the type's properties, with defaults filled in. Other keys are dropped. */
  create(input: unknown): T {
    return this.run("create", input);
  }

  /** The input itself, if it has exactly the type's properties and all are valid. */
  check(input: unknown): T {
    this.run("check", input);
    return input as T;
  }

  /** Whether `check` would pass. */
  isOf(input: unknown): input is T {
    return !faultsOf(this.nodes.check, input).length;
  }

  /**
   * `create` as a native schema.
   *
   * @internal
   */
  toSchema(): Schema<T, unknown> {
    return toSchema(this.nodes.create);
  }
}
