// One step of a story: when it runs, what it passes on, and which test reports its failure.
import type { Test } from "./_runners.ts";

/** A step that threw, and what it threw. */
interface Failure {
  step: Step;
  error: unknown;
}

type Outcome = { value: unknown; first: unknown; failure?: undefined } | { failure: Failure };

export class Step {
  /** Set once a test has started that will report a failure of this step. */
  private isReported = false;
  private failure: Failure | undefined;
  private outcome: Promise<Outcome> | undefined;

  /**
   * `needs` must pass before `work` runs. `follows`, for a clean-up, gives a step that must only be
   * over by then.
   */
  constructor(
    readonly name: string,
    private readonly work: (value: unknown, first: unknown) => Promise<unknown>,
    private readonly needs?: Step,
    private readonly follows?: () => Step | undefined,
  ) {}

  /** Runs the step, once, whichever test asks first. */
  private run(): Promise<Outcome> {
    // Starting on a later tick keeps a long story off the stack.
    return this.outcome ??= Promise.resolve().then(async () => {
      await this.follows?.()?.run();
      const before = await this.needs?.run();
      if (before?.failure) return { failure: this.failure = before.failure };
      try {
        const value = await this.work(before?.value, before?.first);
        return { value, first: before ? before.first : value };
      } catch (error) {
        return { failure: this.failure = { step: this, error } };
      }
    });
  }

  /** Why the step cannot run, if another test reports the cause. */
  private whySkipped(): string | undefined {
    let before = this.needs;
    while (before && !before.outcome) before = before.needs;
    const failed = before?.failure?.step;
    return failed?.isReported ? `not run, because "${failed.name}" failed` : undefined;
  }

  /** The test of this step. */
  toTest(location: string | undefined): Test {
    const body: Test["body"] = async (skip) => {
      this.isReported = true;
      const outcome = await this.run();
      if (outcome.failure?.step === this) throw outcome.failure.error;
      // A failure that no test of its own reports must fail this one, or the run would pass.
      for (const failure of [outcome.failure, this.follows?.()?.failure]) {
        if (!failure || failure.step.isReported) continue;
        failure.step.isReported = true;
        throw failure.error;
      }
      return outcome.failure ? void await skip(this.whySkipped()!) : outcome.value;
    };
    return { name: this.name, body, knownSkip: () => this.whySkipped(), location };
  }
}
