// The part of @std/assert that the tests use, for machines that cannot reach JSR.
import node from "node:assert/strict";

type ErrorClass<E> = abstract new (...args: never[]) => E;

export function assert(condition: unknown, message?: string): asserts condition {
  node.ok(condition, message ?? "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  node.deepEqual(actual, expected, message);
}

export function assertStrictEquals<T>(actual: unknown, expected: T, message?: string): void {
  node.equal(actual, expected, message);
}

export function assertNotStrictEquals<T>(actual: T, expected: T, message?: string): void {
  node.notEqual(actual, expected, message);
}

export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  node.match(actual, expected, message);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(actual.includes(expected), `Expected "${actual}" to include "${expected}"`);
}

function checked<E>(error: unknown, Class?: ErrorClass<E>, includes?: string): E {
  if (Class) assert(error instanceof Class, `Expected a ${Class.name}, caught ${error}`);
  if (includes) assertStringIncludes((error as Error).message, includes);
  return error as E;
}

export function assertThrows<E>(fn: () => unknown, Class?: ErrorClass<E>, includes?: string): E {
  try {
    fn();
  } catch (error) {
    return checked(error, Class, includes);
  }
  node.fail("Expected the function to throw");
}

export function assertRejects<E>(
  fn: () => Promise<unknown>,
  Class?: ErrorClass<E>,
  includes?: string,
): Promise<E> {
  return fn().then(
    () => node.fail("Expected the function to reject"),
    (error) => checked(error, Class, includes),
  );
}
