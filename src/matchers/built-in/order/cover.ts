import { matcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { doesNotApply, expectation, fails } from "../../core/verdict";
import { printList } from "../../printing/phrases";
import type { Ordered, OrderedWith } from "../../values/order";
import { covers, isRange, type Range } from "../../values/range";
import { requireSome } from "../require-arguments";

function coversValueOrRange(range: Range, value: unknown): boolean | undefined {
  return isRange(value) ? covers(range, value.min) && covers(range, value.max) : covers(range, value);
}

/**
 * Holds for a range that contains every one of the values. Negated, it must contain none.
 *
 * @example expect(range(1, 10)).to(cover(4, 6));
 */
export function cover<T extends Ordered>(...values: (T | Range<T>)[]): Matcher<Range<OrderedWith<T>>> {
  requireSome("cover", values, "value");
  const describe = (): string => `cover ${printList(values)}`;
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      if (!isRange(actual)) return doesNotApply(() => `${line()}, but it is not a range`);
      const answers = values.map((value) => coversValueOrRange(actual, value));
      if (answers.includes(negated)) return fails(line);
      const unordered = values.filter((_, index) => answers[index] === undefined);
      return unordered.length > 0
        ? doesNotApply(() => `${line()}, but its bounds cannot be ordered against ${printList(unordered)}`)
        : undefined;
    },
  });
}
