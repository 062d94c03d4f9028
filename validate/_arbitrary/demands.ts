// What the built-in checks of a pipe ask of a value, gathered so that one can be built for them.
import { type FormatCode, lengthsOf } from "../_engine/constraints.ts";
import type { Node, NodeOf } from "../_engine/node.ts";

/** A limit of a number, a bigint or a time. */
export interface Limit {
  value: number | bigint;
  isOpen: boolean;
}

export interface Demands {
  low?: Limit;
  high?: Limit;
  /** The numbers of which it is a multiple. */
  steps: (number | bigint)[];
  minLength: number;
  maxLength: number;
  /** The regexes and formats of a string. */
  patterns: (NodeOf<"check"> & { code: "regex" | FormatCode })[];
  prefix: string;
  suffix: string;
  infix: string;
  /** What tells the outputs of an array's items apart, if they must differ. */
  keyOf?: (item: never, index: number) => unknown;
}

function add(demands: Demands, check: NodeOf<"check">): void {
  const limit = (side: "low" | "high", value: number | bigint, isOpen: boolean) => {
    const known = demands[side]?.value;
    const isLooser = known !== undefined && (side === "low" ? value < known : value > known);
    if (isLooser) return;
    demands[side] = { value, isOpen: isOpen || (known === value && demands[side]!.isOpen) };
  };
  switch (check.code) {
    case "min":
    case "gt":
      return limit("low", check.argument.valueOf(), check.code === "gt");
    case "max":
    case "lt":
      return limit("high", check.argument.valueOf(), check.code === "lt");
    case "safe_integer":
      limit("low", Number.MIN_SAFE_INTEGER, false);
      limit("high", Number.MAX_SAFE_INTEGER, false);
      demands.steps.push(1);
      return;
    case "integer":
    case "multiple_of":
      demands.steps.push(check.argument ?? 1);
      return;
    case "non_empty":
    case "length":
    case "min_length":
    case "max_length": {
      const { min = 0, max = Infinity } = lengthsOf(check)!;
      demands.minLength = Math.max(demands.minLength, min);
      demands.maxLength = Math.min(demands.maxLength, max);
      return;
    }
    case "starts_with":
      if (check.argument.length > demands.prefix.length) demands.prefix = check.argument;
      return;
    case "ends_with":
      if (check.argument.length > demands.suffix.length) demands.suffix = check.argument;
      return;
    case "includes":
      demands.infix += check.argument;
      return;
    default:
      demands.patterns.push(check);
  }
}

/** The demands of some steps. Those that run a function of the user's add none. */
export function demandsOf(steps: readonly Node[]): Demands {
  const demands: Demands = {
    steps: [],
    minLength: 0,
    maxLength: Infinity,
    patterns: [],
    prefix: "",
    suffix: "",
    infix: "",
  };
  for (const step of steps) {
    if (step.kind === "check") add(demands, step);
    else if (step.kind === "uniqueBy") demands.keyOf = step.keyOf;
    else if (step.kind === "unique") demands.keyOf ??= (item) => item;
  }
  return demands;
}
