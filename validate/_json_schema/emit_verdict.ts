// verdict.ts as generated code. Only subschemas that a value has reached are written out; for any
// other the code calls the plain test, and a new version is generated once that happens often.
import { hasOwn } from "../../containers/_own.ts";
import { isAmong, isKind, memberOf, passesCheck } from "../_compile/conditions.ts";
import { GENERATED_DEPTH } from "../_compile/generator.ts";
import type { Tools } from "../_engine/node.ts";
import { read } from "./read_keywords.ts";
import {
  ANY,
  type Applicators,
  ARRAY,
  type ArrayKeywords,
  BOOLEAN,
  FRACTION,
  NULL,
  NUMBER,
  OBJECT,
  type ObjectKeywords,
  OVER_BUDGET,
  STRING,
  type Subschema,
  WHOLE,
} from "./subschema.ts";
import { areUnique, containsEnough, passes, passesUnevaluated } from "./verdict.ts";

type Test = (value: unknown, depth: number) => boolean;

/** A function is split after this many subschemas or levels, as engines do not optimise long ones. */
const SUBSCHEMAS_PER_FUNCTION = 60;
const LEVELS_PER_FUNCTION = 12;

/** From this many keys, a `switch` goes by their length first. */
const KEYS_IN_ONE_SWITCH = 8;

const CONDITIONS: [types: number, condition: (value: string) => string][] = [
  [STRING, (value) => isKind("string", value)],
  [NUMBER, (value) => `Number.isFinite(${value})`],
  [WHOLE, (value) => `Number.isInteger(${value})`],
  [BOOLEAN, (value) => isKind("boolean", value)],
  [NULL, (value) => isKind("null", value)],
  [ARRAY, (value) => isKind("array", value)],
  [OBJECT, (value) => isKind("object", value)],
];

/** The condition that a value is of one of these kinds. */
function isOfTypes(types: number, value: string): string {
  const matching = CONDITIONS.filter(([bits]) =>
    (types & bits) === bits && (bits !== WHOLE || !(types & FRACTION))
  );
  return matching.map(([, condition]) => condition(value)).join("||") || "false";
}

const need = (condition: string) => condition === "true" ? "" : `if(!(${condition}))return false;`;
const when = (condition: string, code: string) => code && `if(${condition}){${code}}`;

/** Where a value is: its variable, and how many levels below the function's own value. */
interface Spot {
  value: string;
  level: number;
}

class VerdictEmitter {
  private readonly functions = new Map<Subschema, string>();
  private readonly source: ReturnType<Tools["newSource"]>;
  private size = 0;
  private nesting = 0;

  constructor(private readonly tools: Tools, private readonly onUnreached: typeof passes) {
    this.source = tools.newSource();
  }

  /** The test of a subschema, or `undefined` where code generation is forbidden. */
  generate(root: Subschema): Test | undefined {
    const name = this.functionOf(root);
    let code = "";
    for (const [schema, name] of this.functions) {
      this.size = 0;
      const body = this.statements(schema, { value: "value", level: 0 });
      // Generated functions have large stack frames, so a deep value goes on in the plain test.
      const tooDeep = `if(depth>${GENERATED_DEPTH})return ${
        this.plain(passes, schema, { value: "value", level: 0 })
      };`;
      code += `const ${name}=(value,depth)=>{${tooDeep}${body}return true};`;
    }
    return this.source.finish(`${code}return ${name}`);
  }

  private constant(value: unknown): string {
    return this.source.constant(value);
  }

  private functionOf(schema: Subschema): string {
    if (!this.functions.has(schema)) this.functions.set(schema, this.source.name());
    return this.functions.get(schema)!;
  }

  /** A call of a function of the plain test. */
  private plain(test: unknown, argument: unknown, { value, level }: Spot): string {
    return `${this.constant(test)}(${this.constant(argument)},${value},depth+${level})`;
  }

  private isReached(schema: Subschema): boolean {
    return (this.tools.isEager || typeof schema.raw === "boolean" ? read(schema) : schema).isRead;
  }

  /** The condition that a value passes. */
  private condition(schema: Subschema, spot: Spot): string {
    if (!this.isReached(schema)) return this.plain(this.onUnreached, schema, spot);
    if (schema.free === ANY) return "true";
    if (schema.free === schema.types) return `(${isOfTypes(schema.types, spot.value)})`;
    const call = `${this.functionOf(schema)}(${spot.value},depth+${spot.level})`;
    return schema.types === ANY ? call : `(${isOfTypes(schema.types, spot.value)})&&${call}`;
  }

  /** Statements that return `false` unless a value passes. */
  private check(schema: Subschema, spot: Spot): string {
    const isFull = ++this.size > SUBSCHEMAS_PER_FUNCTION || this.nesting > LEVELS_PER_FUNCTION;
    const isLarge = schema.object || schema.array || schema.applicators;
    if (!this.isReached(schema) || (isFull && isLarge)) return need(this.condition(schema, spot));
    this.nesting++;
    const code = this.statements(schema, spot);
    this.nesting--;
    return code;
  }

  private statements(schema: Subschema, spot: Spot): string {
    const { types, values, checks = [], object, array, applicators } = read(schema);
    const { value } = spot;
    let code = types === ANY ? "" : need(isOfTypes(types, value));
    /** Statements for values of some kinds, which need no test if `type` allows no others. */
    const forTypes = (bits: number, statements: string) => {
      if (types & bits) {
        code += types & ~bits ? when(isOfTypes(bits, value), statements) : statements;
      }
    };
    if (values) {
      const isPrimitive = values.every((one) => typeof one !== "object" || !one);
      code += need(
        isPrimitive
          ? isAmong(values, schema.isAllowed, value, this.source)
          : `${this.constant(schema.isAllowed)}(${value})`,
      );
    }
    for (const bits of [STRING, NUMBER, ARRAY]) {
      const own = checks.filter((check) => check.types === bits);
      forTypes(bits, own.map(({ node }) => need(passesCheck(node, value, this.source))).join(""));
    }
    if (array) forTypes(ARRAY, this.array(array, spot));
    if (object || types !== ANY) {
      // An instance may inherit keys, or be no object of JSON's at all. The plain test knows.
      const unusual = `if(${value}.constructor!==Object){${
        need(this.plain(passes, schema, spot))
      }}`;
      forTypes(OBJECT, `${unusual}else{${object ? this.object(object, spot) : ""}}`);
    }
    return applicators ? code + this.applicators(schema, applicators, spot) : code;
  }

  /** Declares a variable for `expression`, a part of the value at `spot`, and checks it by `check`. */
  private part(expression: string, { level }: Spot, check: (spot: Spot) => string): string {
    const value = this.source.name();
    const code = check({ value, level: level + 1 });
    return code && `const ${value}=${expression};${code}`;
  }

  private array(keywords: ArrayKeywords, spot: Spot): string {
    const { prefix, rest, contains, isUnique } = keywords;
    const { value, level } = spot;
    const index = this.source.name();
    let code = prefix.map((schema, at) =>
      when(
        `${value}.length>${at}`,
        this.part(`${value}[${at}]`, spot, (item) => this.check(schema, item)),
      )
    ).join("");
    const each = rest && this.part(`${value}[${index}]`, spot, (item) => this.check(rest, item));
    if (each) {
      code += `for(let ${index}=${prefix.length};${index}<${value}.length;${index}++){${each}}`;
    }
    if (contains) code += need(this.plain(containsEnough, keywords, { value, level: level + 1 }));
    if (isUnique) {
      code += need(`${value}.length<2||${this.constant(areUnique)}(${value},depth+${level + 1})`);
    }
    return code;
  }

  /** An expression for the value under a key, or `undefined`. */
  private member(object: string, key: string): string {
    const member = memberOf(object, this.constant(key));
    return key in Object.prototype
      ? `(${this.constant(hasOwn)}(${object},${this.constant(key)})?${member}:undefined)`
      : member;
  }

  private object(keywords: ObjectKeywords, spot: Spot): string {
    const { properties, required, dependents, way } = keywords;
    const hasKey = (key: string) => `${this.member(spot.value, key)}!==undefined`;
    let code = required.filter((key) => !properties.has(key)).map((key) => need(hasKey(key))).join(
      "",
    );
    if (way !== "byProperty") code += this.eachKey(keywords, spot);
    else {
      for (const [key, schema] of properties) {
        code += this.part(this.member(spot.value, key), spot, (part) => {
          const isThere = `${part.value}!==undefined`;
          return schema.isRequired
            ? need(isThere) + this.check(schema, part)
            : when(isThere, this.check(schema, part));
        });
      }
    }
    for (const [key, , demand] of dependents) {
      code += when(
        hasKey(key),
        Array.isArray(demand)
          ? demand.map((other) => need(hasKey(other))).join("")
          : this.check(demand, spot),
      );
    }
    return code;
  }

  private eachKey(keywords: ObjectKeywords, { value: object, level }: Spot): string {
    const { properties, patterns, additional, names, minKeys, maxKeys } = keywords;
    const [key, value, count, found, isKnown] = Array.from({ length: 5 }, () => this.source.name());
    const part = { value, level: level + 1 };
    const others = additional ? this.check(additional, part) : "";
    // With no pattern to match as well, a known key is done with.
    const done = patterns.length ? `${isKnown}=true;break` : "continue";

    const cases = new Map<number, string>();
    const unreached = new Map<string, Subschema>();
    let requiredCount = 0;
    for (const [name, schema] of properties) {
      if (schema.isRequired) requiredCount++;
      if (!this.isReached(schema) && !schema.isRequired) {
        unreached.set(name, schema);
        continue;
      }
      const group = properties.size < KEYS_IN_ONE_SWITCH ? 0 : name.length;
      const code = `case ${this.constant(name)}:{${this.check(schema, part)}${
        schema.isRequired ? `${found}++;` : ""
      }${done}}`;
      cases.set(group, (cases.get(group) ?? "") + code);
    }
    const switches = [...cases].map(([length, code]) => [length, `switch(${key}){${code}}`]);
    let body = properties.size < KEYS_IN_ONE_SWITCH
      ? switches.map(([, code]) => code).join("")
      : `switch(${key}.length){${
        switches.map(([length, code]) => `case ${length}:${code}break;`).join("")
      }}`;
    if (unreached.size) {
      const schema = `${this.constant(unreached)}.get(${key})`;
      const test = need(
        `${this.constant(this.onUnreached)}(${schema},${value},depth+${part.level})`,
      );
      body += `if(${schema}){${test}${patterns.length ? `${isKnown}=true` : "continue"}}`;
    }
    for (const [pattern, schema] of patterns) {
      body += `if(${this.constant(pattern)}.test(${key})){${
        this.check(schema, part)
      }${isKnown}=true}`;
    }
    const ofName = names ? this.check(names, { value: key, level: part.level }) : "";
    const limits = (minKeys ? need(`${count}>=${this.constant(minKeys)}`) : "") +
      (maxKeys < Infinity ? need(`${count}<=${this.constant(maxKeys)}`) : "");
    return `let ${count}=0,${found}=0;for(const ${key} in ${object}){const ${value}=${object}[${key}];` +
      `if(${value}===undefined||!Object.prototype.hasOwnProperty.call(${object},${key}))continue;` +
      `${limits && `${count}++;`}let ${isKnown}=false;${ofName}${body}${
        when(`!${isKnown}`, others)
      }}` +
      limits + (requiredCount ? need(`${found}===${requiredCount}`) : "");
  }

  private applicators(schema: Subschema, applicators: Applicators, spot: Spot): string {
    const { references, allOf, anyOf, oneOf, not, condition, ifTrue, ifFalse, meta } = applicators;
    const conditionsOf = (options: Subschema[]) =>
      options.map((option) => this.condition(option, spot));
    let code = "";
    for (const target of references) {
      const isLeaf = this.isReached(target) && !target.object && !target.array &&
        !target.applicators;
      if (isLeaf) code += this.check(target, spot);
      else {
        code += `if(--${this.constant(schema.shared)}.budget<0)throw ${
          this.constant(OVER_BUDGET)
        };`;
        code += need(this.condition(target, spot));
      }
    }
    code += allOf.map((part) => this.check(part, spot)).join("");
    if (anyOf) code += need(conditionsOf(anyOf).join("||") || "false");
    if (oneOf) {
      const count = this.source.name();
      code += `let ${count}=0;${
        conditionsOf(oneOf).map((one) => `if(${one})${count}++;`).join("")
      }${need(`${count}===1`)}`;
    }
    if (not) code += `if(${this.condition(not, spot)})return false;`;
    if (condition && (ifTrue || ifFalse)) {
      const [onTrue, onFalse] = [ifTrue, ifFalse].map((branch) =>
        branch ? this.check(branch, spot) : ""
      );
      code += `if(${this.condition(condition, spot)}){${onTrue}}else{${onFalse}}`;
    }
    if (meta) code += `if(${this.constant(meta.flawOf)}(${spot.value}))return false;`;
    if (applicators.unevaluatedKeys || applicators.unevaluatedItems) {
      code += need(this.plain(passesUnevaluated, schema, spot));
    }
    return code;
  }
}

/** A document is tested plainly this many times first, which shows what is reached. */
const PLAIN_RUNS = 8;

/** The test of a document, which generates code for the parts that prove to be used. */
export function generatedTest(root: Subschema, tools: Tools): Test {
  const plainTest: Test = (value, depth) => passes(root, value, depth);
  let misses = 0;
  let patience = PLAIN_RUNS;
  const generate = () => {
    misses = 0;
    const generated = new VerdictEmitter(tools, onUnreached).generate(root);
    // Each version waits for more misses than the last, so there are few versions.
    patience = generated ? patience * 4 : Infinity;
    test = generated ?? plainTest;
  };
  const onUnreached: typeof passes = (schema, value, depth) => {
    const verdict = passes(schema, value, depth);
    if (++misses >= patience) generate();
    return verdict;
  };
  let test: Test = (value, depth) => onUnreached(root, value, depth);
  if (tools.isEager) generate();
  return (value, depth) => test(value, depth);
}
