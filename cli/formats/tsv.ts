// TSV: a table whose fields tabs separate, so that a comma is text.
import { checkTable } from "./csv.ts";
import type { Job } from "./format.ts";

export function check(job: Job): Promise<void> {
  return checkTable(job, "tsv");
}
