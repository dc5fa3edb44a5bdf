import type { StaleStep } from "../../common/formats/update";
import { JsonError, readJson } from "../../common/json";
import { indent } from "../../common/text";
import { showControls } from "../../workspace/display";
import { check } from "../checks/check";
import { StepError } from "../checks/step-error";
import { reportMatch, type Subject } from "../checks/subject";
import type { Expected } from "../language/expected";
import type { Scenario } from "../scenario/scenario";
import { includesNothing, jsonMismatch } from "../../workspace/json-pattern";
import { contextOf } from "./looks-like";
import { reviseJson } from "./revise-json";

const STRING_OR_VARIABLE = /"(?:[^"\\\n]|\\.)*"|\$\{\w+\}/g;
const SHOWN_AROUND_ERROR = 40;

/** The error, and the line that it is on with a mark under the place. */
function describeError(text: string, { message, place }: JsonError): string {
  const line = (text.split("\n")[place.line - 1] ?? "").replaceAll("\t", " ");
  const at = place.column - 1;
  const before = showControls(line.slice(Math.max(0, at - SHOWN_AROUND_ERROR), at));
  const shown = before + showControls(line.slice(at, at + SHOWN_AROUND_ERROR));
  return `${message}:\n${indent(`${shown}\n${" ".repeat([...before].length)}^`)}`;
}

function read(text: string): { value: unknown; problem?: undefined } | { value?: undefined; problem: string } {
  try {
    return { value: readJson(text) };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { problem: text.trim() === "" ? "it is empty." : `it has ${describeError(text, error)}` };
  }
}

/** Outside a string, a variable stands for a number. */
function withNumbers(written: string, { variables }: Scenario): string {
  return written.replace(STRING_OR_VARIABLE, (token) => {
    const value = token.startsWith("$") ? variables.expand(token) : token;
    return /^-?[\d.]+$/.test(value) ? value : token;
  });
}

/** `should be JSON [including]:`. */
export function checkJson(
  scenario: Scenario,
  subject: Subject,
  { expectedDoc: { written }, including }: { expectedDoc: Expected; including: boolean },
): void {
  const source = withNumbers(written, scenario);
  const pattern = read(source);
  if (pattern.problem) throw new StepError(`The doc string is not JSON: ${pattern.problem}`);
  if (includesNothing(pattern.value, including)) {
    throw new StepError("Every object includes {}, so this step would check nothing.");
  }

  const { value, problem } = read(subject.text);
  const comparison = { ...contextOf(scenario), including };
  const mismatch = problem ? undefined : jsonMismatch(value, pattern.value, comparison);
  reportMatch(subject, problem || mismatch ? undefined : [{ start: 0, end: subject.text.trimEnd().length }]);
  check(!problem, () => `Expected ${subject.name} to be JSON, but ${problem}`);

  function mend(): StaleStep | undefined {
    const actual = reviseJson(source, value, comparison);
    const holds = !jsonMismatch([value], [read(actual).value], comparison) && !(including && actual === "{}");
    return holds ? { place: "doc string", replacements: [{ expected: written, actual }] } : undefined;
  }
  const head = `Expected ${subject.name} to ${including ? "include" : "be"} the given JSON:`;
  check(!mismatch, () => `${head}\n${indent(mismatch?.() ?? "")}`, mend);
}
