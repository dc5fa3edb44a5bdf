import type { Attachment } from "@cucumber/messages";
import { EXAMPLES_MEDIA_TYPE, type RunBlock } from "../common/formats/examples";
import {
  parseTranscript,
  TRANSCRIPT_DETAILS_MEDIA_TYPE,
  TRANSCRIPT_MEDIA_TYPE,
  type Transcript,
  type TranscriptDetails,
} from "../common/formats/transcript";
import { showTranscript } from "../workspace/display";
import type { Place } from "./places";
import type { StepRun } from "./run";

const LABELS = ["Warning", "Note"] as const;
const NOTE_TYPES = /^text\/(?:plain|uri-list|x\.cucumber\.log\+plain)(?:;|$)/;
/** Our transcripts, and our data for the site and the updater. */
const OWN_TYPES = /^\w+\/x\.dillspec\./;

/** A command that a scenario ran. */
export interface Command {
  readonly transcript: Transcript;
  /** The index of the step or hook during which it ended. */
  readonly stepIndex: number;
  details?: TranscriptDetails;
}

const textOf = ({ body, contentEncoding }: Attachment): string =>
  String(contentEncoding) === "BASE64" ? Buffer.from(body, "base64").toString() : body;

const startsWith = (label: string, attachment: Attachment): boolean =>
  attachment.mediaType === "text/plain" && textOf(attachment).startsWith(`${label}: `);

/** The texts that a step attached after `Warning: ` or `Note: `, without that label. They show even if it passed. */
export const labelledOf = ({ attachments }: StepRun, label: (typeof LABELS)[number]): string[] =>
  attachments.filter((each) => startsWith(label, each)).map((each) => textOf(each).slice(label.length + 2));

/** What else a step attached for people to read. Anything but plain text is only named. */
export function notesOf({ attachments }: StepRun): string[] {
  return attachments
    .filter(
      (attachment) => !OWN_TYPES.test(attachment.mediaType) && !LABELS.some((label) => startsWith(label, attachment)),
    )
    .map((attachment) => {
      const { mediaType, fileName } = attachment;
      if (NOTE_TYPES.test(mediaType)) return textOf(attachment);
      return `Attached to the report: ${fileName ? `${fileName} (${mediaType})` : mediaType}`;
    });
}

function readJson<Data>(attachment: Attachment): Data | undefined {
  try {
    return JSON.parse(textOf(attachment)) as Data;
  } catch {
    // The log is complete without our data, which only groups and places failures.
    return undefined;
  }
}

/** An example in a README or a doc comment that does not hold. */
export interface FailedExample {
  readonly place: Place;
  readonly message: string;
}

/** The failed examples of the project's files that a step ran. */
export function failedExamplesOf({ attachments }: StepRun): FailedExample[] {
  const blocks = attachments.flatMap(
    (each) => (each.mediaType === EXAMPLES_MEDIA_TYPE && readJson<RunBlock[]>(each)) || [],
  );
  return blocks.flatMap(({ file, line, results, failure }) =>
    [{ firstLine: 0, failure }, ...results].flatMap(({ firstLine, failure: message }) =>
      file && message ? { place: { file, line: line + firstLine }, message } : [],
    ),
  );
}

/** The commands of some steps, in the order in which they ended. */
export function commandsOf(steps: readonly StepRun[]): Command[] {
  const commands: Command[] = [];
  for (const [stepIndex, { attachments }] of steps.entries()) {
    for (const attachment of attachments) {
      const transcript = attachment.mediaType === TRANSCRIPT_MEDIA_TYPE && parseTranscript(textOf(attachment));
      const last = commands.at(-1);
      if (transcript) commands.push({ transcript, stepIndex });
      else if (last && attachment.mediaType === TRANSCRIPT_DETAILS_MEDIA_TYPE) last.details = readJson(attachment);
    }
  }
  return commands;
}

/** `text` without the transcripts of `commands`, for where they have been shown already. */
export const withoutTranscripts = (text: string, commands: readonly Command[]): string =>
  commands.reduce((rest, { transcript }) => rest.replace(`\n${showTranscript(transcript)}`, ""), text).trimEnd();
