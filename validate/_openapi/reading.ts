// The state of reading one value out of a message: how much has been read, and what could not be.
import { mustStop, pathOf, reportAt } from "../_engine/faults.ts";
import { expectedOf } from "../_engine/issues.ts";
import { plain } from "../_engine/boundary.ts";
import type { Node } from "../_engine/node.ts";
import type { Context, Fault, Path, Rule } from "../_engine/state.ts";
import { Malformed } from "./malformed.ts";

/** The most names, keys in brackets and items of lists in one value. Each costs far more memory than its text. */
export const MOST_FIELDS = 100_000;

/** How many values may be read again for other options of their schema: at first, and for each that came. */
const FIRST_REREADS = 20_000;
const REREADS_PER_VALUE = 20;

/** More notes than this would not become issues. */
const MOST_NOTES = 1000;

const TOO_MANY: Rule = {
  code: "too_large",
  expected: () => `at most ${MOST_FIELDS} fields`,
  came: () => "more",
  attach: (issue) => issue.maxFields = MOST_FIELDS,
};

interface Note {
  path: Path;
  rule: Rule;
}

export class ValueReading {
  /** Where in the value it is. */
  readonly path: Path = [];
  /** What is wrong whatever the schema says. */
  private readonly refusals: Note[] = [];
  /** Why text has stayed text, in case the schema refuses its type. */
  private readonly causes: Note[] = [];
  private fields = 0;
  private rereads = FIRST_REREADS;

  /** With `bigints`, an `int64` that a number cannot hold becomes a bigint. */
  constructor(readonly bigints: boolean) {}

  /** Counts fields. It may throw a {@linkcode Malformed}. */
  count(more: number): void {
    this.fields += more;
    if (this.fields > MOST_FIELDS) throw new Malformed(TOO_MANY);
  }

  /** The pieces of a text, of which all but the first are counted. */
  split(text: string, separator: string | RegExp): string[] {
    const pieces = text.split(separator, MOST_FIELDS + 2);
    this.count(pieces.length - 1);
    return pieces;
  }

  allowRereading(values: number): void {
    // A form inside a field would otherwise earn more each time that it is read again.
    if (this.rereads === FIRST_REREADS) this.rereads += REREADS_PER_VALUE * values;
  }

  /** Whether this many values may still be read once more. Options inside options would multiply without end. */
  mayReread(values: number): boolean {
    this.rereads -= values;
    return this.rereads >= 0;
  }

  /** Notes an issue of the present value, or of one that is `below` it. */
  refuse(rule: Rule, below: Path = []): undefined {
    if (this.refusals.length > MOST_NOTES) return;
    this.refusals.push({ path: [...this.path, ...below], rule });
  }

  /** Notes what came here, in words that say more than its type. */
  explain(came: string): void {
    if (this.causes.length > MOST_NOTES) return;
    this.causes.push({ path: [...this.path], rule: { came: () => came } });
  }

  /** What `read` gives for the part under a key. What it throws about that part is noted. */
  under(key: string | number, read: () => unknown): unknown {
    this.path.push(key);
    const value = this.guarded(read);
    this.path.pop();
    return value;
  }

  private guarded(read: () => unknown): unknown {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Malformed) || error.rule === TOO_MANY) throw error;
      return this.refuse(error.rule);
    }
  }

  /** What `read` gives, if that `isRight` and nothing in it was refused. If not, it leaves no note. */
  attempt(read: () => unknown, isRight: (value: unknown) => boolean): [value: unknown] | undefined {
    const refused = this.refusals.length;
    const explained = this.causes.length;
    const value = this.guarded(read);
    if (this.refusals.length === refused && isRight(value)) return [value];
    this.refusals.length = refused;
    this.causes.length = explained;
    return undefined;
  }

  /** Reports what was refused, and gives what the node of its schema makes of the value that was read. */
  judge(node: Node | undefined, value: unknown, context: Context): unknown {
    for (const { rule, path } of this.refusals) {
      if (reportAt(context, rule, "", path)) return;
    }
    if (!node || mustStop(context)) return value;
    const { faults } = context;
    const start = faults.length;
    const output = plain(node)(value, context, 0);
    if (faults.length === start) return output;
    for (const fault of this.reworded(faults.splice(start))) faults.push(fault);
    return output;
  }

  /** The schema's faults, less those of what was refused already, and with the cause of each that has one. */
  private reworded(faults: Fault[]): Fault[] {
    const refused = new Set(this.refusals.map(({ path }) => JSON.stringify(path)));
    const causes = new Map(this.causes.map(({ path, rule }) => [JSON.stringify(path), rule]));
    return faults.flatMap((fault) => {
      const path = JSON.stringify(pathOf(fault));
      if (refused.has(path)) return [];
      const cause = (fault.rule.code ?? "type") === "type" && causes.get(path);
      if (!cause) return fault;
      const { attach, message } = fault.rule;
      const rule = { ...cause, code: "coerce", expected: expectedOf(fault.rule), attach, message };
      return { ...fault, rule };
    });
  }
}
