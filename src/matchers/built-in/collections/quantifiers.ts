import type { EventualVerdict } from "../../core/verdict";
import { survey } from "./survey";

type Question = Parameters<typeof survey>[0];

const IS_EMPTY = ", but it is empty";

/** Every item matches. */
export function everyItem(question: Question, allowsEmpty = true): EventualVerdict {
  return survey(
    question,
    () => false,
    ({ items, unmatched, inapplicable, failure }) => {
      if (items.length === 0 && !allowsEmpty) return failure(true, unmatched, IS_EMPTY);
      return unmatched.count === 0 ? undefined : failure(inapplicable.count < unmatched.count, unmatched);
    },
  );
}

/** At least one item matches. */
export function someItem(question: Question): EventualVerdict {
  return survey(
    question,
    (verdict) => verdict === undefined,
    ({ items, matched, unmatched, inapplicable, failure }) =>
      matched.count > 0 ? undefined : failure(inapplicable.count === 0, unmatched, items.length === 0 ? IS_EMPTY : ""),
  );
}

/** The matcher applies to every item, and holds for none. */
export function noItem(question: Question): EventualVerdict {
  return survey(
    question,
    () => false,
    ({ matched, inapplicable, failure }) => {
      if (matched.count > 0) return failure(true, matched);
      return inapplicable.count > 0
        ? failure(false, inapplicable, ", but that does not apply to every item")
        : undefined;
    },
  );
}

/** The matcher applies to at least one item, and does not hold for it. */
export function someItemFails(question: Question): EventualVerdict {
  return survey(
    question,
    (verdict) => verdict?.applies === true,
    ({ items, unmatched, inapplicable, failure }) => {
      if (unmatched.count > inapplicable.count) return undefined;
      if (inapplicable.count > 0) return failure(false, inapplicable, ", but that does not apply to every item");
      return failure(true, unmatched, items.length === 0 ? IS_EMPTY : ", but every item does");
    },
  );
}
