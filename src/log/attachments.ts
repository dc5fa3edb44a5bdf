import { decodedText, type Attachment, type CommandRun, type StepResult } from "../report/model";
import { showTranscript } from "../workspace/display";

const LABELS = ["Warning", "Note"] as const;
const NOTE_TYPES = /^text\/(?:plain|uri-list|x\.cucumber\.log\+plain)(?:;|$)/;

const hasLabel = (label: string, attachment: Attachment): boolean =>
  attachment.mediaType === "text/plain" && decodedText(attachment).startsWith(`${label}: `);

/** The texts that a step attached after `Warning: ` or `Note: `, without that label. They show even if it passed. */
export const labelledTexts = ({ attachments }: StepResult, label: (typeof LABELS)[number]): string[] =>
  attachments.filter((each) => hasLabel(label, each)).map((each) => decodedText(each).slice(label.length + 2));

/** What else a step attached for people to read. Anything but plain text is only named. */
export function unlabelledTexts({ attachments }: StepResult): string[] {
  return attachments
    .filter((attachment) => !LABELS.some((label) => hasLabel(label, attachment)))
    .map((attachment) => {
      const { mediaType, fileName } = attachment;
      if (NOTE_TYPES.test(mediaType)) return decodedText(attachment);
      return `Attached to the report: ${fileName ? `${fileName} (${mediaType})` : mediaType}`;
    });
}

/** `text` without the transcripts of `commands`, for where they have been shown already. */
export const withoutTranscripts = (text: string, commands: readonly CommandRun[]): string =>
  commands.reduce((rest, command) => rest.replace(`\n${showTranscript(command)}`, ""), text).trimEnd();
