// The adapter for the streams of the first three releases, which recorded no facts. It makes facts from their own kinds
// of attachment, and guesses the rest from the wording that their steps had. Nothing here runs on a newer stream.
import { HOOK_NAME } from "../../common/formats/facts";
import type { DefinedCode } from "../model";
import type { StreamFormat } from "../stream-format";
import { decodeOldAttachment } from "./attachments";
import { withGuessedFacts } from "./guessed-facts";
import { withGuessedMatches } from "./guessed-matches";
import { guessArgument } from "./wording";

/** The third release only added a kind of attachment to those of the second. */
const SECOND_AND_THIRD: StreamFormat = { decode: decodeOldAttachment, completeFacts: withGuessedFacts, guessArgument };

const FIRST: StreamFormat = {
  ...SECOND_AND_THIRD,
  completeFacts: (steps) => withGuessedFacts(withGuessedMatches(steps)),
};

/**
 * The format of a stream that an old release wrote; `undefined` for any other stream. The hooks tell which release it was:
 * the first gave its `BeforeAll` hook no name, and the next two named it as they did their other hooks.
 */
export function oldFormat(hooks: readonly Pick<DefinedCode, "name" | "keyword">[]): StreamFormat | undefined {
  const ours = hooks.filter(({ name }) => name?.startsWith(HOOK_NAME));
  if (!ours.some(({ name }) => name === HOOK_NAME)) return undefined;
  const startHooks = ours.filter(({ keyword }) => keyword === "BeforeAll");
  if (startHooks.length === 0) return FIRST;
  return startHooks.every(({ name }) => name === HOOK_NAME) ? SECOND_AND_THIRD : undefined;
}
