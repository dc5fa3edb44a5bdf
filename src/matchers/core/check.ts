import { ExpectationNotMetError, MatcherUsageError } from "../errors";
import { print } from "../printing/print";
import { startRound } from "../values/class-storage";
import { evaluate, requireNegatable } from "./evaluate";
import { currentSink, raise, withSink } from "./failure-sink";
import { observer } from "./observer";
import { definitionOf } from "./to-definition";
import type { EventualVerdict, Failure } from "./verdict";

/** A function at which a captured stack ends, so that the stack starts at its caller. */
type Boundary = (...args: never[]) => unknown;

let checksMade = 0;
const inapplicable = new WeakSet<Error>();

/** How many expectations have been checked so far. */
export const checkCount = (): number => checksMade;

/** Whether a failed expectation failed because its value was of the wrong kind. */
export const wasInapplicable = (error: Error): boolean => inapplicable.has(error);

function errorFor(failure: Failure, message: unknown): Error {
  const custom: unknown = typeof message === "function" ? (message as () => unknown)() : message;
  const error = new ExpectationNotMetError(typeof custom === "string" && custom !== "" ? custom : failure.explain());
  if (!failure.applies) inapplicable.add(error);
  return error;
}

function start(actual: unknown, matcher: unknown, negated: boolean, message: unknown): EventualVerdict {
  const definition = definitionOf(matcher, negated ? "notTo" : "to");
  observer?.checking(definition, negated);
  if (negated) requireNegatable(definition);
  if (message !== undefined && typeof message !== "string" && typeof message !== "function") {
    throw new MatcherUsageError(
      `The second argument is the failure message, a string or a function, but got ${print(message)}. Join matchers with .and().`,
    );
  }
  // An expectation inside a block or a custom matcher belongs to that matcher, not to a surrounding aggregation.
  return currentSink()
    ? withSink(undefined, () => evaluate(definition, actual, negated))
    : evaluate(definition, actual, negated);
}

/** Checks one expectation. A failure's stack starts at the caller of `boundary`. */
export function check(
  actual: unknown,
  matcher: unknown,
  negated: boolean,
  message: unknown,
  boundary: Boundary,
): Promise<void> | undefined {
  checksMade++;
  startRound();
  let outcome: EventualVerdict;
  try {
    outcome = start(actual, matcher, negated, message);
  } catch (error) {
    if (error instanceof MatcherUsageError) Error.captureStackTrace(error, boundary);
    throw error;
  }
  if (outcome === undefined) return undefined;

  const sink = currentSink();
  if (!(outcome instanceof Promise)) {
    const error = errorFor(outcome, message);
    Error.captureStackTrace(error, boundary);
    return void raise(error, sink);
  }

  // By the time the verdict comes, the user's line is no longer on the stack.
  const origin: { stack?: string } = {};
  Error.captureStackTrace(origin, boundary);
  const result = outcome.then((verdict) => {
    if (!verdict) return;
    const error = errorFor(verdict, message);
    error.stack = `${error.name}: ${error.message}${(origin.stack ?? "").replace(/^.*/, "")}`;
    raise(error, sink);
  });
  return observer ? observer.deferred(result) : result;
}
