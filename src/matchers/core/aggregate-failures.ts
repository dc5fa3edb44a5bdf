import { counted, indent } from "../../common/text";
import { configuration } from "../configuration";
import { ExpectationNotMetError, MatcherUsageError, MultipleExpectationsNotMetError } from "../errors";
import { firstFew, paragraphs, printThrown, quoteFrame } from "../printing/phrases";
import { quote } from "../printing/text";
import { after, attempt, replay, type Ending } from "./eventual";
import { currentSink, raise, withSink, type FailureSink } from "./failure-sink";
import { observer } from "./observer";

const isFailure = (thrown: unknown): thrown is ExpectationNotMetError => thrown instanceof ExpectationNotMetError;

function listed(thrown: unknown, index: number): string {
  const label = `${index + 1}) `;
  const stack = thrown instanceof Error ? String(thrown.stack).split(thrown.message).at(-1) : undefined;
  const origin = quoteFrame(/^ +at .*$/m.exec(stack ?? "")?.[0] ?? "");
  const text = [isFailure(thrown) ? thrown.message : printThrown(thrown), origin].filter(Boolean).join("\n");
  return `  ${label}${indent(text, label.length + 2).slice(label.length + 2)}`;
}

function summarise(label: string | undefined, all: readonly unknown[]): string {
  const failures = all.filter(isFailure).length;
  const others = failures < all.length ? ` and ${counted(all.length - failures, "other error")}` : "";
  // The error that ended the block is last, and is listed however many came before it.
  const limit = configuration().maxListedFailures;
  const shown = firstFew(all.slice(0, Math.min(failures, limit)).map(listed), failures, "failure");
  return paragraphs(
    `Got ${counted(failures, "failure")}${others} from failure aggregation block${label ? ` ${quote(label)}` : ""}:`,
    ...shown,
    ...all.slice(failures).map((error, index) => listed(error, failures + index)),
  );
}

function assertNoFunctionReturned(ending: Ending): void {
  if (typeof replay(ending) !== "function") return;
  throw new MatcherUsageError(
    "The block of aggregateFailures() returned a function, which nothing calls. Remove the extra `() =>`.",
  );
}

/**
 * Runs a block in which a failed expectation does not stop the next, then reports them all together.
 * One failure is thrown as it is; several, as a `MultipleExpectationsNotMetError`.
 *
 * @example
 * import { aggregateFailures } from "dillspec";
 *
 * aggregateFailures("the jar", () => {
 *   expect(2).to(beOdd());
 *   expect("dill").to(beEmpty());
 * });
 * //=> throws Got 2 failures from failure aggregation block "the jar":[..]
 */
export function aggregateFailures(block: () => PromiseLike<unknown>): Promise<void>;
export function aggregateFailures(block: () => unknown): void;
export function aggregateFailures(label: string, block: () => PromiseLike<unknown>): Promise<void>;
export function aggregateFailures(label: string, block: () => unknown): void;
export function aggregateFailures(first: string | (() => unknown), second?: () => unknown): Promise<void> | void {
  const [label, block] = typeof first === "string" ? [first, second] : [undefined, first];
  if (typeof block !== "function") {
    throw new MatcherUsageError("aggregateFailures() needs a function that makes the expectations.");
  }
  const result = gatherFailures(label, () => after(attempt(block), assertNoFunctionReturned));
  return result instanceof Promise && observer ? observer.deferred(result) : result;
}

/** The work of `aggregateFailures`, for a caller that awaits it or else reads `sink`. */
export function gatherFailures(
  label: string | undefined,
  block: () => unknown,
  sink: FailureSink = { failures: [], isOpen: true },
): Promise<void> | void {
  const outer = currentSink();

  function report({ threw, value }: Ending): void {
    sink.isOpen = false;
    const all: unknown[] = threw ? [...sink.failures, value] : sink.failures;
    const [only] = all;
    if (all.length === 0) return;
    if (all.length === 1 && !isFailure(only)) throw only;
    if (all.length === 1) return raise(only as Error, outer);

    const error = new MultipleExpectationsNotMetError(summarise(label, all), all);
    const [{ stack = "", message }] = sink.failures as [Error];
    error.stack = `${error.name}: ${error.message}${stack.slice(stack.indexOf(message) + message.length)}`;
    raise(error, outer);
  }

  return after(
    withSink(sink, () => attempt(block)),
    report,
  );
}
