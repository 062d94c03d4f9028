/** The calls of an async chain, each of which starts when the one before has ended. */
export class Queue {
  private tail: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** The tail whose error someone has been given. Later calls start afresh. */
  private heard: unknown;

  /** Whether a call has not ended yet. */
  get isBusy(): boolean {
    return this.waiting > 0;
  }

  /** Whether nobody has been given an error that the last job may have had. */
  get isUnheard(): boolean {
    return this.heard !== this.tail;
  }

  /** Adds a job, which gets the last result. After an error, it is left out. */
  add(job: (last: unknown) => unknown): Promise<unknown> {
    const before = this.isUnheard ? this.tail : Promise.resolve();
    this.waiting++;
    return this.tail = before.then(job).finally(() => this.waiting--);
  }

  /** The result of the last job so far, or the first error. */
  result(): Promise<unknown> {
    const { tail } = this;
    return tail.catch((error) => {
      this.heard = tail;
      throw error;
    });
  }
}
