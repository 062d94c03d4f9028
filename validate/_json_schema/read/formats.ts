// The formats that JSON Schema defines. Where a native check says the same, it is used.
import type { NodeOf } from "../../_engine/node.ts";
import { anotherString } from "../../_engine/words.ts";
import { emailNode, hostnameNode, ipv4Node, ipv6Node, isIpv6 } from "../../_nodes/addresses.ts";
import { durationPattern } from "../../_nodes/calendar.ts";
import { format, patternFormat, uuidNode } from "../../_nodes/formats.ts";
import { isoDateNode, isoTimeNode } from "../../_nodes/times.ts";
import type { Issue } from "../../types.ts";
import { toRegex } from "./inspection.ts";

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
export function customFormat(name: string, accepts: (text: string) => unknown): NodeOf<"check"> {
  const check = {
    code: "format" as const,
    argument: { format: name },
    expected: `a string in the format ${name}`,
    came: anotherString,
    attach: (issue: Issue) => issue.format = name,
  };
  return { ...check, kind: "check", keepsValue: true, accepts };
}

const BEYOND_ASCII = "\\u00a0-\\uffff";

function checkOf(name: string): NodeOf<"check"> | undefined {
  switch (name) {
    case "date-time":
      return isoTimeNode("date-time");
    case "date":
      return isoDateNode();
    case "time":
      return isoTimeNode("time");
    case "email":
      return emailNode();
    case "hostname":
      return hostnameNode();
    case "ipv4":
      return ipv4Node();
    case "ipv6":
      return ipv6Node();
    case "uuid":
      return uuidNode();
    case "duration":
      // RFC 3339 has no fractions, which ISO 8601 has.
      return patternFormat("iso_duration", "a duration such as P1DT2H30M", durationPattern(false));
    case "uri":
      return format("url", "an absolute URL", { format: name }, uriTest(true));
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

const known = /* @__PURE__ */ new Map<string, NodeOf<"check">>();

/** The check of a format that we know. */
export function knownFormat(name: string): NodeOf<"check"> | undefined {
  const check = known.get(name) ?? checkOf(name);
  if (check) known.set(name, check);
  return check;
}
