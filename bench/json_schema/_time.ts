// Runs in a process of its own for each entrant, on Deno or Node.
import { readFileSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";

type Test = (value: unknown) => boolean;

const WARM_UP_MS = 400;
const SAMPLE_MS = 10;

/** The milliseconds that one pass over the files takes, or `undefined` if any is refused. */
function sample(test: Test, files: unknown[], duration: number): number | undefined {
  const start = performance.now();
  for (let passes = 1;; passes++) {
    for (let i = 0; i < files.length; i++) if (!test(files[i])) return undefined;
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / passes;
  }
}

/**
 * Given the folder of a set, it loads the document, checks the first file and answers with that time.
 * Given `sample`, it times all the files. It answers `null` for a set that the entrant gets wrong.
 */
export async function serve(load: (document: unknown) => Test): Promise<void> {
  let [test, files]: [Test, unknown[]] = [() => false, []];

  function open(folder: string): number | undefined {
    const read = (name: string) => readFileSync(`${folder}/${name}`, "utf8");
    files = read("instances.jsonl").split("\n").filter(Boolean).map((line) => JSON.parse(line));
    const document = JSON.parse(read("schema.json"));
    try {
      const start = performance.now();
      test = load(document);
      test(files[0]);
      const elapsed = performance.now() - start;
      return sample(test, files, WARM_UP_MS) && elapsed;
    } catch {
      return undefined;
    }
  }

  for await (const line of createInterface({ input: process.stdin })) {
    const time = line === "sample" ? sample(test, files, SAMPLE_MS) : open(line);
    console.log(JSON.stringify(time ?? null));
  }
}
