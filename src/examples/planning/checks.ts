// The examples of a page, as the process that reports them knows them.
import type { Block } from "../reading/block";
import type { PageBlock } from "../reading/page-blocks";
import type { ClaimComment } from "../reading/results";
import type { SessionCommand } from "../reading/session";
import type { PlannedCheck } from "./plan";

/** The flag without which a run does not check a claim. */
export type CheckFlag = "--unmarked" | "--types";

/** One example of a page. */
export interface Check extends PlannedCheck {
  /** The block that shows it. For what a block prints, that is the block marked `output`. */
  readonly block: Block;
  /** With `claim`, this finds it in a baseline. */
  readonly statement: string;
  readonly claim: string;
  readonly flags: readonly CheckFlag[];
  /** Where its claim is written, if it has one that an update can change. */
  readonly written?: { readonly comment: ClaimComment } | { readonly command: SessionCommand };
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Names a block by its first line that is no import or comment. */
export const nameOfBlock = ({ code }: Block): string =>
  code
    .split("\n")
    .map((line) => line.trim())
    .find((line) => line !== "" && !/^(?:import |\/\/)/.test(line)) ?? "a block";

/** The flags without which a block would not run. */
export const flagsToRun = ({ isUnmarked }: PageBlock): CheckFlag[] => (isUnmarked ? ["--unmarked"] : []);

/** The check of a result, or of a claim about a type. */
export function checkOfComment(
  id: string,
  block: Block,
  comment: ClaimComment,
  flags: readonly CheckFlag[] = [],
): Check {
  const { name, text, firstLine, statementLine, isMarked } = comment;
  return {
    id,
    name,
    line: block.line + firstLine,
    statementLine: block.line + statementLine,
    block,
    statement: name,
    claim: oneLine(text),
    flags: isMarked ? flags : [...flags, "--unmarked"],
    written: { comment },
  };
}

/** The check of what a command, or a block of code, prints. */
export function checkOfOutput(
  id: string,
  block: Block,
  command: SessionCommand,
  { name, flags }: Pick<Check, "name" | "flags">,
): Check {
  const claim = oneLine([...command.output, command.status === 0 ? "" : `[exit ${command.status}]`].join("\n"));
  return { id, name, line: block.line + command.firstLine, block, statement: name, claim, flags, written: { command } };
}

/** The check of a block as a whole. Any edit of the block makes it another check. */
export const checkOfBlock = (
  id: string,
  block: Block,
  { index = 0, flags }: { index?: number; flags: readonly CheckFlag[] },
): Check => ({
  id,
  name: nameOfBlock(block),
  line: block.line + index,
  block,
  statement: oneLine(block.code),
  claim: "",
  flags,
});

/** The part of a check that the process which runs it needs. */
export const planned = ({ id, name, line, statementLine }: Check): PlannedCheck => ({ id, name, line, statementLine });
