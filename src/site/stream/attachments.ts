import type * as messages from "@cucumber/messages";
import { EXAMPLES_MEDIA_TYPE, type RunBlock } from "../../common/formats/examples";
import { MATCHES_MEDIA_TYPE, type Match } from "../../common/formats/matches";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import {
  parseTranscript,
  TRANSCRIPT_DETAILS_MEDIA_TYPE,
  TRANSCRIPT_MEDIA_TYPE,
  type TranscriptDetails,
} from "../../common/formats/transcript";
import { TYPE_ERRORS_MEDIA_TYPE, type CompilerError } from "../../common/formats/type-errors";
import { plainText } from "../../workspace/display";
import { decodedText, type Attachment, type CommandRun, type StepResult } from "../../report/model";
import { optionalText, text, wholeNumber } from "../../report/validate";

/** What the steps attach for programs to read. A reader never sees it, whether or not the site knows the kind. */
const OWN_DATA = "application/x.dillspec.";
/** What the steps attach for whoever debugs a failure in the terminal. A page has the commands, and no workspace. */
const OWN_NOTE = /^(?:The scenario's commands:\n|The workspace is kept at )/;

function readExample({ description, status, message, file, line }: ExampleResult): ExampleResult {
  if (!["passed", "failed", "pending"].includes(status)) throw new TypeError("an example has no known status");
  return {
    description: text(description),
    status,
    message: text(message),
    file: optionalText(file)?.replaceAll("\\", "/"),
    line: line && wholeNumber(line),
  };
}

const readResults = (results: SpecResults): SpecResults => ({
  ...results,
  errors: results.errors.map(text),
  examples: results.examples.map(readExample),
});

function readDetails(json: string, command: CommandRun): CommandRun {
  const { index = command.index, colored, workspace, terminal, results } = JSON.parse(json) as TranscriptDetails;
  return {
    ...command,
    index: wholeNumber(index),
    colored: optionalText(colored),
    workspace: optionalText(workspace),
    terminal: terminal && { columns: wholeNumber(terminal.columns), rows: wholeNumber(terminal.rows) },
    results: results && readResults(results),
  };
}

function readMatches(json: string): Match[] {
  return (JSON.parse(json) as Match[]).map(({ cell, isFound, spans }) => ({
    cell: cell && { row: wholeNumber(cell.row), column: wholeNumber(cell.column) },
    isFound: Boolean(isFound),
    spans: spans.map((span) => ({
      command: wholeNumber(span.command),
      start: wholeNumber(span.start),
      end: wholeNumber(span.end),
    })),
  }));
}

function readBlocks(json: string): RunBlock[] {
  const readFailure = (failure: unknown): string | undefined => optionalText(failure) && plainText(text(failure));
  return (JSON.parse(json) as RunBlock[]).map(({ file, line, kind, code, results, failure }) => ({
    file: optionalText(file),
    line: wholeNumber(line),
    kind: kind === "session" ? kind : "code",
    code: text(code),
    results: results.map((result) => ({
      firstLine: wholeNumber(result.firstLine),
      lastLine: wholeNumber(result.lastLine),
      failure: readFailure(result.failure),
    })),
    failure: readFailure(failure),
  }));
}

function readTypeErrors(json: string): CompilerError[] {
  return (JSON.parse(json) as CompilerError[]).map(({ file, line, message }) => ({
    file: text(file),
    line: wholeNumber(line),
    message: text(message),
  }));
}

/** Sorts one step's attachments by what the site does with them. `firstIndex` counts the commands of earlier steps. */
export function readAttachments(
  attached: readonly messages.Attachment[],
  firstIndex: number,
): Pick<StepResult, "commands" | "matches" | "blocks" | "typeErrors" | "attachments"> {
  const commands: CommandRun[] = [];
  const matches: Match[] = [];
  const blocks: RunBlock[] = [];
  const typeErrors: CompilerError[] = [];
  const attachments: Attachment[] = [];
  for (const { mediaType, body, contentEncoding, fileName } of attached) {
    const attachment = {
      mediaType: text(mediaType),
      body: text(body),
      isBase64: String(contentEncoding) === "BASE64",
      fileName: optionalText(fileName),
    };
    const transcript = mediaType === TRANSCRIPT_MEDIA_TYPE && parseTranscript(decodedText(attachment));
    const last = commands.at(-1);
    if (transcript) {
      commands.push({ ...transcript, output: plainText(transcript.output), index: firstIndex + commands.length });
    } else if (mediaType === TRANSCRIPT_DETAILS_MEDIA_TYPE && last) {
      commands.splice(-1, 1, readDetails(decodedText(attachment), last));
    } else if (mediaType === MATCHES_MEDIA_TYPE) matches.push(...readMatches(decodedText(attachment)));
    else if (mediaType === EXAMPLES_MEDIA_TYPE) blocks.push(...readBlocks(decodedText(attachment)));
    else if (mediaType === TYPE_ERRORS_MEDIA_TYPE) typeErrors.push(...readTypeErrors(decodedText(attachment)));
    else if (!mediaType.startsWith(OWN_DATA) && !OWN_NOTE.test(body)) attachments.push(attachment);
  }
  return { commands, matches, blocks, typeErrors, attachments };
}
