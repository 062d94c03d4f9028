// The formats that JSON Schema defines. Where a native check says the same, it is used.
import { hasOwn } from "../../../containers/_own.ts";
import type { NodeOf } from "../../_engine/node.ts";
import { emailNode, hostnameNode, ipv4Node, ipv6Node, isIpv6 } from "../../_nodes/addresses.ts";
import { CLOCK, DATE, durationPattern } from "../../_nodes/calendar.ts";
import { base64Node, format, matcher, patternFormat, uuidNode } from "../../_nodes/formats.ts";
import { isoDateNode, isoTimeNode } from "../../_nodes/times.ts";
import { urlNode } from "../../_nodes/url.ts";
import type { Issue } from "../../types.ts";
import type { Dialect } from "./dialects.ts";
import { isPattern } from "./patterns.ts";
import { type KeywordCheck, NUMERIC, STRING } from "./subschema.ts";

/** The characters of a URI's parts in RFC 3986. An IRI may also have letters beyond ASCII. */
function uriTest(needsScheme: boolean, more = ""): (text: string) => boolean {
  const plain = `\\w.~!$&'()*+,;=%${more}-`;
  const authority = `(?:[:${plain}]*@)?(?:\\[([^\\]]*)\\]|[${plain}]*)(?::\\d*)?`;
  const rest = `(?:\\?[:@/?${plain}]*)?(?:#[:@/?${plain}]*)?`;
  const start = `[a-zA-Z][a-zA-Z\\d+.-]*:${needsScheme ? "" : "|(?![^/?#:]*:)"}`;
  const form = new RegExp(
    `^(?:${start})(?://${authority}(?:/[:@/${plain}]*)?|(?!//)[:@/${plain}]*)${rest}$`,
  );
  return (text) => {
    const match = form.exec(text);
    if (!match || /%(?![\da-f]{2})/i.test(text)) return false;
    return match[1] === undefined || isIpv6(match[1]) ||
      /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(match[1]);
  };
}

const isPointer = (text: string) => (!text || text[0] === "/") && !/~(?![01])/.test(text);

function isTemplate(text: string): boolean {
  const literal = text.replace(
    /\{[+#./;?&=,!@|]?([^{}]*)\}/g,
    (whole, names: string) =>
      names.split(",").every((name) => /^[\w%][\w%.]*(?::[1-9]\d{0,3}|\*)?$/.test(name))
        ? ""
        : whole,
  );
  return !/[\0- "<>\\^`{|}]|%(?![\da-f]{2})/i.test(literal);
}

/** The check of a format that has no native one. */
export function customFormat(
  name: string,
  accepts: (value: never) => unknown,
  type = "string",
): NodeOf<"check"> {
  const check = {
    code: "format" as const,
    argument: { format: name },
    expected: `a ${type} in the format ${name}`,
    came: () => `another ${type}`,
    attach: (issue: Issue) => issue.format = name,
  };
  return { ...check, kind: "check", keepsValue: true, accepts };
}

const BEYOND_ASCII = "\\u00a0-\\uffff";

/** The ASCII spelling of a host name in any script, or `""` if it has none. */
function asciiHost(text: string): string {
  try {
    return text.length > 253 || /[^\p{L}\p{M}\p{N}.·・-]/u.test(text)
      ? ""
      : new URL(`http://${text}`).hostname;
  } catch {
    return "";
  }
}

const isIdnHostname = (text: string) =>
  hostnameNode().accepts((/[^ -~]/.test(text) ? asciiHost(text) : text) as never);

function isIdnEmail(text: string): unknown {
  const at = text.lastIndexOf("@");
  const domain = text.slice(at + 1);
  const mailbox = `${text.slice(0, at + 1).replace(/[\u00a0-\uffff]/g, "a")}${
    /[^ -~]/.test(domain) ? asciiHost(domain) : domain
  }`;
  return emailNode().accepts(mailbox as never);
}

/** A time, or a date and time, whose zone may be left out or shortened. */
function looseTime(name: string, day: string): NodeOf<"check"> {
  return customFormat(
    name,
    matcher(`^${day}${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]\\d\\d(?::?\\d\\d)?)?$`),
  );
}

/** Makes the check of a format, given its name. */
type Maker = (name: string) => NodeOf<"check">;

const FORMATS: Record<string, Maker> = {
  "date-time": () => isoTimeNode("date-time"),
  "date": () => isoDateNode(),
  "time": () => isoTimeNode("time"),
  "iso-date-time": (name) => looseTime(name, `${DATE}[Tt ]`),
  "iso-time": (name) => looseTime(name, ""),
  // RFC 3339 has no fractions, which ISO 8601 has.
  "duration": () =>
    patternFormat("iso_duration", "a duration such as P1DT2H30M", durationPattern(false)),
  "email": () => emailNode(),
  "idn-email": (name) => customFormat(name, isIdnEmail),
  "hostname": () => hostnameNode(),
  "idn-hostname": (name) => customFormat(name, isIdnHostname),
  "ipv4": () => ipv4Node(),
  "ipv6": () => ipv6Node(),
  "uuid": () => uuidNode(),
  "url": () => urlNode(undefined),
  "uri": (name) => format("url", "an absolute URL", { format: name }, uriTest(true)),
  "uri-reference": (name) => customFormat(name, uriTest(false)),
  "iri": (name) => customFormat(name, uriTest(true, BEYOND_ASCII)),
  "iri-reference": (name) => customFormat(name, uriTest(false, BEYOND_ASCII)),
  "uri-template": (name) => customFormat(name, isTemplate),
  "json-pointer": (name) => customFormat(name, isPointer),
  "json-pointer-uri-fragment": (name) => {
    const isReference = uriTest(false);
    return customFormat(
      name,
      (text: string) => text[0] === "#" && isPointer(text.slice(1)) && isReference(text),
    );
  },
  "relative-json-pointer": (name) =>
    customFormat(
      name,
      (text: string) => /^(?:0|[1-9]\d*)(?:#?$|\/)/.test(text) && !/~(?![01])/.test(text),
    ),
  "regex": (name) => customFormat(name, isPattern),
};

/** The number nearest to the greatest integer of 64 bits is one more, and that is what its JSON parses to. */
const NUMBER_FORMATS: Record<string, (value: number) => boolean> = {
  int32: (value) => Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 31,
  int64: (value) => Number.isInteger(value) && Math.abs(value) <= 2 ** 63,
  float: (value) => Number.isFinite(Math.fround(value)),
  double: Number.isFinite,
};

/** The names of the formats that a dialect knows. `binary` and `password` ask nothing. */
export function formatNames({ isOpenApi }: Dialect): string[] {
  return [
    ...Object.keys(FORMATS),
    ...isOpenApi ? [...Object.keys(NUMBER_FORMATS), "byte", "binary", "password"] : [],
  ];
}

const known = /* @__PURE__ */ new Map<string, NodeOf<"check">>();

/** The check of a format that a dialect knows. */
export function knownFormat(
  name: string,
  { isOpenApi }: Dialect,
): Omit<KeywordCheck, "keyword"> | undefined {
  if (isOpenApi && name === "byte") return { types: STRING, node: base64Node() };
  if (isOpenApi && hasOwn(NUMBER_FORMATS, name)) {
    return { types: NUMERIC, node: customFormat(name, NUMBER_FORMATS[name]!, "number") };
  }
  if (!hasOwn(FORMATS, name)) return undefined;
  if (!known.has(name)) known.set(name, FORMATS[name]!(name));
  return { types: STRING, node: known.get(name)! };
}
