import { simpleMatcher, withChains } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { print } from "../../printing/print";
import { order, type Ordered, type OrderedWith } from "../../values/order";
import { requireBounds } from "../../values/range";

export interface BetweenMatcher<T> extends Matcher<T> {
  /** The bounds count as between. This is the default. */
  inclusive(): BetweenMatcher<T>;
  /** The bounds do not count. */
  exclusive(): BetweenMatcher<T>;
}

function between<T>(min: unknown, max: unknown, ends: "inclusive" | "exclusive"): BetweenMatcher<T> {
  const base = simpleMatcher<T>(
    () => `be between ${print(min)} and ${print(max)} (${ends})`,
    (actual) => {
      const [fromMin, fromMax] = [order(actual, min), order(actual, max)];
      if (fromMin === undefined || fromMax === undefined) return "it cannot be ordered against them";
      return ends === "inclusive" ? fromMin >= 0 && fromMax <= 0 : fromMin > 0 && fromMax < 0;
    },
  );
  return withChains(base, {
    inclusive: () => between<T>(min, max, "inclusive"),
    exclusive: () => between<T>(min, max, "exclusive"),
  });
}

/**
 * Holds for a value from `min` to `max`.
 *
 * @example expect(5).to(beBetween(1, 10).exclusive());
 */
export function beBetween<T extends Ordered>(min: T, max: OrderedWith<T>): BetweenMatcher<OrderedWith<T>> {
  requireBounds("beBetween", min, max);
  return between(min, max, "inclusive");
}
