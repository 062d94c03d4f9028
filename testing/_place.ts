// Where in the user's files a test was declared.
import { host } from "./_host.ts";

/** The places that led to a call of `entry`, innermost first, each as `file:line:column`. */
export function callersOf(entry: object): string[] {
  const trace: { stack?: string } = {};
  (Error as { captureStackTrace?(holder: object, above: object): void }).captureStackTrace?.(
    trace,
    entry,
  );
  const frames = String(trace.stack).matchAll(
    /^\s+at (?:async )?(?:.*? \((.+:\d+:\d+)\)|(.+:\d+:\d+))$/gm,
  );
  return [...frames].map(([, named, bare]) => named ?? bare!);
}

/** How many tests have been declared at each place. */
const taken = new Map<string, number>();

/**
 * Calls node:test's `register` as if from the user's line. Node knows a test by the place of that
 * call: in reports, and when it reruns failures. No two tests get one place, since it would mix them
 * up.
 */
export function callFrom(callers: string[], register: object, args: unknown[]): void {
  const { process } = host();
  const vm = process!.getBuiltinModule!("node:vm")!;
  const url = process!.getBuiltinModule!("node:url")!;
  const places = callers.map((place) => {
    const [, file = "", line, column] = /^(.*):(\d+):(\d+)$/.exec(place)!;
    return { place, file: file.startsWith("file:") ? url.fileURLToPath(file) : file, line, column };
  });
  // A helper that several test files share would give them all the same place.
  const at = places.find(({ file }) => file === process!.argv?.[1]) ?? places[0]!;
  const earlier = taken.get(at.place) ?? 0;
  taken.set(at.place, earlier + 1);
  vm.compileFunction("register(...args)", ["register", "args"], {
    filename: at.file,
    lineOffset: Number(at.line) - 1,
    columnOffset: Number(at.column) - 1 + earlier,
  })(register, args);
}
