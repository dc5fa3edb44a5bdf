// Runners wrap a failure in different ways. This finds what was thrown: its class, and its message alone.
import { withoutStack } from "./junit-text";

/** The parts of a `<failure>` or an `<error>`, as readable text. */
export interface FailureElement {
  readonly name: string;
  readonly type: string;
  readonly attribute: string;
  readonly body: string;
}

/** What a failure threw. */
export interface Thrown {
  /** `Error` for an error that the report does not name. Absent if nothing shows that it is an error. */
  readonly className: string | undefined;
  /** The whole message. As in dillspec's own results, it starts with the class, unless that is a failed expectation's. */
  readonly bareMessage: string;
}

/**
 * node:test wraps what was thrown in an error of its own, as the cause. It writes a subclass as `Error [Subclass]`.
 * A cause with no class is text or a timeout.
 */
const NODE_CAUSE = /\bfailureType: '\w+',\s+cause: \[?(?:\w+ \[(?!Error\])(?=[A-Z]\w*[a-z]))?([A-Z][\w$]*)?/;
/** The first line of a stack, such as `TypeError [ERR_INVALID_ARG_TYPE]: …`. */
const HEADLINE = /^(?:Unknown )?((?:[\w$]+\.)*[A-Z][\w$]*)(?: \[\w+\])?: /;
const ERROR_CLASS = /^(?:[\w$]+\.)*(\w*(?:Error|Exception))(?: \[\w+\])?(?::|$)/;
/** Jest's own matchers fail with a plain `Error`, whose message starts with the call. */
const JEST_MATCHER = /^Error: expect[(.]/;

const lastName = (qualified: string): string => qualified.replace(/^.*[.:]/, "");

/** The stretch of `body` that `attribute` repeats, for the line breaks that an attribute loses. */
function withLineBreaks(attribute: string, body: string): string {
  if (attribute.includes("\n") || body.includes(attribute)) return attribute;
  const [places, letters] = [Array.from(body.matchAll(/\S/g), ({ index }) => index), attribute.replace(/\s/g, "")];
  const first = body.replace(/\s/g, "").indexOf(letters);
  return first === -1 ? attribute : body.slice(places[first], Number(places[first + letters.length - 1]) + 1);
}

/** Mocha writes the message and a diff, and then the stack, which starts with the message again. */
function stackIn(body: string): { stack: string; className?: string | undefined } {
  const lines = body.split("\n");
  const start = lines.findIndex((line) => HEADLINE.test(line) && line.replace(HEADLINE, "") === lines[0]);
  if (start === -1) return { stack: body };
  return { stack: lines.slice(start).join("\n"), className: HEADLINE.exec(lines[start] ?? "")?.[1] };
}

function namedClass({ type, body }: FailureElement, message: string): string | undefined {
  const cause = NODE_CAUSE.exec(body);
  if (cause) return cause[1];
  if (/^[A-Z][\w$]*$/.test(lastName(type))) return lastName(type);
  if (JEST_MATCHER.test(message)) return undefined;
  return stackIn(body).className ?? ERROR_CLASS.exec(message.split("\n", 1).join())?.[1];
}

/** The class and the whole message of a failure. */
export function thrownIn(element: FailureElement): Thrown {
  const { name, attribute, body } = element;
  const message = attribute ? withLineBreaks(attribute, body) : withoutStack(stackIn(body).stack);
  const className = namedClass(element, message);
  if (className === undefined) {
    const isError = /error$/i.test(name) || NODE_CAUSE.test(body);
    return { className: isError ? "Error" : undefined, bareMessage: message };
  }
  const text = lastName(HEADLINE.exec(message)?.[1] ?? "") === className ? message.replace(HEADLINE, "") : message;
  if (className.endsWith("NotMetError")) return { className, bareMessage: text };
  return { className, bareMessage: text === "" || text === className ? className : `${className}: ${text}` };
}
