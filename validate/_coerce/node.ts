// The node of `coerce`: it reads the input, and then lets the schema judge what was read.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { native, toWrapper } from "../_engine/boundary.ts";
import { reportTooDeep } from "../_engine/faults.ts";
import { roomIn } from "../_engine/forks.ts";
import type { Link, Node, TextStyle, Zone } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import { isStackOverflow } from "../_engine/stack.ts";
import type { Context, Resume, Runner } from "../_engine/state.ts";
import { type Attempts, firstToPass } from "../_engine/trials.ts";
import type { Schema } from "../types.ts";
import { Entry, isForm } from "./form_names.ts";
import { Reader } from "./guided_reader.ts";
import { type Plan, planFor } from "./plan.ts";
import { explainFaults, type Reading } from "./readings.ts";

const noPlan: Plan = () => undefined;

/** The node that reads text for `inner`. */
export function coerceNode(inner: Node, style: TextStyle = {}): Node {
  const link: Link = (runOf) => {
    const run = inZone(runOf(inner), style.zone);
    let plan: Plan | undefined;
    return (input, context, depth, isUnread) => {
      const row = (plan ??= planFor(inner, style) ?? noPlan)(input);
      if (row) return run(row, context, depth, isUnread);
      const reader = new Reader(style, context.settings, roomIn(context));
      let reading: Reading;
      try {
        reading = reader.readPresent(inner, [
          new Entry("", input, isForm(input) ? "form" : "other"),
        ], depth);
      } catch (error) {
        if (!isStackOverflow(error)) throw error;
        return reportTooDeep(context, input, MAX_DEPTH);
      }
      if (reader.isTooDeep) return reportTooDeep(context, input, context.settings.maxDepth);
      const mayPassAsItIs = reading.isChanged && !reading.hadToChange && !isForm(input);
      if (mayPassAsItIs) return runEither(run, reading, input, context, depth);
      const start = context.faults.length;
      return then(
        context,
        start,
        run(reading.value, context, depth, isUnread),
        explaining(reading),
      );
    };
  };
  const rewrap = (derived: Schema) => toWrapper(coerceNode(native(derived), style), derived);
  return { kind: "coerce", inner, style, absence: () => inner, rewrap, link };
}

/** The same run, whose issues word the limits of dates in the zone. */
function inZone(run: Runner, zone: Zone | undefined): Runner {
  if (!zone) return run;
  return (input, context, depth, isUnread) => {
    const start = context.faults.length;
    return then(context, start, run(input, context, depth, isUnread), zone.rewordLimits);
  };
}

const explaining = (reading: Reading): Resume => (value, { faults }, start) => {
  explainFaults(reading, faults, start);
  return value;
};

/** Runs on what was read, and failing that on the input: what the schema accepts is never refused. */
function runEither(
  run: Runner,
  reading: Reading,
  input: unknown,
  context: Context,
  depth: number,
): unknown {
  let partial: unknown;
  const onReading: Runner = (_, trial) =>
    then(
      trial,
      0,
      run(reading.value, trial, depth),
      (...state) => partial = explaining(reading)(...state),
    );
  const attempts: Attempts = {
    runs: [onReading, run],
    isThorough: (index) => index === 0,
    giveUp([faults = []], _, context) {
      for (const fault of faults) context.faults.push(fault);
      return partial;
    },
  };
  return firstToPass(attempts, input, context, depth);
}
