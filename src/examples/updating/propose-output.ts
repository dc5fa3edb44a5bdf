import { literalSource } from "../../common/patterns/revise";
import { linesOfText, TextPattern, type PatternContext } from "../../common/patterns/text-pattern";
import type { Proposal } from "../planning/plan";
import { asText } from "../sessions/output-failure";
import type { CommandOutcome } from "../sessions/run-session";

/** The new lines of a pattern for some output, each with its newline. Wildcards that still hold stay. */
export function proposeOutput(lines: readonly string[], output: string, context: PatternContext): Proposal {
  const shown = lines.slice(0, lines.findLastIndex((line) => line.trim() !== "") + 1);
  const pattern = new TextPattern(asText(shown), context);
  if (output === "") return { text: "" };
  const source = pattern.matches(output) ? asText(shown) : literalSource(pattern, output);
  if (source === undefined) return { reason: "no pattern is sure to fit the output" };
  const added = linesOfText(source);
  const hasControls = added.some((line) => /(?!\t)\p{Cc}/u.test(line) && !shown.includes(line));
  return hasControls ? { reason: "the output has control characters" } : { text: asText(added) };
}

const hasCrashed = ({ expected, status }: CommandOutcome): boolean =>
  status !== 0 && status !== expected.status && (expected.status === 0 || status === undefined);

/** The new output and exit status of the last of a session's commands so far. */
export function proposeCommand(outcomes: readonly CommandOutcome[]): Proposal {
  const { expected, output, status, context } = outcomes.at(-1) as CommandOutcome;
  if (outcomes.slice(0, -1).some(hasCrashed))
    return { reason: "an earlier command failed, so the output may be wrong" };
  if (status === undefined) return { reason: "the command did not run to its end" };
  if (status !== expected.status && (status === 126 || status === 127))
    return { reason: `a program did not start (exit status ${status})` };
  if (expected.status === 0 && status !== 0)
    return { reason: `the command now fails. If it should, write [exit ${status}] and update again` };
  const proposal = proposeOutput(expected.output, output, context);
  return "text" in proposal && status !== 0 ? { text: `${proposal.text}[exit ${status}]\n` } : proposal;
}
