import { matcher, shortfallOf } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { order, type Ordered, type OrderedWith } from "../../values/order";

/** A matcher that orders a value against `bound`. `accepts` gets -1, 0 or 1. */
function comparison<T>(
  name: string,
  operator: string,
  bound: unknown,
  accepts: (direction: number) => boolean,
): Matcher<T> {
  if (order(bound, bound) === undefined) {
    throw new MatcherUsageError(`${name}() needs a number, bigint, string or date, but got ${print(bound)}.`);
  }
  return matcher({
    describe: () => `be ${operator} ${print(bound)}`,
    test(actual, negated) {
      const direction = order(actual, bound);
      const answer = direction === undefined ? "the two cannot be ordered, and nothing is coerced" : accepts(direction);
      if (answer === !negated) return undefined;
      return decide(shortfallOf(answer), negated, () => {
        const wanted = `${negated ? "not " : ""}${operator}`;
        const lines = `expected: ${wanted} ${print(bound)}\n     got: ${" ".repeat(wanted.length)} ${print(actual)}`;
        return paragraphs(lines, typeof answer === "string" ? `(${answer})` : "");
      });
    },
  });
}

/**
 * Holds for a number, bigint, string or date that is above `bound`.
 *
 * @example expect(4).to(beGreaterThan(3));
 */
export function beGreaterThan<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beGreaterThan", ">", bound, (direction) => direction > 0);
}

/**
 * Holds for a number, bigint, string or date that is below `bound`.
 *
 * @example expect(2).to(beLessThan(3));
 */
export function beLessThan<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beLessThan", "<", bound, (direction) => direction < 0);
}

/**
 * Holds for a number, bigint, string or date that is not below `bound`.
 *
 * @example expect(3).to(beAtLeast(3));
 */
export function beAtLeast<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beAtLeast", ">=", bound, (direction) => direction >= 0);
}

/**
 * Holds for a number, bigint, string or date that is not above `bound`.
 *
 * @example expect(3).to(beAtMost(3));
 */
export function beAtMost<T extends Ordered>(bound: T): Matcher<OrderedWith<T>> {
  return comparison("beAtMost", "<=", bound, (direction) => direction <= 0);
}
