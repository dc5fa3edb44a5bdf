import type { ExampleResult, ThrownError } from "./formats/results";

/** The classes by which matchers and assertion libraries fail, in JavaScript, Ruby, Python and Java. */
const ASSERTION =
  /Assert(?:ion(?:Failed)?)?(?:Error|Exception)?$|NotMetError$|MockExpectationError$|ComparisonFailure$/;

/** What JavaScript throws for a mistake in the code, such as a typo. */
const CRASHES: readonly string[] = ["ReferenceError", "TypeError", "SyntaxError"];

const AGGREGATION = /^Got \d+ failures? and \d+ other errors? from failure aggregation block/;
/** The start of each item that `aggregateFailures` lists. The items of a block inside it are indented further. */
const AGGREGATED_ITEM = /^ {2}\d+\) /m;

/** The error that ended a block of `aggregateFailures`. Reports have it only in the message, as the last item. */
function errorsInAggregation(message: string): ThrownError[] {
  const items = message.split(AGGREGATED_ITEM).map((item) => item.replace(/^ {5}/gm, "").trim());
  const last = AGGREGATION.test(message) ? items.at(-1) : undefined;
  const className = /^([\w$]+)(?::|$)/m.exec(last ?? "")?.[1] ?? "Error";
  const own = last === undefined || ASSERTION.test(className) ? [] : [{ className, message: last }];
  return [...items.slice(1).flatMap(errorsInAggregation), ...own];
}

/** What an example threw, unless that is only a failed expectation or assertion. */
export const unexpectedErrors = (thrown: ThrownError): ThrownError[] =>
  ASSERTION.test(thrown.className) ? errorsInAggregation(thrown.message) : [thrown];

/** Whether an error is of a kind that a mistake in the code causes, and so is seldom the failure that was meant. */
export const isCrash = ({ className }: ThrownError): boolean => CRASHES.includes(className);

/** An example's result, as the most exact word that a table has for it. */
export const actualResult = ({ status, errors = [] }: ExampleResult): ExampleResult["status"] | "errored" =>
  errors.length > 0 ? "errored" : status;
