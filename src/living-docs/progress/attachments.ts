import type { Attachment } from "@cucumber/messages";
import {
  parseTranscript,
  TRANSCRIPT_DETAILS_MEDIA_TYPE,
  TRANSCRIPT_MEDIA_TYPE,
  type Transcript,
  type TranscriptDetails,
} from "../../common/formats/transcript";
import type { StepRun } from "./run";

const WARNING = "Warning: ";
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

const isWarning = (attachment: Attachment): boolean =>
  attachment.mediaType === "text/plain" && textOf(attachment).startsWith(WARNING);

/** The warnings that a step attached, without their prefix. */
export const warningsOf = ({ attachments }: StepRun): string[] =>
  attachments.filter(isWarning).map((attachment) => textOf(attachment).slice(WARNING.length));

/** What else a step attached for people to read. Anything but plain text is only named. */
export function notesOf({ attachments }: StepRun): string[] {
  return attachments
    .filter((attachment) => !OWN_TYPES.test(attachment.mediaType) && !isWarning(attachment))
    .map((attachment) => {
      const { mediaType, fileName } = attachment;
      if (NOTE_TYPES.test(mediaType)) return textOf(attachment);
      return `Attached to the report: ${fileName ? `${fileName} (${mediaType})` : mediaType}`;
    });
}

function readDetails(attachment: Attachment): TranscriptDetails | undefined {
  try {
    return JSON.parse(textOf(attachment)) as TranscriptDetails;
  } catch {
    // The details only help to group failures.
    return undefined;
  }
}

/** The commands of some steps, in the order in which they ended. */
export function commandsOf(steps: readonly StepRun[]): Command[] {
  const commands: Command[] = [];
  for (const [stepIndex, { attachments }] of steps.entries()) {
    for (const attachment of attachments) {
      const transcript = attachment.mediaType === TRANSCRIPT_MEDIA_TYPE && parseTranscript(textOf(attachment));
      const last = commands.at(-1);
      if (transcript) commands.push({ transcript, stepIndex });
      else if (last && attachment.mediaType === TRANSCRIPT_DETAILS_MEDIA_TYPE) last.details = readDetails(attachment);
    }
  }
  return commands;
}
