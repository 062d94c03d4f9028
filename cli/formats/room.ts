// Refuses a text whose values would not fit the heap. A heap that runs out ends the process with no
// verdict, and no parser can be stopped halfway, so the need is reckoned before.
import { Failure } from "../failure.ts";

/** How much of the heap the reading of a format takes, in bytes, as measured on V8. */
export interface Weight {
  /** The most that any text takes for each of its characters. */
  mostPerCharacter: number;
  /** About what this text takes. It need not be free of errors. */
  of(text: string): number;
}

/** Any heap is taken to have this much room, so that a small file need not ask. */
const SURE_ROOM = 100e6;

/** The rest of a heap is for young objects, and for the command itself. */
const USABLE_SHARE = 0.8;

const MEGABYTE = 2 ** 20;

export async function needRoom(text: string, weight: Weight): Promise<void> {
  const most = text.length * weight.mostPerCharacter;
  // Bun's heap has no limit, and the one that it tells is made up.
  if (most < SURE_ROOM || "Bun" in globalThis) return;
  const limit = (await import("node:v8")).getHeapStatistics().heap_size_limit;
  if (most < limit * USABLE_SHARE) return;
  const bytesPerCharacter = /[\u0100-\uffff]/.test(text) ? 2 : 1;
  const needed = (weight.of(text) + text.length * bytesPerCharacter) / USABLE_SHARE;
  if (needed <= limit) return;
  const flag = "Deno" in globalThis ? "--v8-flags=" : "NODE_OPTIONS=";
  const size = Math.ceil(needed / MEGABYTE);
  throw new Failure(
    `its values need a heap of about ${size} MB, and the limit is ${
      Math.round(limit / MEGABYTE)
    } MB; ` +
      `split the file, or run with ${flag}--max-old-space-size=${size}`,
  );
}
