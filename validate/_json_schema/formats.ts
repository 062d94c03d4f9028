// The formats that JSON Schema defines. Where a native check says the same, it is used.
import { toStep } from "../_engine/boundary.ts";
import { anotherString } from "../_engine/words.ts";
import { durationPattern } from "../_text/calendar.ts";
import { format, patternFormat } from "../_text/format_step.ts";
import { uuid } from "../code_formats.ts";
import { email, hostname, ipv4, ipv6, isIpv6 } from "../network_formats.ts";
import { isoDate, isoDateTime, isoTime } from "../time_formats.ts";
import type { Check, Issue } from "../types.ts";
import { toRegex } from "./inspect.ts";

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
export function customFormat(name: string, accepts: (text: string) => unknown): Check<string> {
  const check = {
    code: "format" as const,
    argument: { format: name },
    expected: `a string in the format ${name}`,
    came: anotherString,
    attach: (issue: Issue) => issue.format = name,
  };
  return toStep({ ...check, kind: "check", keeps: true, accepts });
}

const BEYOND_ASCII = "\\u00a0-\\uffff";

function checkOf(name: string): Check<string> | undefined {
  switch (name) {
    case "date-time":
      return isoDateTime();
    case "date":
      return isoDate();
    case "time":
      return isoTime();
    case "email":
      return email();
    case "hostname":
      return hostname();
    case "ipv4":
      return ipv4();
    case "ipv6":
      return ipv6();
    case "uuid":
      return uuid();
    case "duration":
      // RFC 3339 has no fractions, which ISO 8601 has.
      return patternFormat("iso_duration", "a duration such as P1DT2H30M", durationPattern(false));
    case "uri":
      return format("url", "an absolute URL", { format: name }, uriTest(true), undefined);
    case "uri-reference":
      return customFormat(name, uriTest(false));
    case "iri":
      return customFormat(name, uriTest(true, BEYOND_ASCII));
    case "iri-reference":
      return customFormat(name, uriTest(false, BEYOND_ASCII));
    case "uri-template":
      return customFormat(name, isTemplate);
    case "json-pointer":
      return customFormat(name, isPointer);
    case "relative-json-pointer":
      return customFormat(
        name,
        (text) => /^(?:0|[1-9]\d*)(?:#?$|\/)/.test(text) && !/~(?![01])/.test(text),
      );
    case "regex":
      return customFormat(name, toRegex);
  }
}

const known = /* @__PURE__ */ new Map<string, Check<string>>();

/** The check of a format that we know. */
export function knownFormat(name: string): Check<string> | undefined {
  const check = known.get(name) ?? checkOf(name);
  if (check) known.set(name, check);
  return check;
}
