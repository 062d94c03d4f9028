// Standard output and error. Whatever text goes through here cannot command a terminal or a CI runner.
import { fstatSync, writeSync } from "node:fs";
import process from "node:process";
import { clipped, printable } from "../validate/_engine/words.ts";

/** Output is written in pieces of about this many characters. */
const PIECE = 64_000;

const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 200;

/** GitHub's runner obeys a line that starts with `::`, after any spaces, and any line that has `##[`. */
const harmless = (line: string) =>
  printable(line).replace(/^(\s*):(?=:)/, "$1\ufffd").replaceAll("##[", "#\ufffd[");

function wantsNoColour(): boolean {
  // Deno answers this one without a permission.
  const { Deno } = globalThis as { Deno?: { noColor: boolean } };
  return Deno ? Deno.noColor : !!process.env.NO_COLOR || process.env.TERM === "dumb";
}

const STDOUT = 1;

/** Whether a file descriptor may be a terminal. On Deno and Bun, streams cost nothing extra. */
function isDevice(descriptor: number): boolean {
  return "Deno" in globalThis || "Bun" in globalThis || fstatSync(descriptor).isCharacterDevice();
}

const COLOURS = { red: 31, green: 32, dim: 2 };

export class Terminal {
  private waiting = "";
  /** Set once nobody reads the output, as behind `head`. That is no error. */
  private isClosed = false;
  private readonly isDevice = isDevice(STDOUT);
  /** A file or a pipe is written to directly, since setting up a stream slows a short run down. */
  private isDirect = !this.isDevice;
  private readonly hasColour = this.isDevice && !!process.stdout.isTTY && !wantsNoColour();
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
    process.stderr.write(`keelson: ${harmless(line)}\n`);
  }

  /** Waits until all has been written, so that a slow reader cannot fill our memory. */
  async flush(): Promise<void> {
    const text = this.waiting;
    this.waiting = "";
    this.clearProgress();
    if (!text) return;
    try {
      const rest = this.isDirect ? this.writeDirectly(text) : text;
      if (!rest.length) return;
      if (!process.stdout.listenerCount("error")) {
        process.stdout.on("error", () => this.isClosed = true);
      }
      await new Promise<void>((resolve, reject) =>
        process.stdout.write(rest, (error) => error ? reject(error) : resolve())
      );
    } catch {
      this.isClosed = true;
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
    if (isDue || this.waiting.length > PIECE) await this.flush();
    if (!isDue) return;
    this.nextProgress = performance.now() + PROGRESS_EVERY_MS;
    if (!process.stderr.isTTY) return;
    process.stderr.write(
      `\r${clipped(harmless(status()), (process.stderr.columns || 80) - 1)}\x1b[K`,
    );
    this.showsProgress = true;
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write("\r\x1b[K");
    this.showsProgress = false;
  }
}
