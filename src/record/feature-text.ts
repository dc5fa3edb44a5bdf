import path from "node:path";
import { writtenAs } from "../common/escapes";
import { readableTitle } from "../site/names";
import { docString } from "../writing/doc-string";
import { tableLines } from "../common/gherkin-table";
import { commandOf, type Setup } from "./setup";
import type { ReportedExample, SpecRun } from "./spec-run";
import type { TableCheck } from "./tables";

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
const quoted = (text: string): string => writtenAs(text, "quotes");
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}]+/gu, " ").trim();

function fileStep(name: string, text: string): string[] {
  const step = `a file named ${quoted(name.replace(/^[~%]/, "./$&"))} with`;
  const block = docString(text, /\.(\w+)$/.exec(name)?.[1] ?? "");
  return block ? [`${step}:`, ...indented(block)] : [`${step} ${quoted(text)}`];
}

/** The words that every example's title starts with, up to its own description. */
function sharedTitle(examples: readonly ReportedExample[]): string {
  const groups = examples.map(({ full_description: full, description }) =>
    oneLine(examples.length === 1 ? full : full.slice(0, full.length - description.length)).split(" "),
  );
  const [first = []] = groups;
  const end = first.findIndex((word, index) => groups.some((words) => words[index] !== word));
  return first.slice(0, end < 0 ? undefined : end).join(" ");
}

/** A feature whose one scenario writes the files, runs the spec, and checks the table and the exit status. */
export function featureText(setup: Setup, { report, exitStatus }: SpecRun, { phrase, rows }: TableCheck): string {
  const title = oneLine(readableTitle(path.basename(setup.spec).replace(/(?:\.(?:spec|test))?\.\w+$/, "")));
  const givens = [...setup.files].map(([name, text]) => fileStep(name, text));
  const command = commandOf(setup);
  const steps = [
    ...givens.flatMap(([step, ...block], index) => [`${index === 0 ? "Given" : "And"} ${step}`, ...block]),
    `When I run ${/[`\n]/.test(command) ? quoted(command) : `\`${command}\``}`,
    `Then ${phrase}`,
    ...indented(tableLines(rows)),
    `And the exit status should be ${exitStatus}`,
  ];
  const scenario = [`Scenario: ${sharedTitle(report.examples) || title}`, ...indented(steps)];
  return [`Feature: ${title}`, "", ...indented(scenario), ""].join("\n");
}
