import type { Match } from "../../common/formats/matches";
import type { StepResult } from "../../report/model";

/** A stretch of output that a step expected. The step's cell carries the same id. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly id: number;
}

/** What a scenario's checks found, numbered so that a cell and its place in the output can point at each other. */
export interface Marking {
  readonly idOf: ReadonlyMap<Match, number>;
  /** By the command's index. */
  readonly marksOf: ReadonlyMap<number, readonly Mark[]>;
}

/** Numbers the matches of a scenario's steps, and sorts their spans by command. */
export function markOutput(steps: readonly StepResult[]): Marking {
  const shown = steps.flatMap(({ matches }) => matches).filter(({ spans }) => spans.length > 0);
  const idOf = new Map(shown.map((match, index) => [match, index + 1]));
  const marksOf = new Map<number, Mark[]>();
  for (const [{ spans }, id] of idOf) {
    for (const { command, start, end } of spans) {
      const marks = marksOf.get(command) ?? [];
      marks.push({ start, end, id });
      marksOf.set(command, marks);
    }
  }
  return { idOf, marksOf };
}
