import { configuration } from "../../configuration";
import type { Definition } from "../../core/definition";
import { evaluate } from "../../core/evaluate";
import { after, forEachInOrder } from "../../core/eventual";
import type { Eventual, Shortfall, Verdict } from "../../core/verdict";
import { firstFew, nested, paragraphs } from "../../printing/phrases";
import { print } from "../../printing/print";
import { condense } from "../../values/sparse";

/** Some items of a collection: how many, and the first few. A million failures are counted, not kept. */
export class ItemList implements Shortfall {
  count = 0;
  /** Whether the matcher applied to any of them. */
  applies = false;
  /** Whether, short of that, any of them may match in state that cannot be seen. */
  isUndecided = false;
  private readonly first: { readonly index: number; readonly item: unknown; readonly verdict: Verdict }[] = [];
  private readonly limit = configuration().maxListedFailures;

  add(index: number, item: unknown, verdict: Verdict, count: number): void {
    if (this.first.length < this.limit) this.first.push({ index, item, verdict });
    this.count += count;
    this.applies ||= !verdict || verdict.applies;
    this.isUndecided = !this.applies && (this.isUndecided || verdict?.isUndecided === true);
  }

  /** A message that goes on from `headline` to give each item's result. */
  explain(headline: string): string {
    const entries = this.first.map(({ index, item, verdict }) =>
      verdict
        ? `object at index ${index} failed to match:\n${nested(verdict.explain())}`
        : `object at index ${index} matched: ${print(item)}`,
    );
    return paragraphs(headline, ...firstFew(entries, this.count, "object").map(nested));
  }
}

/** The results of one matcher for the items of a collection. */
export interface Tally {
  readonly matched: ItemList;
  /** Those that did not match, for either reason. */
  readonly unmatched: ItemList;
  /** Those among them that the matcher does not apply to. */
  readonly inapplicable: ItemList;
}

/** Runs a matcher on each item: on all of them, or up to the first whose verdict `settles` the question. */
export function tally(
  list: readonly unknown[],
  each: Definition,
  settles?: (verdict: Verdict) => boolean,
): Eventual<Tally> {
  const [matched, unmatched, inapplicable] = [new ItemList(), new ItemList(), new ItemList()];
  const condensed = condense(list);
  const done = forEachInOrder(
    condensed.items,
    (item) => evaluate(each, item),
    (verdict, position) => {
      const index = condensed.indexAt(position);
      const count = condensed.countAt(position);
      (verdict ? unmatched : matched).add(index, list[index], verdict, count);
      if (verdict?.applies === false) inapplicable.add(index, list[index], verdict, count);
      return settles?.(verdict);
    },
  );
  return after(done, () => ({ matched, unmatched, inapplicable }));
}
