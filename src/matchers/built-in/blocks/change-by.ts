import { after } from "../../core/eventual";
import type { Block } from "../../core/fit";
import { matcher } from "../../core/matcher";
import { requireBlock } from "../../core/shared-block";
import type { Matcher } from "../../core/types";
import { doesNotApply, fails, type Eventual } from "../../core/verdict";
import { findDifference } from "../../equality/compare";
import { matchValue } from "../../equality/match-value";
import { MatcherUsageError } from "../../errors";
import { paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { isDate } from "../../values/kind";
import { isNumeric } from "../../values/order";
import { explainLookalike } from "../collections/search";
import { printBare } from "../print-bare";
import { observe, type Reading } from "./observation";

/** The value that `change` watches. */
export interface Watched {
  readonly read: () => unknown;
  /** How messages name it. */
  readonly label: () => string;
  /** Whether the object lacks the key. A misspelt key would never change. */
  readonly isAbsent?: () => boolean;
}

type Relation = "by" | "by at least" | "by at most";

type Delta = number | bigint | unknown[];

/** As Ruby subtracts arrays: the items that equal none of the earlier ones. */
function newItems(before: Reading, now: Reading): unknown[] {
  const isNew = (copy: unknown): boolean => (before.copy as unknown[]).every((old) => findDifference(old, copy, "eq"));
  return (now.value as unknown[]).filter((_, index) => isNew((now.copy as unknown[])[index]));
}

function deltaOf(before: unknown, now: unknown): number | bigint | undefined {
  if (typeof before === "bigint" && typeof now === "bigint") return now - before;
  const areAlike = (typeof before === "number" && typeof now === "number") || (isDate(before) && isDate(now));
  const delta = areAlike ? Number(now) - Number(before) : undefined;
  return isNumeric(delta) ? delta : undefined;
}

function accepts(relation: Relation, amount: unknown, delta: Delta): Eventual<boolean> {
  if (!isNumeric(amount) || Array.isArray(delta)) return after(matchValue(amount, delta), (mismatch) => !mismatch);
  return (relation === "by at most" || delta >= amount) && (relation === "by at least" || delta <= amount);
}

/** A matcher for how far a number, bigint or date moves, or what an array gains. */
export function changeBy<Async extends boolean>(
  { read, label }: Watched,
  relation: Relation,
  amount: unknown,
): Matcher<Block, Async> {
  if (!isNumeric(amount) && (relation !== "by" || typeof amount !== "object" || amount === null)) {
    throw new MatcherUsageError(`A change ${relation} needs a number or bigint, but got ${print(amount)}.`);
  }
  return matcher({
    block: "watches",
    describe: () => `change ${label()} ${relation} ${printBare(amount)}`,
    negationError: () =>
      `Negating a change ${relation} an amount is ambiguous. Write notTo(change(…)), or say how it should change.`,
    test: (actual) =>
      after(
        observe(read, requireBlock("change", actual), () => undefined),
        ({ before, now }) => {
          const start = (): string => `expected ${label()} to have changed ${relation} ${printBare(amount)}, but`;
          const asksForItems = !isNumeric(amount) && Array.isArray(before.value) && Array.isArray(now.value);
          const delta = asksForItems ? newItems(before, now) : deltaOf(before.copy, now.copy);
          if (delta === undefined) {
            return doesNotApply(
              () => `${start()} it went from ${print(before.copy)} to ${print(now.copy)}, which cannot be subtracted`,
            );
          }
          return after(accepts(relation, amount, delta), (holds) =>
            holds
              ? undefined
              : fails(() => paragraphs(`${start()} was changed by ${print(delta)}`, explainLookalike([delta], amount))),
          );
        },
      ),
  });
}
