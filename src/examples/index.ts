// Reading pages. Nothing here runs an example, so the steps and `init` can use it without the runner.
import { readPage } from "./reading/page";
import type { PageBlock } from "./reading/page-blocks";
import { describeUnmarked } from "./reading/unchecked";

export { findPages, findReadme } from "./reading/find-pages";

/** What a page offers to check. */
export interface PageSurvey {
  /** Whether it has a `//=>` result, or a session, that runs. */
  readonly hasResults: boolean;
  /** Its claims that are not marked, counted in words, if it has any. */
  readonly unmarked: string | undefined;
}

const showsResults = (block: PageBlock): boolean =>
  block.kind === "session" || (block.kind === "code" && (block.results.length > 0 || block.output !== undefined));

/** Counts a page's claims, and runs none. A page that cannot be read has none. */
export function surveyPage(file: string): PageSurvey {
  try {
    const { blocks } = readPage(file);
    return { hasResults: blocks.some(showsResults), unmarked: describeUnmarked(blocks) };
  } catch {
    return { hasResults: false, unmarked: undefined };
  }
}
