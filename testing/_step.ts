// One step of a story: when it runs, what it passes on, and which test reports its failure.
import type { Attempt } from "./_attempt.ts";
import { borrow, type Identity } from "./_borrowing.ts";
import { failureOf, throwAll } from "./_failure.ts";
import { Teardown } from "./_teardown.ts";
import { startTimer, stopTimer } from "./_timers.ts";
import type { StepOptions } from "./types.ts";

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
  /** Of the first step: closes what it gives. */
  teardown?: ((first: unknown) => unknown) | undefined;
}

/** What the steps of one tree share. */
interface Story {
  /** In the order of their declaration. */
  steps: Step[];
  teardown?: Teardown;
  hasOnly?: boolean;
}

export class Step {
  readonly story: Story;
  /** The time-outs of this step and of those that it needs, added up. */
  readonly extraTime: number;
  /** The step, this one or one that it needs, that is marked `ignore`. */
  readonly ignored: Step | undefined;
  /** What the runner tells of its test. */
  identity: Identity | undefined;
  private readonly index: number;
  private outcome: Promise<Outcome> | undefined;
  private failure: Failure | undefined;
  private isSettled = false;
  /** The steps that it let go first. */
  private awaited: readonly Step[] = [];
  /** Whether its own test has started. */
  private isTested = false;
  /** Whether its own test has started, and not ended. */
  private isInTest = false;
  /** Whether it ran in another's test, where a snapshot could not be compared. */
  private hasUnchecked = false;
  /** The attempt that answers for its work. */
  private attempt: Attempt | undefined;
  /** Fails the step while it is at work. */
  private interrupt: ((error: Error) => void) | undefined;

  constructor(
    readonly name: string,
    private readonly work: (value: unknown, first: unknown) => Promise<unknown>,
    private readonly ties: Ties,
    private readonly options: StepOptions,
  ) {
    const { needs, teardown } = ties;
    const story = this.story = needs?.story ?? { steps: [] };
    this.index = story.steps.push(this) - 1;
    this.extraTime = (needs?.extraTime ?? 0) + (options.timeout ?? 0);
    this.ignored = needs?.ignored ?? (options.ignore ? this : undefined);
    if (options.only && !this.ignored) story.hasOnly = true;
    if (teardown) {
      const isOver = (step: Step) => step.ignored || (step.isTested && !step.isInTest);
      const isDue = () => story.steps.every(isOver);
      story.teardown = new Teardown(name, teardown, isDue, options.timeout);
    }
  }

  /** Runs the step, once, whichever test asks first. */
  private run(attempt: Attempt, asker: Step): Promise<Outcome> {
    this.attempt ??= attempt;
    // Starting on a later tick keeps a long story off the stack.
    return this.outcome ??= Promise.resolve().then(async () => {
      if (!this.ties.needs) await Teardown.runDue();
      await this.letEarlierGo(attempt, asker);
      const before = await this.ties.needs?.run(attempt, asker);
      const outcome = before?.failure ? before : await this.perform(asker, before);
      this.failure = outcome.failure;
      this.isSettled = true;
      return outcome;
    });
  }

  /** Waits for earlier steps. Where their tests may be yet to come, a clean-up runs them itself. */
  private async letEarlierGo(attempt: Attempt, asker: Step): Promise<void> {
    const { story: { steps: story }, index, ties } = this;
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
    for (const step of this.awaited) {
      await (runsThem && !step.whyLeftOut() ? step.run(attempt, asker) : step.outcome);
    }
  }

  private async perform(
    asker: Step,
    before?: { value: unknown; first: unknown },
  ): Promise<Outcome> {
    const { name, story: { teardown }, options: { timeout } } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const giveBack = asker === this
      ? undefined
      : borrow(this.identity, asker.identity, () => this.hasUnchecked = true);
    try {
      if (teardown?.hasStarted) {
        throw new Error(
          `The step "${name}" comes after the teardown; declare it within the describe of the first step`,
        );
      }
      const value = await new Promise((resolve, reject) => {
        this.interrupt = reject;
        if (timeout) {
          timer = startTimer(
            () => reject(new Error(`The step "${name}" timed out after ${timeout} ms`)),
            timeout,
          );
        }
        const work = this.work(before?.value, before?.first);
        if (!before) teardown?.watch(work);
        work.then(resolve, reject);
      });
      return { value, first: before ? before.first : value };
    } catch (error) {
      return { failure: { step: this, error } };
    } finally {
      this.interrupt = undefined;
      stopTimer(timer);
      giveBack?.();
    }
  }

  /** Makes a test that is called again, as a retry or a repeat, run again what it answered for. */
  private reset(): void {
    const { failure, story: { steps: story, teardown } } = this;
    if (!this.isSettled || failure?.isFinal || teardown?.hasStarted) return;
    if (failure && failure.step !== this && failure.reporter !== this) return;
    // What a clean-up has removed is gone.
    const since = (failure?.step ?? this).index + 1;
    if (story.slice(since).some((step) => step.ties.isCleanUp && step.isSettled)) return;
    for (const step of failure ? story.filter((one) => one.failure === failure) : [this]) {
      step.outcome = step.failure = step.attempt = undefined;
      step.isSettled = false;
    }
  }

  /** Why the step's own test does not run, by the options of the story's steps. */
  whyLeftOut(): string | undefined {
    if (this.ignored) return `not run, because "${this.ignored.name}" is ignored`;
    if (this.story.hasOnly && !this.options.only) {
      return "not run, because another step is marked only";
    }
    return undefined;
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
    for (const step of this.story.steps) {
      if (step.attempt !== attempt) continue;
      step.interrupt?.(new Error(`The step "${step.name}" did not settle before its test ended`));
    }
  }

  /** The body of this step's test. */
  async test(attempt: Attempt): Promise<unknown> {
    const leftOut = this.whyLeftOut();
    if (leftOut) return void await attempt.skip(leftOut);
    this.isInTest = true;
    const report = this.report(attempt).finally(() => this.isInTest = false);
    const { teardown } = this.story;
    if (!attempt.isByHand || !teardown) return report;

    // A runner that is not known may have no hook that works.
    const failures: unknown[] = [];
    await report.catch((error) => failures.push(error));
    if (teardown.isDue()) await teardown.run(false).catch((error) => failures.push(error));
    throwAll(failures);
    return report;
  }

  /** Runs the step if need be, and passes, fails or skips as its test should. */
  private async report(attempt: Attempt): Promise<unknown> {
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
      const outcome = await this.run(attempt, this);
      if (outcome.failure?.step === this) throw outcome.failure.error;
      if (this.hasUnchecked) {
        throw new Error(
          `The step "${this.name}" ran before its own test, where this runner cannot compare its snapshots; run the tests in order`,
        );
      }
      // A failure that no test of its own reports must fail this one, or the run would pass.
      for (
        const { failure } of [outcome, ...this.awaited.map((step) => ({ failure: step.failure }))]
      ) {
        if (failure && !failure.step.isTested) failure.reporter ??= this;
        if (failure?.reporter === this) {
          throw failureOf(`The step "${failure.step.name}"`, failure.error);
        }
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
