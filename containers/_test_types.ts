import type { IsExact } from "@std/testing/types";

/** `exact<T>()(value) satisfies true` compiles only if the value is of exactly that type. */
export const exact = <Expected>() => <Actual>(_: Actual) => true as IsExact<Actual, Expected>;
