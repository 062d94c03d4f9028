// One step of a story: when it runs, what it passes on, and which test reports its failure.
import type { Attempt } from "./_attempt.ts";

/** A step that threw, and what it threw. */
interface Failure {
  step: Step;
  error: unknown;
  /** The step whose test fails because of it. */
  reporter?: Step;
  /** Set once a test was skipped because of it. A retry that passed would then hide that test. */
  isFinal?: true;
}

type Outcome = { value: unknown; first: unknown; failure?: undefined } | { failure: Failure };

/** How a step is tied to those that were declared before it. */
export interface Ties {
  /** The step that must pass before it runs. */
  needs?: Step | undefined;
  /** The soft steps since then, which go first if they run at all. */
  asides?: readonly Step[];
  /** Whether all earlier steps that run at all go first. */
  isCleanUp?: boolean | undefined;
  /** Whether it is a clean-up, or lies behind one. */
  isLate?: boolean;
}

export class Step {
  /** All steps of the story, in the order of their declaration. */
  private readonly story: Step[];
  private readonly index: number;
  private outcome: Promise<Outcome> | undefined;
  private failure: Failure | undefined;
  private isSettled = false;
  /** The steps that it let go first. */
  private awaited: readonly Step[] = [];
  /** Whether its own test has started. */
  private isTested = false;
  /** The attempt that answers for its work. */
  private attempt: Attempt | undefined;
  /** Fails the step while it is at work. */
  private interrupt: ((error: Error) => void) | undefined;

  constructor(
    readonly name: string,
    private readonly work: (value: unknown, first: unknown) => Promise<unknown>,
    private readonly ties: Ties,
  ) {
    this.story = ties.needs?.story ?? [];
    this.index = this.story.push(this) - 1;
  }

  /** Runs the step, once, whichever test asks first. */
  private run(attempt: Attempt): Promise<Outcome> {
    this.attempt ??= attempt;
    // Starting on a later tick keeps a long story off the stack.
    return this.outcome ??= Promise.resolve().then(async () => {
      await this.letEarlierGo(attempt);
      const before = await this.ties.needs?.run(attempt);
      const outcome = before?.failure ? before : await this.perform(before);
      this.failure = outcome.failure;
      this.isSettled = true;
      return outcome;
    });
  }

  /** Waits for earlier steps. Where their tests may be yet to come, a clean-up runs them itself. */
  private async letEarlierGo(attempt: Attempt): Promise<void> {
    const { story, index, ties } = this;
    const { order } = attempt;
    let runsThem = false;
    this.awaited = ties.asides ?? [];
    if (ties.isCleanUp) {
      // Vitest declares the tests inside a `describe` after those that follow it.
      const all = story.filter((step) => step.index < index || !step.ties.isLate);
      const isUnordered = order === "any" || all.some((step) => step.isTested && !step.isSettled);
      this.awaited = isUnordered ? all : story.slice(0, index);
      runsThem = isUnordered || order === "unknown";
    }
    for (const step of this.awaited) await (runsThem ? step.run(attempt) : step.outcome);
  }

  private async perform(before?: { value: unknown; first: unknown }): Promise<Outcome> {
    try {
      const value = await new Promise((resolve, reject) => {
        this.interrupt = reject;
        this.work(before?.value, before?.first).then(resolve, reject);
      });
      return { value, first: before ? before.first : value };
    } catch (error) {
      return { failure: { step: this, error } };
    } finally {
      this.interrupt = undefined;
    }
  }

  /** Makes a test that is called again, as a retry or a repeat, run again what it answered for. */
  private reset(): void {
    const { failure, story } = this;
    if (!this.isSettled || failure?.isFinal) return;
    if (failure && failure.step !== this && failure.reporter !== this) return;
    // What a clean-up has removed is gone.
    const since = (failure?.step ?? this).index + 1;
    if (story.slice(since).some((step) => step.ties.isCleanUp && step.isSettled)) return;
    for (const step of failure ? story.filter((one) => one.failure === failure) : [this]) {
      step.outcome = step.failure = step.attempt = undefined;
      step.isSettled = false;
    }
  }

  /** Why the step cannot run, if another test reports the cause. */
  whySkipped(): string | undefined {
    let before = this.ties.needs;
    while (before && !before.outcome) before = before.ties.needs;
    const failure = before?.failure;
    if (!failure || failure.reporter === this) return undefined;
    if (!failure.reporter && !failure.step.isTested) return undefined;
    failure.isFinal = true;
    return `not run, because "${failure.step.name}" failed`;
  }

  /** Fails what an attempt has left at work, so that the rest of the story does not wait for it. */
  private giveUp(attempt: Attempt): void {
    for (const step of this.story) {
      if (step.attempt !== attempt) continue;
      step.interrupt?.(new Error(`The step "${step.name}" did not settle before its test ended`));
    }
  }

  /** The body of this step's test. */
  async test(attempt: Attempt): Promise<unknown> {
    let isOver = false;
    attempt.onEnd = () => {
      isOver = true;
      this.giveUp(attempt);
    };
    try {
      if (this.isTested) {
        // The attempt before may have been given up only just now.
        await this.outcome;
        this.reset();
      }
      this.isTested = true;
      this.attempt = attempt;
      const outcome = await this.run(attempt);
      if (outcome.failure?.step === this) throw outcome.failure.error;
      // A failure that no test of its own reports must fail this one, or the run would pass.
      for (
        const { failure } of [outcome, ...this.awaited.map((step) => ({ failure: step.failure }))]
      ) {
        if (failure && !failure.step.isTested) failure.reporter ??= this;
        if (failure?.reporter === this) throw failure.error;
      }
      return outcome.failure ? void await attempt.skip(this.whySkipped()!) : outcome.value;
    } catch (error) {
      // The runner has failed this test already, and Bun would count a second error.
      if (isOver) return new Promise(() => {});
      throw error;
    } finally {
      delete attempt.onEnd;
    }
  }
}
