import { describeWildcards, updatePattern } from "../../common/patterns/revise";
import { linesOfText, TextPattern } from "../../common/patterns/text-pattern";
import { counted } from "../../common/text";
import type { Block } from "../reading/block";
import { readSession } from "../reading/session";
import type { CommandOutcome } from "../sessions/run-session";
import type { BlockUpdate } from "./block-update";

type SessionBlock = Pick<Block, "line" | "code">;

function updateCommand(block: SessionBlock, { expected, output, status, context }: CommandOutcome): BlockUpdate {
  const line = block.line + expected.firstLine;
  if (status === undefined) return { line, reason: "the command did not run to its end" };
  if (status !== expected.status && (status === 126 || status === 127))
    return { line, reason: `a program did not start (exit status ${status})` };
  if (expected.status === 0 && status !== 0)
    return { line, reason: `the command now fails. If it should, write [exit ${status}] and update again` };

  const lines = block.code.split("\n");
  const written = lines.slice(expected.outputLine, expected.lastLine + (expected.status === 0 ? 1 : 0));
  const pattern = new TextPattern(written.map((each) => `${each}\n`).join(""), context);
  const update = pattern.matches(output) ? undefined : updatePattern(pattern, output, block.code);
  if (!update && !pattern.matches(output) && output !== "")
    return { line, reason: "no pattern is sure to fit the output" };
  const newOutput = update ? linesOfText(update.source) : output === "" && !pattern.matches("") ? [] : written;
  const added = [
    ...lines.slice(expected.firstLine, expected.outputLine),
    ...newOutput,
    ...(status === 0 ? [] : [`[exit ${status}]`]),
  ];

  const removed = lines.slice(expected.firstLine, expected.lastLine + 1);
  const reread = readSession(added.join("\n"));
  const readsBack =
    Array.isArray(reread) &&
    reread.length === 1 &&
    reread[0]?.command === expected.command &&
    reread[0].status === status;
  if (
    !readsBack ||
    added.join("\n") === removed.join("\n") ||
    added.some((each) => /(?!\t)\p{Cc}|\*\//u.test(each) && !lines.includes(each))
  )
    return { line, reason: "a session cannot hold the output" };
  const newStatus = status === expected.status ? "" : `, and its status, now ${status}`;
  const summary = `the output of \`${expected.command.split("\n")[0]}\`, now of ${counted(newOutput.length, "line")}${newStatus}`;
  return {
    line,
    removed,
    added,
    summary: summary + describeWildcards(update?.wildcards ?? []),
    wildcards: update?.wildcards,
  };
}

/** The updates for a session's commands that did not run as shown. */
export function updateSession(block: SessionBlock, outcomes: readonly CommandOutcome[]): BlockUpdate[] {
  const crash = outcomes.findIndex(
    ({ expected, status }) =>
      status !== 0 && status !== expected.status && (expected.status === 0 || status === undefined),
  );
  return outcomes.flatMap((outcome, index) => {
    if (outcome.failure === undefined) return [];
    if (crash === -1 || index <= crash) return updateCommand(block, outcome);
    return {
      line: block.line + outcome.expected.firstLine,
      reason: "an earlier command failed, so the output may be wrong",
    };
  });
}
