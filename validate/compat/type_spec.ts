/**
 * The API of the library type-spec, on Keelson's engine.
 *
 * ```ts
 * import TypeSpec from "@keelson/kit/validate/compat/type-spec";
 * import { assertEquals } from "@std/assert";
 *
 * const Boat = new TypeSpec("Boat").prop("name", TypeSpec.STRING).prop("masts", TypeSpec.INT, 1);
 * assertEquals(Boat.create({ name: "Tern" }), { name: "Tern", masts: 1 });
 * ```
 *
 * @module
 */
import { misuse } from "../../containers/_misuse.ts";
import type { Schema } from "../mod.ts";
import type { TypeSpecBuild } from "./type_spec_build.ts";
import { isTypeSpec, TypeSpec } from "./type_spec_type.ts";

export default TypeSpec;
export { type PropDefinition, TypeSpecBuild } from "./type_spec_build.ts";
export * from "./type_spec_error.ts";
export {
  TypeSpecAsyncOp,
  TypeSpecAsyncTransform,
  TypeSpecOp,
  TypeSpecProc,
  TypeSpecTransform,
} from "./type_spec_ops.ts";

/** A type, as it is now, as a native schema that does what `create` does, without freezing. */
export function toSchema<T extends object>(
  type: TypeSpec<T> | TypeSpecBuild<T>,
): Schema<T, unknown> {
  const built = (isTypeSpec(type) ? type.build() : type) as TypeSpecBuild<T>;
  return built?.toSchema?.() ?? misuse("toSchema", "type", "a TypeSpec", type);
}
