// Checks JSON files against a JSON Schema, and shows each issue in its file. The files may have
// comments, and be saved as UTF-8 or UTF-16. It exits with 1 if any has an issue, and with 2 if it
// cannot start.
//
//   deno run --allow-read examples/check_files.ts schema.json file…
import * as v from "@keelson/kit/validate";
import { fromJsonSchema } from "@keelson/kit/validate/json-schema";

/** Prints a line of untrusted text safely. */
function complain(file: string, message: string): void {
  console.log(v.formatIssues([{ path: [], message }], { file }));
}

/** The result for a file. What is wrong with it is printed. */
function check(file: string, schema: v.Schema): v.Result<unknown> | undefined {
  let source;
  try {
    source = Deno.readFileSync(file);
  } catch (error) {
    return void complain(file, `Cannot read it: ${(error as Error).name}`);
  }
  const result = v.json(schema, { comments: true })(source);
  if (!result.ok) console.log(v.formatIssues(result.issues, { source, file }));
  return result;
}

function main([schemaFile, ...files]: string[]): number {
  if (!files.length) {
    console.error("Usage: check_files.ts schema.json file…");
    return 2;
  }
  const document = check(schemaFile, v.unknown());
  if (!document?.ok) return 2;
  let schema: v.Schema;
  try {
    schema = v.compile(fromJsonSchema(document.value));
  } catch (error) {
    complain(schemaFile, (error as Error).message);
    return 2;
  }
  const failed = files.filter((file) => !check(file, schema)?.ok);
  console.log(`${files.length - failed.length} of ${files.length} files are valid.`);
  return failed.length ? 1 : 0;
}

Deno.exit(main(Deno.args));
