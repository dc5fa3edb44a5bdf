import { simpleMatcher, unfinished } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import { isDate } from "../../values/kind";
import { isNumeric, order, toNumber, type OrderedWith } from "../../values/order";

type Numeric = number | bigint;

export interface Tolerance {
  /** No further from `centre` than the tolerance, which for dates is in milliseconds. */
  of<T extends Numeric | Date>(centre: T): Matcher<OrderedWith<T>>;
  /** No further from `centre` than that percentage of it. */
  percentOf(centre: Numeric): Matcher<Numeric>;
}

function distance(left: Numeric | Date, right: Numeric | Date): Numeric {
  if (order(left, right) === 0) return 0; // Infinity is no distance from itself.
  const isWhole = (value: unknown): value is Numeric => typeof value === "bigint" || Number.isInteger(value);
  const isExact = (typeof left === "bigint" || typeof right === "bigint") && isWhole(left) && isWhole(right);
  const gap = isExact ? BigInt(left) - BigInt(right) : toNumber(left) - toNumber(right);
  return gap < 0 ? -gap : gap;
}

function within<T>(describe: () => string, centre: Numeric | Date, tolerance: Numeric): Matcher<T> {
  return simpleMatcher(describe, (actual) =>
    order(actual, centre) === undefined
      ? `it could not be treated as a ${isDate(centre) ? "date" : "numeric value"}`
      : distance(actual as Numeric | Date, centre) <= tolerance,
  );
}

/**
 * Holds for a number or date close to another. It needs `.of(x)` or `.percentOf(x)`.
 *
 * @example expect(Math.PI).to(beWithin(0.01).of(3.14));
 */
export function beWithin(delta: Numeric): Tolerance {
  if (!isNumeric(delta) || delta < 0) {
    throw new MatcherUsageError(`beWithin() needs a tolerance of 0 or more, but got ${print(delta)}.`);
  }
  const start = (): string => `be within ${print(delta)}`;
  return unfinished<Tolerance>(start, () => `beWithin(${print(delta)}) needs .of(value) or .percentOf(value).`, {
    of(centre) {
      if (typeof centre === "string" || order(centre, centre) === undefined) {
        throw new MatcherUsageError(`.of() needs a number, bigint or date, but got ${print(centre)}.`);
      }
      return within(() => `${start()} of ${print(centre)}`, centre, delta);
    },
    percentOf(centre) {
      if (!isNumeric(centre) || !Number.isFinite(Number(centre))) {
        throw new MatcherUsageError(`.percentOf() needs a finite number, but got ${print(centre)}.`);
      }
      return within(() => `${start()}% of ${print(centre)}`, centre, (Number(delta) * Math.abs(Number(centre))) / 100);
    },
  });
}
