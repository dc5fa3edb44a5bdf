import { after, attempt, eventual, replay } from "../../core/eventual";
import type { CallableBlock } from "../../core/shared-block";
import type { Eventual } from "../../core/verdict";
import { findDifference } from "../../equality/compare";
import type { Difference } from "../../equality/difference";
import { isObject, isSameClass, kindOf, prototypeOf } from "../../values/kind";
import { snapshot, type Snapshot } from "../../values/snapshot";
import { isEquatable } from "../../values/state";

/** A value at one moment. */
export interface Reading extends Snapshot {
  readonly value: unknown;
}

/** A value on both sides of a block's call. */
export interface Observation<Early> {
  readonly before: Reading;
  readonly now: Reading;
  /** The first place that changed, if any did. */
  readonly difference: Difference | undefined;
  /** Short of that, a part that may have changed where it cannot be seen. */
  readonly unseen: unknown;
  /** What was found out before the call. */
  readonly early: Early;
}

function changeBetween(before: Reading, now: Reading): Pick<Observation<unknown>, "difference" | "unseen"> {
  const [left, right] = [before.value, now.value];
  const areTwoOfAClass =
    left !== right && isObject(left) && isObject(right) && isSameClass(prototypeOf(left), prototypeOf(right));
  // Copies have no methods, so where the value was replaced, its class decides on the values themselves.
  if (areTwoOfAClass && isEquatable(left, kindOf(left)))
    return { difference: findDifference(left, right, "eq"), unseen: undefined };
  // The copies keep what cannot be seen by identity, so even an undecided difference is one object in place of another.
  const difference = findDifference(before.copy, now.copy, "eq");
  return { difference, unseen: difference ? undefined : now.unseen };
}

/** Reads a value, lets `inspect` look at it, calls the block, and reads the value again. */
export function observe<Early>(
  read: () => unknown,
  block: CallableBlock,
  inspect: (value: unknown) => Eventual<Early>,
): Eventual<Observation<Early>> {
  const reading = (): Eventual<Reading> => after(eventual(read()), (value) => ({ value, ...snapshot(value) }));
  return after(reading(), (before) =>
    after(inspect(before.value), (early) =>
      after(attempt(block), (ending) => {
        replay(ending);
        return after(reading(), (now) => ({ before, now, early, ...changeBetween(before, now) }));
      }),
    ),
  );
}
