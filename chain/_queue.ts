// The calls of an async chain. Each starts when the one before has ended, and has an outcome of its
// own, so that callers who share the chain get neither each other's results nor each other's errors.

interface Call {
  promise: Promise<unknown>;
  /** The call on whose result it was made, until it has ended. */
  parent: Call | undefined;
  /** Whether someone waits for it, or for a call that was made on its result. */
  isAwaited: boolean;
  isOver: boolean;
  value?: unknown;
  /** Its own error, or that of the call because of which it was left out. */
  failure?: { error: unknown; origin: Call } | undefined;
}

/** An error that nobody waits for is passed down the queue, until it meets someone who does. */
function unclaimedFailureOf(call: Call | undefined): Call["failure"] {
  return call?.isAwaited || call?.failure?.origin.isAwaited ? undefined : call?.failure;
}

/** Where a chain stands in its queue: at the start, or behind the call that gave it. */
export class Place {
  /** The place behind the latest call that was made here. */
  private next: Place | undefined;

  constructor(
    private readonly queue: { last?: Call | undefined } = {},
    private readonly call?: Call,
    private readonly isStart = true,
  ) {}

  /** Whether a call of the queue has not ended yet. */
  get isBusy(): boolean {
    return this.queue.last?.isOver === false;
  }

  /** Whether the latest call of the queue has failed. */
  get hasFailed(): boolean {
    return !!this.queue.last?.failure;
  }

  /** The start of another queue, which goes on from here. */
  fork(): Place {
    const call = this.latest();
    return new Place({ last: call }, call);
  }

  /** The call that awaiting this place is about. At the start, that is the last of all. */
  private latest(): Call | undefined {
    if (this.isStart) return this.queue.last;
    let { call, next } = this;
    while (next) ({ call, next } = next);
    return call;
  }

  /** Adds a job, and gives the place behind it. After an error, the job is left out. */
  add(job: () => unknown): Place {
    const previous = this.queue.last;
    // Once an error has been given to someone, the calls that are made later start afresh.
    const parent = this.call?.failure && this.call.isAwaited ? undefined : this.call;
    async function run(): Promise<unknown> {
      try {
        call.failure = call.parent?.failure ?? unclaimedFailureOf(previous);
        if (call.failure) throw call.failure.error;
        return call.value = await job();
      } catch (error) {
        call.failure ??= { error, origin: call };
        throw error;
      } finally {
        call.isOver = true;
        call.parent = undefined;
      }
    }
    const promise = Promise.resolve(previous?.promise).then(run, run);
    const call: Call = { promise, parent, isAwaited: false, isOver: false };
    this.queue.last = call;
    const place = new Place(this.queue, call, false);
    if (!this.isStart) this.next = place;
    return place;
  }

  /** Adds a job that leaves the last result as it is. */
  addAside(job: () => unknown): Place {
    const latest = this.latest();
    return this.add(() => {
      job();
      return latest?.value;
    });
  }

  /** Notes which call is the latest now, and gives a function that asks for its outcome. */
  asker(): () => Promise<unknown> {
    const latest = this.latest();
    return () => {
      for (let call = latest; call && !call.isAwaited; call = call.parent) call.isAwaited = true;
      return Promise.resolve(latest?.promise);
    };
  }

  /** Waits for all the calls so far, and throws an error that nobody else waits for. */
  async drain(): Promise<void> {
    const { last } = this.queue;
    await last?.promise.catch((error) => {
      if (unclaimedFailureOf(last)) throw error;
    });
  }
}
