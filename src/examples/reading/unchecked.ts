// What a run leaves unchecked, and how it says so.
import { counted } from "../../common/text";
import { extensionOf } from "./block";
import type { PageBlock, Unchecked } from "./page-blocks";

const claimsIn = ({ results = 0, sessions = 0, types = 0 }: Unchecked = {}): number => results + sessions + types;

/** Whether this run checks anything in a block, or runs it for a later one. */
export const isChecked = (block: PageBlock): boolean =>
  block.kind === "code" ? block.runs || block.isCompiled || block.typeClaims.length > 0 : block.kind !== "plain";

/** Whether a reader may take a block for one that ran, though it did not. */
export const isLeftOut = (block: PageBlock): boolean =>
  !isChecked(block) &&
  block.fileName === undefined &&
  !block.flags.includes("output") &&
  (extensionOf(block.language) !== undefined || block.language === "console" || claimsIn(block.unchecked) > 0);

/** Why a block that is left out did not run. */
export function whyLeftOut({ flags, unchecked = {}, language }: PageBlock): string {
  if (flags.includes("skip")) return "It is marked skip.";
  if (unchecked.results || unchecked.sessions) return "Its claims are not marked, so only --unmarked checks them.";
  if (unchecked.types) return "Its claims are about types, so only --types checks them.";
  return extensionOf(language) ? "It has no result to check." : "It is not marked run.";
}

const total = (blocks: readonly PageBlock[], kind: keyof Unchecked): number =>
  blocks.reduce((sum, { unchecked }) => sum + (unchecked?.[kind] ?? 0), 0);

/** `57 results and 2 sessions that are not marked`; `undefined` if some blocks have none. */
export function describeUnmarked(blocks: readonly PageBlock[]): string | undefined {
  const [results, sessions] = [total(blocks, "results"), total(blocks, "sessions")];
  const parts = [results > 0 && counted(results, "result"), sessions > 0 && counted(sessions, "session")].filter(
    Boolean,
  );
  return parts.length === 0
    ? undefined
    : `${parts.join(" and ")} that ${results + sessions === 1 ? "is" : "are"} not marked`;
}

/** What a run says about the blocks and the claims that it did not check. */
export function notesOnUnchecked(blocks: readonly PageBlock[]): string[] {
  const withoutClaims = blocks.filter((block) => isLeftOut(block) && claimsIn(block.unchecked) === 0).length;
  const [unmarked, types] = [describeUnmarked(blocks), total(blocks, "types")];
  return [
    withoutClaims > 0 && `Left out ${counted(withoutClaims, "block")} with nothing to check, or marked skip.`,
    unmarked && `Not checked: ${unmarked}. To check them, add --unmarked.`,
    types > 0 && `Not checked: ${counted(types, "claim")} about types. To check them, add --types.`,
  ].filter((note) => typeof note === "string");
}
