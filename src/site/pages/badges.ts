import type { BlockStatus } from "../block-status";
import { markup, type Content, type Html } from "../markup/html";
import { tally, type Status } from "../../report/status";

/** The status of a scenario, an example or a block. */
export type ShownStatus = Status | BlockStatus;

/** A status in words, so that it never rests on colour alone. */
export function badge(status: ShownStatus, label: string = status): Html {
  return markup`<span class="badge" data-status="${status}">${label}</span>`;
}

/** A status as a sign in the margin of a list, where it takes no room from a title. A pass has none. */
export function statusSign(status: Status): Content {
  return (
    status !== "passed" &&
    markup`<span class="sign" role="img" data-status="${status}" title="${status}" aria-label="${status}"></span>`
  );
}

/** One badge with a count for each status. */
export function totals(statuses: readonly Status[]): Html[] {
  return tally(statuses).map(([status, count]) => badge(status, `${count} ${status}`));
}

/** Tags, each a button that searches for it. */
export function tagList(tags: readonly string[]): Content {
  const buttons = tags.map((tag) => markup`<button type="button" class="tag">${tag}</button>`);
  return tags.length > 0 && markup`<p class="tags">${buttons}</p>`;
}
