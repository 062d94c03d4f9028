// Runs in a process of its own: the time and the memory of one parse, at two sizes.
import process from "node:process";
import * as v from "../validate/mod.ts";
import { schemas } from "./entrants/keelson.ts";
import { order } from "./jobs/validation.ts";

const { gc } = globalThis as unknown as { gc(): void };

/** Holds the last result, so that its memory can be measured with and without it. */
const held: { result?: v.Result<unknown> | undefined } = {};

function heapSize(): number {
  gc();
  return process.memoryUsage().heapUsed;
}

function timeOne(schema: v.Schema, input: unknown): number {
  const start = performance.now();
  held.result = schema(input);
  if (!held.result.ok) throw new Error("The order is invalid");
  return performance.now() - start;
}

function bytesOf(schema: v.Schema, input: unknown): number {
  timeOne(schema, input);
  const withResult = heapSize();
  held.result = undefined;
  return withResult - heapSize();
}

const inputs = [2000, 20_000].map((lines) => JSON.parse(JSON.stringify(order(lines))));
const growth = ([small, large]: number[]) => large / small;

console.log(
  JSON.stringify(
    Object.entries({ plain: schemas.nested(), compiled: v.compile(schemas.nested()) }).map(
      ([name, schema]) => {
        const samples = Array.from(
          { length: 200 },
          () => inputs.map((input) => timeOne(schema, input)),
        );
        const best = inputs.map((_, index) => Math.min(...samples.map((times) => times[index])));
        return [name, growth(best), growth(inputs.map((input) => bytesOf(schema, input)))];
      },
    ),
  ),
);
