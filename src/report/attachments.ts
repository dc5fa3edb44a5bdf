import type * as messages from "@cucumber/messages";
import { FACTS_MEDIA_TYPE, FACTS_VERSION, type AttachedFacts, type Fact } from "../common/formats/facts";
import { parseTranscript, TRANSCRIPT_MEDIA_TYPE } from "../common/formats/transcript";
import { decodedText, type Attachment } from "./model";
import { readFact } from "./read-fact";
import { LaterFormatError } from "./stream-error";
import { optionalText, text, wholeNumber } from "./validate";

/** What the steps attach for programs to read. It is never shown, whether or not this release knows the kind. */
const OUR_DATA = "application/x.dillspec.";

/** Reads the facts in one of our attachments, if it has any. */
export type FactDecoder = (attachment: Attachment) => AttachedFacts["facts"];

/** Reads the facts of today's format. */
export const decodeFacts: FactDecoder = (attachment) => {
  if (attachment.mediaType !== FACTS_MEDIA_TYPE) return [];
  const { version, facts } = JSON.parse(decodedText(attachment)) as AttachedFacts;
  if (wholeNumber(version) <= FACTS_VERSION) return facts;
  throw new LaterFormatError(
    `was written by a later release of dillspec, in format ${version}. This one reads formats up to ${FACTS_VERSION}`,
  );
};

/** An attachment without the ids of its step. */
export const readAttachment = ({ mediaType, body, contentEncoding, fileName }: messages.Attachment): Attachment => ({
  mediaType: text(mediaType),
  body: text(body),
  isBase64: String(contentEncoding) === "BASE64",
  fileName: optionalText(fileName),
});

/** One step's attachments, sorted into its facts and what is for people to read. */
export class StepAttachments {
  readonly facts: Fact[] = [];
  readonly others: Attachment[] = [];

  constructor(private readonly decode: FactDecoder) {}

  /** Takes the step's next attachment. Throws if it holds damaged facts. */
  add(message: messages.Attachment): void {
    const attachment = readAttachment(message);
    const transcript = attachment.mediaType === TRANSCRIPT_MEDIA_TYPE && parseTranscript(decodedText(attachment));
    if (transcript) this.addFacts([{ type: "command ran", ...transcript }]);
    else if (attachment.mediaType.startsWith(OUR_DATA)) this.addFacts(this.withTranscripts(this.decode(attachment)));
    else this.others.push(attachment);
  }

  private addFacts(facts: readonly Fact[]): void {
    this.facts.push(...facts.flatMap((fact) => readFact(fact) ?? []));
  }

  /** Completes each command among `facts` with its transcript, which came just before as a command with no details. */
  private withTranscripts(facts: AttachedFacts["facts"]): Fact[] {
    const count = facts.filter(({ type }) => type === "command ran").length;
    const bare = count > 0 ? this.facts.splice(-count) : [];
    return facts.map((fact) => {
      if (fact.type !== "command ran") return fact;
      const transcript = bare.shift();
      if (transcript?.type !== "command ran") throw new TypeError("a command has no transcript");
      return { ...fact, command: transcript.command, output: transcript.output, ending: transcript.ending };
    });
  }
}
