import { indent } from "../../common/text";
import { paragraphs } from "../../matchers/printing/phrases";
import { paintMessage, type Paint } from "./paint";
import { headlineOf, type Problem } from "./problem";

type Tone = "failed" | "pending";

/** Puts a label before a text, and lines the rest of the text up under its start. */
export const hangingIndent = (label: string, text: string): string => label + indent(text, label.length).trimStart();

function sourceText(source: string | undefined): string {
  if (source === undefined) return "";
  return source.includes("\n") ? `Failure/Error:\n${indent(source, 2)}` : `Failure/Error: ${source}`;
}

/** A problem as reports show it: the source, the message, the backtrace, then each cause in the same way. */
export function problemText(problem: Problem, paint: Paint, tone: Tone = "failed"): string {
  const message = indent(paintMessage(paint, tone, headlineOf(problem).trimEnd()), problem.source ? 2 : 0);
  return [
    paragraphs(paint(tone, sourceText(problem.source)), message),
    ...problem.backtrace.map((line) => paint("aside", `# ${line}`)),
    ...problem.causes.map((cause) => {
      const source = cause.source === problem.source ? undefined : cause.source;
      return `\nCaused by:\n${indent(problemText({ ...cause, source }, paint, tone), 2)}`;
    }),
  ].join("\n");
}

/** Several problems, numbered under `prefix` if there is more than one. */
export function problemsText(problems: readonly Problem[], paint: Paint, prefix = "", tone: Tone = "failed"): string {
  const texts = problems.map((problem) => problemText(problem, paint, tone));
  if (texts.length < 2) return texts.join("");
  const items = texts.map((text, index) => hangingIndent(`${prefix}${index + 1}) `, text));
  return [`Got ${texts.length} errors:`, ...items].join("\n\n");
}
