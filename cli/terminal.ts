// Standard output and error. Whatever text goes through here cannot command a terminal or a CI runner.
import { fstatSync, writeSync } from "node:fs";
import process from "node:process";
import { clipped, printable } from "../validate/_command.ts";
import { Failure, wordsOf } from "./failure.ts";

/** Output is written in pieces of about this many characters. */
const PIECE = 64_000;

const PROGRESS_AFTER_MS = 1000;
export const PROGRESS_EVERY_MS = 200;

/** GitHub's runner obeys a line that starts with `::`, after any spaces, and any line that has `##[`. */
const harmless = (line: string) =>
  printable(line).replace(/^(\s*):(?=:)/, "$1\ufffd").replaceAll("##[", "#\ufffd[");

function wantsNoColour(): boolean {
  // Deno answers this one without a permission.
  const { Deno } = globalThis as { Deno?: { noColor: boolean } };
  return Deno ? Deno.noColor : !!process.env.NO_COLOR || process.env.TERM === "dumb";
}

const STDOUT = 1;

/** Whether standard output is a terminal. Node sets up no stream to answer for a file or a pipe. */
function isTerminal(): boolean {
  const mayBe = "Deno" in globalThis || fstatSync(STDOUT).isCharacterDevice();
  return mayBe && !!process.stdout.isTTY;
}

/** Whether an error means that nobody reads any more, as behind `head`. */
function isHangUp(error: unknown): boolean {
  const { code, name } = error as { code?: string; name?: string };
  return code === "EPIPE" || code === "ECONNRESET" || name === "BrokenPipe";
}

/** Writes to standard error. If that fails, there is nowhere left to say so. */
function writeError(text: string): void {
  try {
    if (!process.stderr.listenerCount("error")) process.stderr.on("error", () => {});
    process.stderr.write(text);
  } catch {
    // The exit code still tells how the job went.
  }
}

const COLOURS = { red: 31, green: 32, dim: 2 };

export class Terminal {
  private waiting = "";
  /** Set once nothing more can be written. */
  private isClosed = false;
  /** Why output was lost, unless it is that nobody reads it. */
  private loss: Failure | undefined;
  private readonly isTerminal = isTerminal();
  /** A file or a pipe is written to directly: a stream is slow to set up, and may hide a short write. */
  private isDirect = !this.isTerminal;
  private readonly hasColour = this.isTerminal && !wantsNoColour();
  private nextProgress = performance.now() + PROGRESS_AFTER_MS;
  private showsProgress = false;

  /** Writes text that is safe as it is. */
  write(text: string): void {
    if (!this.isClosed) this.waiting += text;
  }

  /** Writes one line, of any text. */
  print(line: string, colour?: keyof typeof COLOURS): void {
    const text = harmless(line);
    this.write(colour && this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m\n` : `${text}\n`);
  }

  /** Writes one line to standard error. */
  complain(line: string): void {
    this.clearProgress();
    writeError(`keelson: ${harmless(line)}\n`);
  }

  /** Waits until all has been written. Throws a `Failure` if any output was lost. */
  async flush(): Promise<void> {
    await this.drain();
    if (this.loss) throw this.loss;
  }

  /** Waits for what has been written so far, so that a slow reader cannot fill our memory. */
  private async drain(): Promise<void> {
    const text = this.waiting;
    this.waiting = "";
    this.clearProgress();
    if (!text) return;
    try {
      const rest = this.isDirect ? this.writeDirectly(text) : text;
      if (!rest.length) return;
      // The callback below is told of the same error.
      if (!process.stdout.listenerCount("error")) process.stdout.on("error", () => {});
      await new Promise<void>((resolve, reject) =>
        process.stdout.write(rest, (error) => error ? reject(error) : resolve())
      );
    } catch (error) {
      this.isClosed = true;
      if (!isHangUp(error)) this.loss = new Failure(`standard output: ${wordsOf(error)}`);
    }
  }

  /** Gives the bytes that a full pipe did not take. A stream can wait for room. */
  private writeDirectly(text: string): Uint8Array {
    let bytes = new TextEncoder().encode(text);
    try {
      while (bytes.length) bytes = bytes.subarray(writeSync(STDOUT, bytes));
    } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") throw error;
      this.isDirect = false;
    }
    return bytes;
  }

  /** To be called now and then during long work. On a terminal it shows what `status` says. */
  async breathe(status: () => string): Promise<void> {
    const isDue = performance.now() > this.nextProgress;
    if (isDue || this.waiting.length > PIECE) await this.drain();
    if (!isDue) return;
    this.nextProgress = performance.now() + PROGRESS_EVERY_MS;
    if (!process.stderr.isTTY) return;
    writeError(
      `\r${clipped(harmless(status()), (process.stderr.columns || 80) - 1)}\x1b[K`,
    );
    this.showsProgress = true;
  }

  private clearProgress(): void {
    if (this.showsProgress) writeError("\r\x1b[K");
    this.showsProgress = false;
  }
}
