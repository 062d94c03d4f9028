// Stands in for @std/testing/bdd on machines that cannot reach JSR.
export { describe, it } from "node:test";
