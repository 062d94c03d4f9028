// What a user could write in place of the command: the fastest parser of a format, joined to Ajv.
// node parser_and_ajv.cjs SCHEMA FILE
const { createReadStream, readFileSync } = require("node:fs");
const process = require("node:process");
const Ajv = require("ajv");

const [schema, file] = process.argv.slice(2);
const isTable = file.endsWith(".csv");
const isValid = new Ajv({ coerceTypes: isTable }).compile(
  JSON.parse(readFileSync(schema, "utf8")),
);

function check(value) {
  if (!isValid(value)) process.exitCode = 1;
}

if (isTable) {
  require("papaparse").parse(createReadStream(file, "utf8"), {
    header: true,
    skipEmptyLines: true,
    chunk: ({ data }) => data.forEach(check),
  });
} else if (file.endsWith(".toml")) {
  check(require("smol-toml").parse(readFileSync(file, "utf8")));
} else check(require("js-yaml").load(readFileSync(file, "utf8")));
