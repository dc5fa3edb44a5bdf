import type { Fact, StepArgument } from "../common/formats/facts";
import { decodeFacts, type FactDecoder } from "./attachments";
import type { GherkinStep, StepResult } from "./model";

/** A step or a hook that ran, and the facts that its attachments held. */
export interface RecordedStep extends GherkinStep, Pick<StepResult, "origin" | "status" | "message"> {
  readonly facts: readonly Fact[];
}

/** How the facts of a stream are read. It depends on the release of dillspec that wrote the stream. */
export interface StreamFormat {
  readonly decode: FactDecoder;
  /** Adds the facts that the release did not record to the steps of one scenario. */
  completeFacts<Step extends RecordedStep>(steps: readonly Step[]): readonly Step[];
  /** What the doc string or the table of a step holds, for a release whose steps did not declare that. */
  guessArgument(step: GherkinStep): StepArgument | undefined;
}

/** Today's steps record every fact, so nothing is guessed. */
export const CURRENT_FORMAT: StreamFormat = {
  decode: decodeFacts,
  completeFacts: (steps) => steps,
  guessArgument: () => undefined,
};
