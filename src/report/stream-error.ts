import type { Run } from "./model";

/** Says why a stream of messages cannot be used. */
export class StreamError extends Error {
  override readonly name = "StreamError";
}

/** The stream has facts of a version that this release does not know. The message follows the stream's name. */
export class LaterFormatError extends Error {}

/**
 * Why a run's results are not all there, if they are not. With no workers, Cucumber 12 exits at a failed `BeforeAll` or
 * `AfterAll` hook and sends no last message, so that failure counts as the end.
 */
export function whyIncomplete({ source, outcome, problems, parseErrors: [parseError] }: Run): string | undefined {
  if (parseError) return `${source} stopped at a parse error in ${parseError.uri}`;
  if (outcome !== "unfinished" || problems.some(({ hook }) => hook)) return undefined;
  return `${source} is truncated: it stops before the end of the run`;
}
