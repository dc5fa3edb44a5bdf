import type { CompilerError } from "../../common/formats/facts";
import { counted } from "../../common/text";
import { highlight, languageOf } from "../markup/highlight";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { GherkinStep } from "../../report/model";
import type { ShownExample, SpecFileRun } from "../output/spec-files";
import { tally, worst } from "../../report/status";
import { badge } from "./badges";
import { indentOf, marginSign, renderCode, type Annotation, type Note } from "./code";

const MOST_MESSAGE_LINES = 8;
const MOST_MESSAGES_A_LINE = 3;

/** What later steps found out about the file that a doc string holds. */
export interface FileResults {
  readonly specRun?: SpecFileRun;
  readonly typeErrors?: readonly CompilerError[];
}

/** The last line of the statement that starts at `first`, as far as its indentation tells. */
function lastLineOf(lines: readonly string[], first: number): number {
  const depth = indentOf(lines[first] ?? "");
  let last = first;
  for (let index = first + 1; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (line.trim() === "") continue;
    if (indentOf(line) < depth || (indentOf(line) === depth && !/^\s*[)\]}]/.test(line))) break;
    last = index;
  }
  return last;
}

/** Why an example failed or is pending. */
function noteOf({ status, message, entry }: ShownExample, { expectsFailures }: SpecFileRun): Note {
  const lines = (message.trim() || status).split("\n").filter((line) => line.trim() !== "");
  // Nothing is cut unless the output has the rest.
  const shown = entry && lines.length > MOST_MESSAGE_LINES ? [...lines.slice(0, MOST_MESSAGE_LINES - 1), "…"] : lines;
  const label = status === "failed" && expectsFailures ? "Expected to fail" : undefined;
  return { status, text: shown.join("\n"), label, anchor: entry?.anchor };
}

/** One annotation for each line that declares examples. Its sign links to the first of them that the output lists. */
function annotateExamples(lines: readonly string[], run: SpecFileRun): Annotation[] {
  return lines.flatMap((_, first) => {
    const examples = run.examples.filter(({ line }) => line === first + 1);
    const status = worst(examples.map((example) => example.status));
    if (status === undefined) return [];
    const label = examples.map((example) => `${example.status}: ${example.description}`).join("\n");
    const anchor = examples.find((example) => example.status === status && example.entry)?.entry?.anchor;
    const notes = examples.flatMap((example) => (example.status === "passed" ? [] : noteOf(example, run)));
    const more = notes.splice(MOST_MESSAGES_A_LINE).length;
    if (more > 0) notes.push({ status, text: `and ${counted(more, "more example")}` });
    return { first, last: lastLineOf(lines, first), status, sign: marginSign(label, anchor), notes };
  });
}

function annotateTypeError({ line, message }: CompilerError): Annotation {
  const note: Note = { status: "failed", text: message, label: "Type error" };
  return { first: line - 1, last: line - 1, status: "failed", sign: marginSign("type error"), notes: [note] };
}

/** The number of examples with each status. */
export function exampleTotals(runs: readonly SpecFileRun[]): Html[] {
  const expectsFailures = runs.every(
    (run) => run.expectsFailures || run.examples.every((it) => it.status !== "failed"),
  );
  return tally(runs.flatMap(({ examples }) => examples.map(({ status }) => status))).map(([status, count]) =>
    badge(status, `${count} ${status}${status === "failed" && expectsFailures ? " as expected" : ""}`),
  );
}

const fileNameOf = ({ argument }: GherkinStep): string | undefined =>
  argument?.kind === "file" ? argument.name : undefined;

function languageOfDocString(step: GherkinStep, content: string): string | undefined {
  const fileName = fileNameOf(step);
  const script = step.argument?.kind === "script" ? "bash" : undefined;
  const interpreter = /^#!(?:\S*\/env +|\S*\/)(\w+)/.exec(content)?.[1]?.replace(/^node$/, "js");
  const extension = fileName?.includes(".") ? fileName : undefined;
  return languageOf(step.docString?.mediaType, extension, interpreter, script);
}

/** A step's doc string, with the result of each example in it and each type error under its line. */
export function renderDocString(step: GherkinStep, { specRun, typeErrors = [] }: FileResults = {}): Content {
  if (!step.docString) return undefined;
  const { content } = step.docString;
  const language = languageOfDocString(step, content);
  const code = highlight(content, language);
  const fileName = fileNameOf(step);
  const totals =
    specRun &&
    markup`<span class="tally" title="As run by ${specRun.command.command}">${exampleTotals([specRun])}</span>`;
  const caption = fileName !== undefined && markup`<figcaption><span>${fileName}</span>${totals}</figcaption>`;
  const annotations = [
    ...(specRun ? annotateExamples(content.split("\n"), specRun) : []),
    ...typeErrors.map(annotateTypeError),
  ];
  // Plain text may be a table or a diff, which wrapping would scramble.
  const isCode = annotations.length > 0 || code.markup.includes("<span");
  const body = isCode ? renderCode(content, code, annotations) : preformatted("code", code);
  return markup`<figure class="file" data-language="${language}">${caption}${body}</figure>`;
}
