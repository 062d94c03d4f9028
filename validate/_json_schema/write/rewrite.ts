// Writes an imported document again, in the dialect that `toJsonSchema` was asked for. Each target of
// a reference becomes a definition, so the result needs no other document.
import { type Dict, getOwn, isRecord, setOwn } from "../../../containers/_own.ts";
import type { DocumentOutput } from "../../_engine/node.ts";
import { isKeyword } from "../read/dialects.ts";
import { portablePattern } from "../read/patterns.ts";
import { read, surePartsOf } from "../read/read_keywords.ts";
import {
  ANY,
  type Applicators,
  type ArrayKeywords,
  NULL,
  OBJECT,
  type ObjectKeywords,
  type Subschema,
  type Tagged,
  typeNames,
} from "../read/subschema.ts";
import { limitKeywords } from "./check_keywords.ts";
import { and, annotate, eitherOf } from "./combine.ts";
import { withExtensionKeys } from "./openapi_keys.ts";

export class Rewriter {
  private readonly isOpenApi: boolean;
  private readonly isLatest: boolean;

  constructor(private readonly output: DocumentOutput) {
    this.isOpenApi = output.target === "openapi-3.0";
    this.isLatest = output.target === "draft-2020-12";
  }

  /** A reference to a subschema. It asks for the name that it had. */
  refer(schema: Subschema): Dict {
    const { meta } = read(schema).applicators ?? {};
    if (meta) return { $ref: meta.uri };
    return this.output.refer(
      schema,
      /[\w.-]+$/.exec(schema.keyword)?.[0],
      () => this.write(schema),
    );
  }

  /** Whether the target has a keyword, which OpenAPI 3.0 lacks and draft-07 has unless it is `isNew`. */
  private has(keyword: string, isNew = false): boolean {
    const isKnown = isNew ? this.isLatest : !this.isOpenApi;
    if (!isKnown) this.output.cannot(`the keyword ${keyword}`);
    return isKnown;
  }

  /** A subschema where `true` and `false` are the usual spelling. */
  private orBoolean(schema: Subschema): unknown {
    return typeof schema.raw === "boolean" ? schema.raw : this.write(schema);
  }

  private write(schema: Subschema): Dict {
    const { raw, types, values, checks = [], object, array, applicators } = read(schema);
    if (!isRecord(raw)) return raw ? {} : { not: {} };
    let written = this.types(types);
    if (values) {
      const isConst = values.length === 1 && !this.isOpenApi && !("enum" in raw);
      written = {
        ...written,
        ...isConst ? { const: values[0] } : values.length ? { enum: values } : { not: {} },
      };
    }
    for (const { keyword, node } of checks) {
      const isLimit = node.code === "min" || node.code === "max" || node.code === "gt" ||
        node.code === "lt";
      written = and(
        written,
        isLimit ? limitKeywords(node.code, node.argument as number, this.isOpenApi) : {
          [keyword]: keyword === "pattern" ? portablePattern(raw.pattern as string) : raw[keyword],
        },
      );
    }
    const { allOf = [], ...ofArray } = array ? this.array(array) : {} as Dict;
    Object.assign(written, object && this.object(object), ofArray);
    if ((allOf as Dict[]).length) {
      written.allOf = [...written.allOf as Dict[] ?? [], ...allOf as Dict[]];
    }
    if (applicators) written = this.applicators(written, applicators);
    const own = Object.fromEntries(
      Object.entries(raw).filter(([key]) => !isKeyword(key) || (key === "format" && !raw.$ref)),
    );
    // Its mapping names places of the document that was read.
    delete own.discriminator;
    const annotations = this.isOpenApi ? withExtensionKeys(own) : own;
    if (this.isOpenApi && written.type === "array") written.items ??= {};
    const isBare = written.$ref && !this.isLatest;
    return isBare ? annotate(written, annotations) : { ...annotations, ...written };
  }

  private types(types: number): Dict {
    const names = typeNames(types);
    if (types === ANY) return {};
    if (!names.length) return { not: {} };
    if (!this.isOpenApi) return { type: names.length > 1 ? names : names[0] };
    const nullable = types & NULL ? { nullable: true } : {};
    const options = names.filter((name) => name !== "null").map((type) => ({ type, ...nullable }));
    if (!options.length) return { allOf: [{ type: "string", nullable: true, enum: [null] }] };
    return options.length > 1 ? { allOf: [{ anyOf: options }] } : options[0]!;
  }

  private object(
    { properties, required, patterns, additional, names, minKeys, maxKeys, dependents }:
      ObjectKeywords,
  ): Dict {
    const written: Dict = {};
    const map = (schemas: Subschema[]) =>
      Object.fromEntries(schemas.map((one) => [one.key, this.write(one)]));
    if (properties.size) written.properties = map([...properties.values()]);
    if (required.length) written.required = required;
    const keepsPatterns = !patterns.length || this.has("patternProperties");
    if (patterns.length && keepsPatterns) {
      written.patternProperties = Object.fromEntries(
        patterns.map(([, one]) => [portablePattern(one.key as string), this.write(one)]),
      );
    }
    if (additional && keepsPatterns) written.additionalProperties = this.orBoolean(additional);
    if (names && this.has("propertyNames")) written.propertyNames = this.write(names);
    if (minKeys) written.minProperties = minKeys;
    if (maxKeys < Infinity) written.maxProperties = maxKeys;
    for (const [key, , demand] of dependents.length && this.has("dependencies") ? dependents : []) {
      const isList = Array.isArray(demand);
      const keyword = !this.isLatest
        ? "dependencies"
        : isList
        ? "dependentRequired"
        : "dependentSchemas";
      const entries = (written[keyword] ??= {}) as Dict;
      const asSchema = (one: unknown) => Array.isArray(one) ? { required: one } : one;
      const own = isList ? demand : this.write(demand);
      const earlier = getOwn(entries, key);
      const both = () =>
        isList && Array.isArray(earlier)
          ? [...new Set([...earlier, ...demand])]
          : { allOf: [earlier, own].map(asSchema) };
      setOwn(entries, key, earlier ? both() : own);
    }
    return written;
  }

  private array(
    { prefix, rest, contains, minContains, maxContains, isUnique }: ArrayKeywords,
  ): Dict {
    const written: Dict = isUnique ? { uniqueItems: true } : {};
    if (!prefix.length) {
      if (rest) written.items = this.write(rest);
    } else if (this.has("prefixItems")) {
      written[this.isLatest ? "prefixItems" : "items"] = prefix.map((one) => this.write(one));
      if (rest) written[this.isLatest ? "items" : "additionalItems"] = this.orBoolean(rest);
    }
    const isCounted = minContains !== 1 || maxContains < Infinity;
    if (contains && this.has(isCounted ? "minContains" : "contains", isCounted)) {
      // Before 2020, the items that `contains` matches do not count as evaluated. Under `not`, none does.
      const counted = { contains: this.write(contains) } as Dict;
      if (minContains !== 1) counted.minContains = minContains;
      if (maxContains < Infinity) counted.maxContains = maxContains;
      const { dialect } = contains.resource;
      const mayBeMisread = this.isLatest && dialect.version < 2020 &&
        contains.shared.documents.hasUnevaluatedItems;
      Object.assign(written, mayBeMisread ? { allOf: [{ not: { not: counted } }] } : counted);
    }
    return written;
  }

  /** What `write` gives, unless it had to leave something out. Under `not`, that would refuse more. */
  private exactly<T>(write: () => T): T | undefined {
    const before = this.output.omissions;
    const written = write();
    return this.output.omissions === before ? written : undefined;
  }

  /** What a `discriminator` asks, in keywords that any reader follows. */
  private tagged(
    { key, byTag, keyword, untagged, isOpen }: Tagged,
    applicators: Applicators,
  ): Dict {
    const written = (one: Subschema) => one.parent ? this.write(one) : this.refer(one);
    const tagIn = (tags: unknown[]) => ({ required: [key], properties: { [key]: { enum: tags } } });
    const options = [...byTag].map(([tag, variant]): Dict => ({
      ...keyword && { type: "object" },
      ...tagIn([tag]),
      ...variant && { allOf: [written(variant)] },
    }));
    if (untagged) {
      const known = isOpen ? tagIn([...byTag.keys()]) : { required: [key] };
      const others = byTag.size ? { not: known } : {};
      options.push({ type: "object", ...others, allOf: [written(untagged)] });
    }
    // What is no object has no tag, and goes to the options as they are.
    const rest = keyword ? applicators[keyword]! : [];
    if (rest.some((one) => surePartsOf(one).every(({ types }) => types & ~OBJECT))) {
      options.push({ not: { type: "object" }, [keyword!]: rest.map(written) });
    }
    return eitherOf(options);
  }

  private applicators(own: Dict, applicators: Applicators): Dict {
    const {
      references,
      anyOf,
      oneOf,
      not,
      condition,
      ifTrue,
      ifFalse,
      unevaluatedKeys,
      unevaluatedItems,
    } = applicators;
    const written = { ...own };
    const list = (schemas: Subschema[]) => schemas.map((one) => this.write(one));
    const allOf = [...own.allOf as Dict[] ?? [], ...list(applicators.allOf)];
    const { tagged } = applicators;
    if (tagged) allOf.push(this.tagged(tagged, applicators));
    if (anyOf && tagged?.keyword !== "anyOf") {
      written.anyOf = anyOf.length ? list(anyOf) : [{ not: {} }];
    }
    if (oneOf && tagged?.keyword !== "oneOf") {
      const options = this.exactly(() => list(oneOf));
      if (options?.length) written.oneOf = options;
      else allOf.push(eitherOf(list(oneOf)));
    }
    const excluded = not && this.exactly(() => this.write(not));
    if (excluded && !own.not) written.not = excluded;
    const test = condition && this.exactly(() => this.write(condition));
    if (test) {
      const [then, otherwise] = [ifTrue, ifFalse].map((branch) => branch && this.write(branch));
      if (!this.isOpenApi) Object.assign(written, { if: test, then, else: otherwise });
      else {allOf.push({
          anyOf: [{ allOf: [test, then ?? {}] }, { allOf: [{ not: test }, otherwise ?? {}] }],
        });}
    }
    if (unevaluatedKeys && this.has("unevaluatedProperties", true)) {
      written.unevaluatedProperties = this.orBoolean(unevaluatedKeys);
    }
    if (unevaluatedItems && this.has("unevaluatedItems", true)) {
      written.unevaluatedItems = this.orBoolean(unevaluatedItems);
    }

    const targets = references.map((target) => this.refer(target));
    // Before 2019, a `$ref` hides all that stands beside it.
    const standsAlone = !allOf.length && !Object.keys(written).length;
    if (targets.length === 1 && (this.isLatest || standsAlone)) {
      Object.assign(written, targets.pop());
    }
    return targets.length || allOf.length ? { ...written, allOf: [...targets, ...allOf] } : written;
  }
}
