// npm's `deno` package points node_modules/.bin/deno at its native binary. `deno task` runs what it
// finds there as JavaScript, so every task would fail. This points it back at the package's script.
import { lstatSync, rmSync, symlinkSync } from "node:fs";

const link = "node_modules/.bin/deno";

// Windows has wrapper files in place of links.
if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) {
  rmSync(link);
  symlinkSync("../deno/bin.cjs", link);
}
