// `deno doc --lint`, but for one of its rules. It wants a comment on every overload, and an editor shows
// a function's docs and example for each call only if the overloads after the first have none.

/** Whether a place such as `/a/b.ts:12:1` declares a function that a line above it declares too. */
function isLaterOverload(place: string): boolean {
  const [, path, number] = /^(.*):(\d+):\d+$/.exec(place)!;
  const lines = Deno.readTextFileSync(path).split("\n").slice(0, Number(number));
  const names = lines.map((line) => /^(?:export )?function (\w+)/.exec(line)?.[1]);
  const name = names.pop();
  return name !== undefined && names.includes(name);
}

/** The faults in the docs of these entry points, as `deno doc` reports them. */
export function faultsInDocs(entries: string[]): string[] {
  const { success, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["doc", "--lint", ...entries],
    env: { NO_COLOR: "1" },
  }).outputSync();
  if (success) return [];
  const output = new TextDecoder().decode(stderr);
  const reports = output.split(/^(?=error[[:])/m).filter((text) => text.startsWith("error"));
  if (!reports.length) return [output];
  return reports.filter((report) => {
    if (/^error: Found \d+ documentation lint error/.test(report)) return false;
    const place = /^error\[missing-jsdoc\].*\n *--> (.*)/.exec(report)?.[1];
    return !place || !isLaterOverload(place);
  });
}

/** Lints the docs of these entry points, and exits if they have a fault. */
export function lintDocs(entries: string[]): void {
  const faults = faultsInDocs(entries);
  if (!faults.length) return;
  console.error(faults.join(""));
  Deno.exit(1);
}
