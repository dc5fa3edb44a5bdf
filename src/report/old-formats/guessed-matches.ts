// The first release attached transcripts, but did not say what a check had found in them. For its streams,
// the marks are guessed from the texts that the steps hold.
import { QUOTED, unquote } from "../../common/escapes";
import { factsOfType } from "../../common/formats/facts";
import type { Match, Span } from "../../common/formats/matches";
import type { CommandRun } from "../model";
import type { RecordedStep } from "../stream-format";

const QUOTATIONS = new RegExp(`${QUOTED}|\`[^\`]*\``, "g");
const CHECKING_WORD = /\b(?:should|contains?)\b/;
/** The step denies its text, looks for it elsewhere, or reads it as a pattern. */
const DISQUALIFYING_WORD = /\b(?:not|no|none|never|files?|directory|directories|match|regexp?)\b|n't\b/;

type Sought = Pick<Match, "cell"> & { readonly text: string };

function textsOf({ text, table, docString }: RecordedStep): Sought[] {
  if (table) return table.flatMap((cells, row) => cells.map((cell, column) => ({ text: cell, cell: { row, column } })));
  if (docString) return [{ text: docString.content }];
  const quoted = text.match(QUOTATIONS)?.at(-1);
  if (quoted === undefined) return (/\d+ \p{L}.*/u.exec(text) ?? []).map((counts) => ({ text: counts }));
  return quoted.startsWith("`") ? [] : [{ text: unquote(quoted) }];
}

/** Where the text first starts a word, or else where it first stands at all. */
function spanIn({ output, index }: CommandRun, text: string): Span | undefined {
  const first = output.indexOf(text);
  let start = first;
  while (start > 0 && /\w/.test(output.charAt(start - 1))) start = output.indexOf(text, start + 1);
  if (start < 0) start = first;
  return start < 0 ? undefined : { command: index, start, end: start + text.length };
}

function guess(step: RecordedStep, commands: readonly CommandRun[]): Match[] {
  const words = step.text.replace(QUOTATIONS, "");
  if (commands.length === 0 || !CHECKING_WORD.test(words) || DISQUALIFYING_WORD.test(words)) return [];
  const matches = textsOf(step)
    .filter(({ text }) => text.trim() !== "")
    .map(({ text, cell }) => {
      const spans = commands.flatMap((command) => spanIn(command, text) ?? []).slice(0, 1);
      return { text, cell, spans, isFound: spans.length > 0 };
    });
  if (step.status === "passed") return matches.filter(({ isFound }) => isFound);
  // A failure counts only if it is about a text that the output lacks.
  return matches.some(({ text, isFound }) => !isFound && step.message?.includes(text)) ? matches : [];
}

/** A scenario's steps, each with the matches that it probably found. */
export function withGuessedMatches<Step extends RecordedStep>(steps: readonly Step[]): Step[] {
  let commandCount = 0;
  const commandsByStep = steps.map(({ facts }) =>
    factsOfType(facts, "command ran").map((run) => ({ ...run, index: commandCount++ })),
  );
  return steps.map((step, index) => {
    const earlier = commandsByStep.slice(0, index + 1).flat();
    // A command in the background is reported when it ends, which may be after its checks.
    const later = step.status === "passed" ? commandsByStep.slice(index + 1).flat() : [];
    const matches = guess(step, [...earlier.reverse(), ...later]);
    return { ...step, facts: [...step.facts, { type: "text matched", matches }] };
  });
}
