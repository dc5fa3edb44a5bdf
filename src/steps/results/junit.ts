import type { XmlElement } from "@rgrove/parse-xml";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { plainText } from "../../workspace/display";

/** A frame of a stack, as Node, Java, Vitest, Ruby and dillspec write it. */
const FRAME = /^\s*(?:at (?:.*\)|\S+:\d+|async \S+)(?: \{)?|[❯#] .*:\d+.*|\S+:\d+:in .*)$/;
/** A line of the test's own code, as RSpec and dillspec echo it, or with its number in the margin. */
const CODE = /^\s*(?:(?:[\d.]+\) )?Failure\/Error:|(?:> +)?\d+ *\|(?: |$)|\| *\^+$)/;
/** What node:test wraps around every failure. */
const NODE_WRAPPING = /^\s*(?:code: 'ERR_TEST_FAILURE'|failureType: ')/;
/** The values of `status` by which GoogleTest, CTest and others mark a test that did not run. */
const NOT_RUN = ["notrun", "disabled", "skipped"];

const childrenNamed = ({ children }: XmlElement, ...names: string[]): XmlElement[] =>
  children.filter(
    (child): child is XmlElement => child.type === "element" && names.includes((child as XmlElement).name),
  );

/** The text of a failure, less its stack and its code. */
function bodyOf({ text }: XmlElement): string {
  // Nothing marks where an echo of several lines ends.
  if (/Failure\/Error:$/m.test(text)) return "";
  const lines = plainText(text).split("\n");
  // pytest echoes the whole test, and marks the lines of the message with an E.
  const marked = lines.filter((line) => line.startsWith("E   ")).map((line) => line.slice(1));
  const kept =
    marked.length > 0 ? marked : lines.filter((line) => ![FRAME, CODE, NODE_WRAPPING].some((each) => each.test(line)));
  return kept.join("\n").trim();
}

function messageOf(element: XmlElement): string {
  const [attribute, body] = [plainText(element.attributes.message ?? "").trim(), bodyOf(element)];
  // The attribute mostly repeats the body, with its line breaks lost.
  const isRepeated = body.replace(/\s/g, "").includes(attribute.replace(/\s/g, ""));
  return isRepeated ? body : `${attribute}\n${body}`.trim();
}

/** Tools differ in where they put a test's groups: in its name, in its class name, or, as node:test, in its suites. */
function descriptionOf({ attributes: { name = "", classname = "" } }: XmlElement, suites: readonly string[]): string {
  const isFile = /\.[cm]?[jt]sx?$/.test(classname);
  if (classname === "test" || (suites.length > 1 && classname === suites.join("."))) return [...suites, name].join(" ");
  return classname === "" || isFile || ` ${name} `.includes(` ${classname} `) ? name : `${classname} ${name}`;
}

function resultOf(testCase: XmlElement, suites: readonly string[]): ExampleResult {
  const description = descriptionOf(testCase, suites);
  const [failures, [skipped]] = [childrenNamed(testCase, "failure", "error"), childrenNamed(testCase, "skipped")];
  if (failures.length > 0 && skipped?.attributes.type !== "todo") {
    return { description, status: "failed", message: failures.map(messageOf).join("\n\n") };
  }
  const isPending = skipped !== undefined || NOT_RUN.includes(testCase.attributes.status ?? "");
  const reason = skipped ? messageOf(skipped) : "";
  // node:test writes "true" when there is no reason.
  return { description, status: isPending ? "pending" : "passed", message: reason === "true" ? "" : reason };
}

const hasFailure = (element: XmlElement): boolean =>
  childrenNamed(element, "failure", "error").length > 0 ||
  childrenNamed(element, "testsuite", "testcase").some(hasFailure);

/** Reads JUnit XML. Throws a `SyntaxError` for other text. */
export function readJunit(text: string): Pick<SpecResults, "examples" | "errors"> {
  const { parseXml, XmlError } = require("@rgrove/parse-xml") as typeof import("@rgrove/parse-xml");
  const [examples, errors] = [[] as ExampleResult[], [] as string[]];

  function readSuite(suite: XmlElement, suites: readonly string[]): void {
    const [known, { name = "", failures = "0", errors: errorCount = "0" }] = [errors.length, suite.attributes];
    errors.push(...childrenNamed(suite, "failure", "error").map(messageOf));
    for (const child of childrenNamed(suite, "testsuite", "testcase")) {
      if (child.name === "testsuite") readSuite(child, [...suites, child.attributes.name ?? ""]);
      // That is how dillspec reports an error outside of examples.
      else if (child.attributes.classname !== "dillspec") examples.push(resultOf(child, suites));
      else errors.push([child.attributes.name, ...childrenNamed(child, "error").map(messageOf)].join("\n"));
    }
    if (Number(failures) + Number(errorCount) > 0 && !hasFailure(suite) && errors.length === known) {
      errors.push(`The suite "${name}" counts a failure that none of its test cases has.`);
    }
  }

  try {
    // Some tools write colour codes, which XML does not allow.
    const { root } = parseXml(plainText(text));
    if (root?.name !== "testsuites" && root?.name !== "testsuite") {
      throw new SyntaxError(`its root is <${root?.name}>, not <testsuites> or <testsuite>`);
    }
    readSuite(root, []);
    return { examples, errors };
  } catch (error) {
    if (error instanceof RangeError) throw new SyntaxError("it is nested too deeply to read", { cause: error });
    throw error instanceof XmlError ? new SyntaxError(error.message.split("\n", 1).join()) : error;
  }
}
