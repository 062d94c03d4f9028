/** The folders of shipped code. */
export const AREAS = ["chain", "containers", "fp", "testing", "validate"];

/** The files below `folders` whose paths match `pattern`. */
export function filesIn(folders: string[], pattern: RegExp): string[] {
  return folders.flatMap((folder) =>
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
      const path = `${folder}/${name}`;
      if (isDirectory) return name === "node_modules" ? [] : filesIn([path], pattern);
      return pattern.test(path) ? [path] : [];
    })
  ).sort();
}

/** Runs the Deno that runs this script, and exits if it fails. */
export async function deno(...args: string[]): Promise<void> {
  const { code } = await new Deno.Command(Deno.execPath(), { args }).spawn().status;
  if (code !== 0) Deno.exit(code);
}
