// A step may run inside the test of a later one. This keeps `expect` from charging it to that test.
import type { Dict } from "../containers/_own.ts";
import { host } from "./_host.ts";

/** A declared test, as far as its runner tells of it. */
export interface Identity {
  /** The name under which its snapshots are stored. */
  fullName(): string;
  isSelected(): boolean;
}

interface Match {
  testName: string;
  testId?: string;
}

/** The state of Jest's or Vitest's `expect`. */
interface ExpectState extends Dict {
  snapshotState?: { match(options: Match): unknown };
}

/** What `expect.assertions` and `expect.hasAssertions` go by. */
const COUNTERS = ["assertionCalls", "expectedAssertionsNumber", "isExpectingAssertions"];

function expectState(): ExpectState | undefined {
  const vitest = host()[Symbol.for("expect-global")] as { getState(): ExpectState } | undefined;
  const jest = host()[Symbol.for("$$jest-matchers-object")] as { state: ExpectState } | undefined;
  return vitest?.getState() ?? jest?.state;
}

/** Makes snapshots go by their own test's name, or leaves them alone if that test does not run. */
function redirect(own: Identity, borrower: Identity): (() => void) | undefined {
  const state = expectState();
  const snapshots = state?.snapshotState;
  if (!snapshots) return;
  const { match } = snapshots;
  const counted = Object.fromEntries(COUNTERS.map((key) => [key, state[key]]));
  let isOver = false;
  const redirected = snapshots.match = (options) => {
    if (isOver || options.testName !== borrower.fullName()) return match.call(snapshots, options);
    if (!own.isSelected()) return { pass: true, actual: "", expected: "", key: "", count: 0 };
    // Vitest forgets what was matched under a test's id when that test starts.
    return match.call(snapshots, { ...options, testName: own.fullName(), testId: "" });
  };
  return () => {
    isOver = true;
    if (snapshots.match === redirected) snapshots.match = match;
    Object.assign(expectState()!, counted);
  };
}

/** Bun takes no other name for a snapshot, so its matchers are switched off. */
function mute(onSnapshot: () => void): (() => void) | undefined {
  const expect = host().Bun && host().process?.getBuiltinModule?.("bun:test")?.expect;
  if (!expect) return;
  const matchers: Dict = Object.getPrototypeOf(expect(0));
  const saved = ["toMatchSnapshot", "toThrowErrorMatchingSnapshot"]
    .filter((name) => !(matchers[name] as Dict).isMuted).map((name) =>
      [name, matchers[name]] as const
    );
  for (const [name] of saved) matchers[name] = Object.assign(() => onSnapshot(), { isMuted: true });
  return () => saved.forEach(([name, matcher]) => matchers[name] = matcher);
}

/**
 * Prepares for a step to run in another's test, and gives what undoes that. `onUnchecked` is called
 * for a snapshot that its own test, should it come, would wrongly take as matched.
 */
export function borrow(
  own: Identity | undefined,
  borrower: Identity | undefined,
  onUnchecked: () => void,
): (() => void) | undefined {
  return own && borrower ? redirect(own, borrower) : mute(onUnchecked);
}
