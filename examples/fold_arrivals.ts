// Streams a log of arrivals in NDJSON, looks each boat up, and folds them into a harbour's state.
import { asyncIter, obj, Through } from "@keelson/kit/fp";
import * as v from "@keelson/kit/validate";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";

const Arrival = v.json(v.object({ pier: v.string(), boat: v.pipe(v.number(), v.integer()) }));

export interface Harbour {
  piers: Record<string, { boats: string[] }>;
  problems: string[];
}

/** The state after the arrivals of a file. A pier that none of them is for stays the same object. */
export function foldArrivals(
  state: Harbour,
  path: string,
  nameOf: (boat: number) => Promise<string>,
): Promise<Harbour> {
  async function toChange(line: string, index: number): Promise<(state: Harbour) => Harbour> {
    const { ok, value, issues } = Arrival(line);
    if (!ok) {
      const problem = `line ${index + 1}: ${v.formatIssues(issues)}`;
      return (state) => obj.UpdateAt(["problems"], (known) => [...known, problem], state);
    }
    const name = await nameOf(value.boat);
    return (state) =>
      obj.UpdateAt(["piers", value.pier, "boats"], (boats = []) => [...boats, name], state);
  }

  return Through(
    createInterface({ input: createReadStream(path), crlfDelay: Infinity }),
    asyncIter.MapConcurrent({ concurrency: 4 }, toChange),
    asyncIter.Reduce((state: Harbour, change) => change(state), state),
  );
}
