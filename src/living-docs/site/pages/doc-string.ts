import { highlight, splitLines } from "../markup/highlight";
import { markup, preformatted, type Content, type Html } from "../markup/html";
import type { GherkinStep } from "../model";
import { fileNameOf, type ShownExample, type SpecFileRun } from "../output/examples";
import { withTilde } from "../output/workspace-path";
import { counted, worst } from "../status";
import { totals } from "./badges";

const MOST_MESSAGE_LINES = 8;
const MOST_MESSAGES_A_LINE = 3;
const TAB_SIZE = 4;

const indentOf = (line: string): number =>
  (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("\t", " ".repeat(TAB_SIZE)).length;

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

/** The sign in the margin of a line that declares examples. It leads to the first of them that the output tells of. */
function renderSign(examples: readonly ShownExample[]): Html {
  const status = worst(examples.map((example) => example.status));
  const label = examples.map((example) => `${example.status}: ${example.description}`).join("\n");
  const anchor = examples.find((example) => example.status === status && example.entry)?.entry?.anchor;
  return anchor
    ? markup`<a class="sign" href="#${anchor}" title="${label}" aria-label="${label}"></a>`
    : markup`<span class="sign" role="img" title="${label}" aria-label="${label}"></span>`;
}

/** Why an example failed or is pending, under its code. */
function renderReason({ status, message, entry }: ShownExample, indent: number): Html {
  const lines = (message.trim() || status).split("\n").filter((line) => line.trim() !== "");
  // Nothing is cut unless the output has the rest.
  const shown = entry && lines.length > MOST_MESSAGE_LINES ? [...lines.slice(0, MOST_MESSAGE_LINES - 1), "…"] : lines;
  const attributes = markup`class="reason" data-status="${status}" style="--indent:${indent}"`;
  return entry
    ? markup`<a ${attributes} href="#${entry.anchor}">${shown.join("\n")}</a>`
    : markup`<span ${attributes}>${shown.join("\n")}</span>`;
}

/** Each line is a block, so that a long one can wrap under its own indentation, and an example's can be marked. */
function renderLines(text: string, code: Html, examples: readonly ShownExample[]): Content {
  const lines = text.split("\n");
  const declaredAt = lines.map((): ShownExample[] => []);
  for (const example of examples) declaredAt[(example.line ?? 0) - 1]?.push(example);
  const statusAt: (string | undefined)[] = [];
  const reasonsAt = lines.map((): Content[] => []);
  for (const [first, declared] of declaredAt.entries()) {
    if (declared.length === 0) continue;
    const last = lastLineOf(lines, first);
    const status = worst(declared.map((example) => example.status));
    for (let index = first; index <= last; index++) statusAt[index] = status;
    const troubled = declared.filter((example) => example.status !== "passed");
    const indent = indentOf(lines[first] ?? "");
    const more = troubled.length - MOST_MESSAGES_A_LINE;
    reasonsAt[last]?.push(
      troubled.slice(0, MOST_MESSAGES_A_LINE).map((example) => renderReason(example, indent)),
      more > 0 &&
        markup`<span class="reason" data-status="${status}" style="--indent:${indent}">and ${counted(more, "more example")}</span>`,
    );
  }
  return splitLines(code).map((line, index) => {
    const [declared = [], status, indent] = [declaredAt[index], statusAt[index], indentOf(lines[index] ?? "")];
    const attributes = [indent > 0 && markup` style="--indent:${indent}"`, status && markup` data-status="${status}"`];
    const sign = declared.length > 0 && renderSign(declared);
    return markup`<span class="line"${attributes}>${sign}${line}${"\n"}</span>${reasonsAt[index]}`;
  });
}

function highlighted(step: GherkinStep, content: string): Html {
  const fileName = fileNameOf(step);
  const script = /^I run the following (?:commands|script)(?::| with| in)/.test(step.text) ? "bash" : undefined;
  const interpreter = /^#!(?:\S*\/env +|\S*\/)(\w+)/.exec(content)?.[1]?.replace(/^node$/, "js");
  const extension = fileName?.includes(".") ? fileName : undefined;
  return highlight(content, step.docString?.mediaType, extension, interpreter, script);
}

/** A step's doc string. With `run`, it is a spec file, and each example shows what became of it. */
export function renderDocString(step: GherkinStep, run?: SpecFileRun): Content {
  if (!step.docString) return undefined;
  const { content } = step.docString;
  const code = highlighted(step, content);
  const fileName = fileNameOf(step);
  const results =
    run &&
    markup`
      <span class="tally" title="As run by ${withTilde(run.command.command, run.command.workspace)}">
        ${totals(run.examples.map(({ status }) => status))}
      </span>`;
  const caption = fileName !== undefined && markup`<figcaption><span>${fileName}</span>${results}</figcaption>`;
  // Plain text may be a table or a diff, which wrapping would scramble.
  const isCode = run !== undefined || code.markup.includes("<span");
  const className = run ? "code lines spec" : isCode ? "code lines" : "code";
  const body = preformatted(className, isCode ? renderLines(content, code, run?.examples ?? []) : code);
  return markup`<figure class="file">${caption}${body}</figure>`;
}
