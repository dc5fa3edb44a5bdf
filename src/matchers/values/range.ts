import { inspect } from "node:util";
import { MatcherUsageError } from "../errors";
import { print } from "../printing/print";
import { isObject } from "./kind";
import { order, type Ordered, type OrderedWith } from "./order";

/** The values from `min` to `max`, both included. */
export interface Range<T = Ordered> {
  readonly min: T;
  readonly max: T;
}

/** Marks a range of any copy of this package. */
const RANGE = Symbol.for("dillspec.range");

class InclusiveRange implements Range {
  constructor(
    readonly min: Ordered,
    readonly max: Ordered,
  ) {
    Object.freeze(this);
  }

  toString(): string {
    return `${print(this.min)}..${print(this.max)}`;
  }
}

Object.defineProperty(InclusiveRange.prototype, RANGE, { value: true });
Object.defineProperty(InclusiveRange.prototype, inspect.custom, {
  value(this: InclusiveRange) {
    return this.toString();
  },
});

/** Throws unless the bounds can be ordered, with the lower first. */
export function requireBounds(caller: string, min: unknown, max: unknown): void {
  const direction = order(min, max);
  if (direction !== undefined && direction <= 0) return;
  const need = direction === undefined ? "two numbers, two strings or two dates" : "the lower bound first";
  throw new MatcherUsageError(`${caller}(${print(min)}, ${print(max)}) needs ${need}.`);
}

/**
 * The values from `min` to `max`, both included. It prints as `1..10`.
 *
 * @example expect(range(1, 10)).to(cover(4));
 */
export function range<T extends Ordered>(min: T, max: OrderedWith<T>): Range<OrderedWith<T>> {
  requireBounds("range", min, max);
  return new InclusiveRange(min, max) as Range<OrderedWith<T>>;
}

export const isRange = (value: unknown): value is Range => isObject(value) && RANGE in value;

/** Whether a value lies in a range; `undefined` if it cannot be ordered against the bounds. */
export function covers({ min, max }: Range, value: unknown): boolean | undefined {
  const [fromMin, fromMax] = [order(value, min), order(value, max)];
  return fromMin === undefined || fromMax === undefined ? undefined : fromMin >= 0 && fromMax <= 0;
}
