import { JsonError, readJson } from "../../common/json";
import { indent } from "../../common/text";
import { showControls } from "../../workspace/display";
import { StepError, type CheckResult } from "../checks/check";
import { matchIn, type Text, type TextRules } from "../checks/text";
import type { Expected } from "../language/expected";
import { includesNothing, jsonMismatch } from "../../workspace/json-pattern";
import { jsonDifference } from "./json-difference";
import { updatedJson } from "./revise-json";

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
function withNumbers(written: string, { variables }: TextRules): string {
  return written.replace(STRING_OR_VARIABLE, (token) => {
    const value = token.startsWith("$") ? variables.expand(token) : token;
    return /^-?[\d.]+$/.test(value) ? value : token;
  });
}

/** `should be JSON [including]:`. */
export function isJson(
  subject: Text,
  { expectedDoc: { written }, including }: { expectedDoc: Expected; including: boolean },
): CheckResult {
  const source = withNumbers(written, subject.rules);
  const pattern = read(source);
  if (pattern.problem) throw new StepError(`The doc string is not JSON: ${pattern.problem}`);
  if (includesNothing(pattern.value, including)) {
    throw new StepError("Every object includes {}, so this step would check nothing.");
  }

  const { value, problem } = read(subject.text);
  const comparison = { ...subject.placeholders, including };
  const holds = !problem && !jsonMismatch(value, pattern.value, comparison);
  const head = `Expected ${subject.name} to ${including ? "include" : "be"} the given JSON:`;
  return {
    holds,
    explain: () =>
      problem
        ? `Expected ${subject.name} to be JSON, but ${problem}`
        : `${head}\n${indent(jsonDifference(value, pattern.value, comparison) ?? "")}`,
    matches: () => [matchIn(subject, holds ? { start: 0, end: subject.text.trimEnd().length } : undefined)],
    update: () => (problem ? undefined : updatedJson(value, { source, written }, comparison)),
  };
}
