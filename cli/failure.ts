/** Why the command could not do its job, or a part of it. It ends with the exit code 2. */
export class Failure extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EACCES: "it may not be read or written",
  EPERM: "it may not be read or written",
  ENOSPC: "the disk is full",
  EFBIG: "it would be larger than a file may be",
  EROFS: "its disk is read-only",
  EISDIR: "it is a folder",
  ELOOP: "it is a loop of links",
};

/** What a person needs to know of an error: no stack. */
export function wordsOf(error: unknown): string {
  const { code = "", message = `${error}` } = Object(error) as { code?: string; message?: string };
  return CAUSES[code] ??
    message.replace(/^Cannot (?:call|run) from\w+: /, "").replace(/\n[^]*/, "");
}
