// Closes what the first step of a story has opened.
import { failureOf, throwAll } from "./_failure.ts";
import { startTimer, stopTimer } from "./_timers.ts";

/** The teardowns whose first step has started, and whose outcome is still to be reported. */
const open = new Set<Teardown>();

/** How long a first step that took too long is waited for, at least: less than Jest and Bun give a hook. */
const PATIENCE = 4000;

export class Teardown {
  hasStarted = false;
  /** The milliseconds for which the end of the run waits for a first step that is still at work. */
  readonly patience: number;
  /** What the first step gave: more than one value if its test was repeated. */
  private readonly values: unknown[] = [];
  /** The runs of the first step that have not ended. */
  private readonly openings = new Set<Promise<unknown>>();
  private readonly failures: Error[] = [];
  private closing: Promise<void> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly close: (first: unknown) => unknown,
    /** Whether every test of the story has ended. */
    readonly isDue: () => boolean,
    timeout = 0,
  ) {
    this.patience = Math.max(PATIENCE, timeout);
  }

  /** Notes a run of the first step. One that took too long has still opened something. */
  watch(work: Promise<unknown>): void {
    open.add(this);
    const opening = work.then((value) => this.keep(value), () => {})
      .finally(() => this.openings.delete(opening));
    this.openings.add(opening);
  }

  private async keep(value: unknown): Promise<void> {
    this.values.push(value);
    if (!this.hasStarted) return;
    await this.closeValues();
    // No hook is left to report it, but an unhandled rejection fails the run too.
    if (!open.has(this)) throwAll(this.failures.splice(0));
  }

  /** Closes each value so far, once. Failures are kept for the report. */
  private closeValues(): Promise<void> {
    this.hasStarted = true;
    return this.closing = this.closing.then(async () => {
      for (const value of this.values.splice(0)) {
        try {
          await this.close.call(undefined, value);
        } catch (error) {
          this.failures.push(failureOf(`The teardown of "${this.name}"`, error));
        }
      }
    });
  }

  private async waitForOpenings(): Promise<void> {
    if (this.openings.size === 0) return;
    const hasEnded = await new Promise((resolve) => {
      const timer = startTimer(() => resolve(false), this.patience);
      Promise.all(this.openings).then(() => {
        stopTimer(timer);
        resolve(true);
      });
    });
    if (hasEnded) return;
    console.warn(
      `"${this.name}" is still at work, and is torn down only if it ends before the run`,
    );
  }

  /** Closes everything, and gives the failures that nobody has been told of. */
  private async finish(): Promise<Error[]> {
    await this.closeValues();
    if (open.has(this)) await this.waitForOpenings();
    await this.closing;
    open.delete(this);
    return this.failures.splice(0);
  }

  /**
   * The body of the runner's hook. After a hook that fails, some runners call no other, so the
   * other stories are then closed here too: all of them at the end of a file, else those that are over.
   */
  async run(isEndOfFile: boolean): Promise<void> {
    const failures = await this.finish();
    if (failures.length === 0) return;
    for (const other of open) {
      if (isEndOfFile || other.isDue()) failures.push(...await other.finish());
    }
    throwAll(failures);
  }

  static isAnyOpen(): boolean {
    return open.size > 0;
  }

  /** Closes the stories that are over before another goes on. The runner's hook reports a failure. */
  static async runDue(): Promise<void> {
    for (const one of open) if (one.isDue()) await one.closeValues();
  }
}
