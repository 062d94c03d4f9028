// Closes what the first step of a story has opened.
import { failureOf } from "./_failure.ts";

/** The teardowns that have something to close. */
const open = new Set<Teardown>();

export class Teardown {
  /** What the first step gave: more than one value if its test was repeated. */
  private readonly values: unknown[] = [];
  private closing: Promise<void> | undefined;

  constructor(
    private readonly name: string,
    private readonly close: (first: unknown) => unknown,
    /** Whether every test of the story has ended. */
    readonly isDue: () => boolean,
  ) {}

  get hasStarted(): boolean {
    return !!this.closing;
  }

  /** Notes a result of the first step. */
  keep(value: unknown): void {
    this.values.push(value);
    open.add(this);
  }

  /** Closes, once. Every call gives that outcome. */
  run(): Promise<void> {
    open.delete(this);
    return this.closing ??= (async () => {
      try {
        for (const value of this.values) await this.close.call(undefined, value);
      } catch (error) {
        throw failureOf(`The teardown of "${this.name}"`, error);
      }
    })();
  }

  /** Closes the stories that are over before another goes on. The runner's hook reports a failure. */
  static async runDue(): Promise<void> {
    for (const one of open) if (one.isDue()) await one.run().catch(() => {});
  }
}
