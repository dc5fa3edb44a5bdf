import { definitionsOf, shownPhrase } from "./language/definition";
import { topics } from "./topics";

/** One step, as the reference shows it. */
export interface Entry {
  readonly phrases: readonly string[];
  /** Markdown. */
  readonly meaning: string;
  readonly example: string;
}

/** How to read a phrase. */
export const NOTATION =
  "[x] is optional, a/b and (a b|c d) are alternatives, and a final colon takes a doc string or a table.";

/** The steps by topic, or those that mention every one of `words`, in any case. */
export function reference(words: readonly string[] = []): { title: string; entries: Entry[] }[] {
  const sections = Object.values(topics).map(({ title, steps }) => {
    const entries = steps
      .map((step) => ({ phrases: definitionsOf(step).map(shownPhrase), meaning: step.meaning, example: step.example }))
      .filter(({ phrases, meaning, example }) => {
        const text = [title, ...phrases, meaning, example].join("\n").toLowerCase();
        return words.every((word) => text.includes(word.toLowerCase()));
      });
    return { title, entries };
  });
  return sections.filter(({ entries }) => entries.length > 0);
}
