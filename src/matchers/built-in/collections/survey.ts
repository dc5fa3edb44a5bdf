import { configuration } from "../../configuration";
import type { Definition } from "../../core/definition";
import { evaluate } from "../../core/evaluate";
import { after, inTurn } from "../../core/eventual";
import {
  doesNotApply,
  expectation,
  type Eventual,
  type Failure,
  type EventualVerdict,
  type Verdict,
} from "../../core/verdict";
import { firstFew, paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { indent } from "../../printing/text";
import { displayed, itemsOf } from "../../values/collection";

/** The items of one verdict: how many, and the first few. A million failures are counted, not kept. */
export class Tally {
  count = 0;
  readonly first: { readonly index: number; readonly failure: Failure | undefined }[] = [];
  private readonly limit = configuration().maxListedFailures;

  add(index: number, failure: Verdict): void {
    if (this.count++ < this.limit) this.first.push({ index, failure });
  }
}

/** How the items of a collection fared against one matcher. */
export interface Survey {
  readonly items: readonly unknown[];
  readonly matched: Tally;
  /** Those that did not match, for either reason. */
  readonly unmatched: Tally;
  readonly inapplicable: Tally;
  /** A failure whose first line is the usual one, with `suffix`, and which goes on to list the items of `tally`. */
  readonly failure: (applies: boolean, tally: Tally, suffix?: string) => Failure;
}

function listing(items: readonly unknown[], tally: Tally): string[] {
  const entries = tally.first.map(({ index, failure }) =>
    failure
      ? `object at index ${index} failed to match:\n${indent(failure.explain())}`
      : `object at index ${index} matched: ${print(items[index])}`,
  );
  return firstFew(entries, tally.count, "object").map((entry) => indent(entry));
}

/** Runs `each` on every item of a collection, until `isSettled` says that no more are needed, and lets `judge` decide. */
export function survey(
  question: {
    readonly each: Definition;
    readonly actual: unknown;
    readonly negated: boolean;
    readonly describe: () => string;
  },
  isSettled: (verdict: Verdict) => boolean,
  judge: (survey: Survey) => Verdict,
): EventualVerdict {
  const { each, actual, negated, describe } = question;
  const items = itemsOf(actual);
  if (!items) return doesNotApply(() => `${expectation(actual, negated, describe())}, but was not iterable`);

  const [matched, unmatched, inapplicable] = [new Tally(), new Tally(), new Tally()];
  const done: Eventual<void> = inTurn(
    items,
    (item) => evaluate(each, item),
    (verdict, index) => {
      (verdict ? unmatched : matched).add(index, verdict);
      if (verdict?.applies === false) inapplicable.add(index, verdict);
      return isSettled(verdict);
    },
  );
  const failure = (applies: boolean, tally: Tally, suffix = ""): Failure => ({
    applies,
    explain: () =>
      paragraphs(expectation(displayed(actual, items), negated, describe()) + suffix, ...listing(items, tally)),
  });
  return after(done, () => judge({ items, matched, unmatched, inapplicable, failure }));
}
