// Stands in for @std/expect on machines that cannot reach JSR.
export { expect } from "expect";
