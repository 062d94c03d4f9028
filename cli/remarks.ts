// What a run says on standard error: notes, and what it could not do.
import { wordsOf } from "./failure.ts";
import type { Terminal } from "./terminal.ts";
import type { Manner } from "./walk.ts";

/** Of the files that fail for one and the same cause, such as their schema, so many are named. */
const NAMED_FOR_A_CAUSE = 10;

export class Remarks {
  /** How many files, folders or arguments could not be checked. */
  failures = 0;
  private readonly said = new Set<string>();
  private readonly causes = new Map<unknown, number>();

  constructor(private readonly terminal: Terminal) {}

  /** Two arguments may lead to one folder, and nothing is said of it twice. */
  private isNew(line: string): boolean {
    if (this.said.has(line)) return false;
    this.said.add(line);
    return true;
  }

  note(path: string, text: string): void {
    const line = `${path}: note: ${text}`;
    if (this.isNew(line)) this.terminal.complain(line);
  }

  fail(path: string, error: unknown): void {
    const line = `${path}: ${wordsOf(error)}`;
    if (!this.isNew(line)) return;
    this.failures++;
    const count = (this.causes.get(error) ?? 0) + 1;
    this.causes.set(error, count);
    if (count <= NAMED_FOR_A_CAUSE) this.terminal.complain(line);
  }

  /** The manner of a walk that passes over hidden folders, and tells us of all that it leaves. */
  manner(): Manner {
    const advice = "name it, or add a keelson.json, to have it checked";
    return {
      onHidden: (folder) => this.note(folder, `this hidden folder was skipped; ${advice}`),
      onOther: (path) => this.note(path, "it was skipped, as it is no regular file"),
      onError: (path, error) => this.fail(path, error),
    };
  }

  /** Counts the files that were not named. */
  end(): void {
    for (const [error, count] of this.causes) {
      const more = count - NAMED_FOR_A_CAUSE;
      if (more > 0) this.terminal.complain(`${more} more: ${wordsOf(error)}`);
    }
  }
}
