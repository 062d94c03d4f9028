// Looks at what the user did not name. Deno must neither ask for a permission nor fail for that.
import { existsSync } from "node:fs";
import process from "node:process";

type Permission = { name: "read"; path: string } | { name: "env"; variable: string };

interface Runtime {
  Deno?: { permissions: { querySync(permission: Permission): { state: string } } };
}

function isGranted(permission: Permission): boolean {
  const { Deno } = globalThis as Runtime;
  return !Deno || Deno.permissions.querySync(permission).state === "granted";
}

/** Whether something is at a path, as far as we may know. */
export const isVisible = (path: string): boolean =>
  isGranted({ name: "read", path }) && existsSync(path);

/** A variable of the environment, if we may know it. */
export const visibleVariable = (variable: string): string | undefined =>
  isGranted({ name: "env", variable }) ? process.env[variable] : undefined;
