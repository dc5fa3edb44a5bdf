import type { AttachedFacts } from "../../common/formats/facts";
import type { FactDecoder } from "../attachments";
import { decodedText } from "../model";

/** For each old media type, the fact that its JSON stands for. The reader checks the fields afterwards. */
const FACT_MAKERS: Readonly<Record<string, (data: never) => AttachedFacts["facts"][number]>> = {
  "application/x.dillspec.transcript-details+json": (details: object) => ({ ...details, type: "command ran" }),
  "application/x.dillspec.matches+json": (matches) => ({ type: "text matched", matches }),
  "application/x.dillspec.examples+json": (blocks) => ({ type: "examples ran", blocks }),
  "application/x.dillspec.type-errors+json": (errors) => ({ type: "types checked", errors }),
};

/** Reads an attachment of an old release. Their proposed edits are left out, since only a live run makes updates. */
export const decodeOldAttachment: FactDecoder = (attachment) => {
  const makeFact = FACT_MAKERS[attachment.mediaType];
  return makeFact ? [makeFact(JSON.parse(decodedText(attachment)) as never)] : [];
};
