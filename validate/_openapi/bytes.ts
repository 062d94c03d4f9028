// Reads the bytes of a body, up to a limit, and leaves them for the caller to read again.
import type { Rule } from "../_engine/state.ts";

/** A stream that gives this many empty chunks in a row is taken to have no end. */
const MOST_EMPTY_CHUNKS = 10_000;

function tooLarge(maxSize: number): Rule {
  return {
    code: "too_large",
    expected: `a body of at most ${maxSize} bytes`,
    came: () => "a larger one",
    attach: (issue) => issue.maxSize = maxSize,
  };
}

function otherLength(length: number): Rule {
  return {
    code: "length",
    expected: "as many bytes as Content-Length says",
    came: () => "another number of them",
    attach: (issue) => issue.length = length,
  };
}

const BROKEN: Rule = {
  code: "coerce",
  expected: "a whole body",
  came: () => "one that breaks off",
};

function joined(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0]!;
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** The bytes of a body, or the rule that they break. `length` is how many it claims to have. */
export async function bytesOf(
  message: Request | Response,
  maxSize: number,
  length: number | undefined,
  signal: AbortSignal | undefined,
): Promise<Uint8Array | Rule> {
  if (length !== undefined && length > maxSize) return tooLarge(maxSize);
  if (message.bodyUsed) {
    throw new TypeError("Cannot check a body that has been read; check it first, or give a clone");
  }
  const reader = message.clone().body?.getReader();
  // The promise of a cancelled copy waits for its original, and so must not be waited for.
  const cancel = () => void reader?.cancel().catch(() => {});
  const chunks: Uint8Array[] = [];
  let size = 0;
  let empty = 0;
  signal?.addEventListener("abort", cancel);
  try {
    while (reader && size <= maxSize && empty < MOST_EMPTY_CHUNKS && !signal?.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      size += value.length;
      empty = value.length ? 0 : empty + 1;
      if (value.length) chunks.push(value);
    }
  } catch {
    return BROKEN;
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
  signal?.throwIfAborted();
  if (size > maxSize || empty >= MOST_EMPTY_CHUNKS) {
    cancel();
    return tooLarge(maxSize);
  }
  return length !== undefined && length !== size ? otherLength(length) : joined(chunks, size);
}
