import { after, attempt, eventual, replay } from "../../core/eventual";
import type { CallableBlock } from "../../core/shared-block";
import type { Eventual } from "../../core/verdict";
import { Comparison } from "../../equality/comparison";
import type { Difference } from "../../equality/difference";
import { isObject, isSameClass, kindOf, prototypeOf } from "../../values/kind";
import { snapshot } from "../../values/snapshot";
import { isEquatable } from "../../values/state";

/** A value at one moment. */
export interface Reading {
  readonly value: unknown;
  /** How it looked then, whatever has happened to it since. */
  readonly copy: unknown;
}

/** A value on both sides of a block's call. */
export interface Observation<Early> {
  readonly before: Reading;
  readonly now: Reading;
  /** The first place that changed, if any did. */
  readonly difference: Difference | undefined;
  /** What was found out before the call. */
  readonly early: Early;
}

function differenceOf(before: Reading, now: Reading): Difference | undefined {
  const [left, right] = [before.value, now.value];
  const areTwoOfAClass =
    left !== right && isObject(left) && isObject(right) && isSameClass(prototypeOf(left), prototypeOf(right));
  // Copies have no methods, so where the value was replaced, its class decides on the values themselves.
  if (areTwoOfAClass && isEquatable(left, kindOf(left))) return new Comparison("eq").run(left, right);
  return new Comparison("eq").run(before.copy, now.copy);
}

/** Reads a value, lets `inspect` look at it, calls the block, and reads the value again. */
export function observe<Early>(
  read: () => unknown,
  block: CallableBlock,
  inspect: (value: unknown) => Eventual<Early>,
): Eventual<Observation<Early>> {
  const reading = (): Eventual<Reading> => after(eventual(read()), (value) => ({ value, copy: snapshot(value) }));
  return after(reading(), (before) =>
    after(inspect(before.value), (early) =>
      after(attempt(block), (ending) => {
        replay(ending);
        return after(reading(), (now) => ({ before, now, early, difference: differenceOf(before, now) }));
      }),
    ),
  );
}
