import type { XmlElement } from "@rgrove/parse-xml";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { counted } from "../../common/text";
import { unexpectedErrors } from "../../common/thrown-errors";
import { thrownIn } from "./junit-failure";
import { readable, wellFormed, withoutStack } from "./junit-text";

/** The values of `status` by which GoogleTest, CTest and others mark a test that did not run. */
const NOT_RUN = ["notrun", "disabled", "skipped"];
const FAILURES = ["failure", "error"];
/** Surefire's further attempts at a test that failed every time. */
const RERUNS = ["rerunFailure", "rerunError"];
/** Surefire's failed attempts at a test that passed in the end. Its suite may count them as failures. */
const FLAKES = ["flakyFailure", "flakyError"];
/** node:test escapes a quote in an attribute twice. */
const FROM_NODE = /<!-- duration_ms | classname="test"/;
/** Vitest gives a test's file as its class name. */
const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;
const NODE_COUNTS = /<!-- fail (\d+) -->\s*<!-- cancelled (\d+) -->/;

const childrenNamed = ({ children }: XmlElement, ...names: string[]): XmlElement[] =>
  children.filter(
    (child): child is XmlElement => child.type === "element" && names.includes((child as XmlElement).name),
  );

function messageOf(element: XmlElement): string {
  const [attribute, body] = [readable(element.attributes.message).trim(), withoutStack(readable(element.text))];
  // The attribute mostly repeats the body, with its line breaks lost.
  const isRepeated = body.replace(/\s/g, "").includes(attribute.replace(/\s/g, ""));
  return isRepeated ? body : `${attribute}\n${body}`.trim();
}

/** Tools differ in where they put a test's groups: in its name, in its class name, or, as node:test, in its suites. */
function descriptionOf({ attributes: { name = "", classname = "" } }: XmlElement, suites: readonly string[]): string {
  const isFile = SCRIPT_FILE.test(classname);
  if (classname === "test" || (suites.length > 1 && classname === suites.join("."))) return [...suites, name].join(" ");
  return classname === "" || isFile || ` ${name} `.includes(` ${classname} `) ? name : `${classname} ${name}`;
}

function failedResult(description: string, failures: readonly XmlElement[]): ExampleResult {
  const parts = failures.map((element) => {
    const { name, text, attributes } = element;
    const [attribute, body] = [readable(attributes.message).trim(), readable(text).trim()];
    const { className, bareMessage } = thrownIn({ name, type: attributes.type ?? "", attribute, body });
    // A row may quote the message as dillspec's own runner words it, or anything else that the report says.
    const reported = messageOf(element);
    const message = reported.includes(bareMessage) ? reported : `${reported}\n${bareMessage}`.trim();
    const errors = className === undefined ? [] : unexpectedErrors({ className, message: bareMessage });
    return {
      message,
      bareMessage,
      errors: errors.map((error) => (error.message === bareMessage ? { ...error, message } : error)),
    };
  });
  const joined = (key: "message" | "bareMessage"): string => parts.map((part) => part[key]).join("\n\n");
  const errors = parts.flatMap((part) => part.errors);
  return {
    description,
    status: "failed",
    message: joined("message"),
    bareMessage: joined("bareMessage"),
    ...(errors.length > 0 && { errors }),
  };
}

function resultOf(testCase: XmlElement, suites: readonly string[]): ExampleResult {
  const description = readable(descriptionOf(testCase, suites));
  const [skipped] = childrenNamed(testCase, "skipped");
  const firstAttempt = childrenNamed(testCase, ...FAILURES);
  const failures = firstAttempt.length > 0 ? firstAttempt : childrenNamed(testCase, ...RERUNS);
  if (failures.length > 0 && skipped?.attributes.type !== "todo") return failedResult(description, failures);
  const isPending = skipped !== undefined || NOT_RUN.includes(testCase.attributes.status ?? "");
  const reason = skipped ? messageOf(skipped) : "";
  // node:test writes "true" when there is no reason.
  return { description, status: isPending ? "pending" : "passed", message: reason === "true" ? "" : reason };
}

/** The file that declares a test, if the report says. Its `line` is left out, as some runners count from 0 and some from 1. */
function fileOf({ attributes: { file, classname = "" } }: XmlElement, suite: XmlElement): { file?: string } {
  const found = file ?? suite.attributes.file ?? (SCRIPT_FILE.test(classname) ? classname : undefined);
  return found ? { file: found } : {};
}

const hasFailure = (element: XmlElement): boolean =>
  childrenNamed(element, ...FAILURES, ...RERUNS, ...FLAKES).length > 0 ||
  childrenNamed(element, "testsuite", "testcase").some(hasFailure);

/** The most tests that can have failed here: each failed case, and each suite around one, which may be a parent test. */
function mostFailures(element: XmlElement): number {
  if (element.name === "testcase") return Number(resultOf(element, []).status === "failed");
  const inside = childrenNamed(element, "testsuite", "testcase").reduce((sum, child) => sum + mostFailures(child), 0);
  return inside + Number(element.name === "testsuite" && inside > 0);
}

/** node:test writes a test with subtests as a suite. If that test throws, only the counts at the end show it. */
function failedParents(root: XmlElement, text: string): string[] {
  const [, failed = "0", cancelled = "0"] = NODE_COUNTS.exec(text) ?? [];
  const count = Number(failed) + Number(cancelled);
  if (count === 0 || count <= mostFailures(root)) return [];
  return [
    `The report ends by counting ${counted(count, "failed test")}, more than its test cases show. ` +
      "node:test leaves out a test that fails after its subtests have passed.",
  ];
}

const withQuotes = (attribute: string): string => attribute.replaceAll("&amp;quot;", "&quot;");

/** Reads JUnit XML. Throws a `SyntaxError` for other text. */
export function readJunit(text: string): Pick<SpecResults, "examples" | "errors"> {
  const { parseXml, XmlError } = require("@rgrove/parse-xml") as typeof import("@rgrove/parse-xml");
  const [examples, errors] = [[] as ExampleResult[], [] as string[]];

  function readSuite(suite: XmlElement, suites: readonly string[]): void {
    const [known, { name = "", failures = "0", errors: errorCount = "0" }] = [errors.length, suite.attributes];
    errors.push(...childrenNamed(suite, ...FAILURES).map(messageOf));
    for (const child of childrenNamed(suite, "testsuite", "testcase")) {
      if (child.name === "testsuite") readSuite(child, [...suites, child.attributes.name ?? ""]);
      // That is how dillspec reports an error outside of examples.
      else if (child.attributes.classname !== "dillspec")
        examples.push({ ...resultOf(child, suites), ...fileOf(child, suite) });
      else errors.push([readable(child.attributes.name), ...childrenNamed(child, "error").map(messageOf)].join("\n"));
    }
    if (Number(failures) + Number(errorCount) > 0 && !hasFailure(suite) && errors.length === known) {
      errors.push(`The suite "${readable(name)}" counts a failure that none of its test cases has.`);
    }
  }

  try {
    const unescaped = FROM_NODE.test(text) ? text.replace(/ (?:name|classname|message)="[^"]*"/g, withQuotes) : text;
    const { root } = parseXml(wellFormed(unescaped));
    if (root?.name !== "testsuites" && root?.name !== "testsuite") {
      throw new SyntaxError(`its root is <${root?.name}>, not <testsuites> or <testsuite>`);
    }
    readSuite(root, []);
    return { examples, errors: [...errors, ...failedParents(root, text)] };
  } catch (error) {
    if (error instanceof RangeError) throw new SyntaxError("it is nested too deeply to read", { cause: error });
    throw error instanceof XmlError ? new SyntaxError(error.message.split("\n", 1).join()) : error;
  }
}
