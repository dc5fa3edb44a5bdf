import { posix } from "node:path";
import { factsOfType, type Fact } from "../../common/formats/facts";
import type { RecordedStep } from "../stream-format";
import { changedFile, enteredFolder, expectsFailure, guessArgument } from "./wording";

/** A path that a step gives, from the workspace. */
const pathFrom = (folder: string, name: string): string =>
  /^~(?:\/|$)/.test(name) ? posix.join(".", name.slice(1)) : posix.join(folder, name);

/** A scenario's steps, with the facts about files, arguments and checked outcomes that no old release recorded. */
export function withGuessedFacts<Step extends RecordedStep>(steps: readonly Step[]): Step[] {
  const firstStep = steps.findIndex(({ origin }) => origin !== "hook");
  let [folder, commandCount, lastCommand] = [".", 0, -1];
  return steps.map((step, index) => {
    const facts: Fact[] = [...step.facts];
    const [argument, entered, changed] = [guessArgument(step), enteredFolder(step), changedFile(step)];
    if (argument) facts.push({ type: "argument declared", step: index - firstStep, argument });
    if (entered !== undefined) folder = pathFrom(folder, entered);
    if (changed !== undefined) {
      const path = pathFrom(folder, changed);
      facts.push({ type: "file changed", path, commandsBefore: commandCount, holdsDocString: Boolean(step.docString) });
    }
    for (const command of factsOfType(step.facts, "command ran")) {
      lastCommand = command.index ?? commandCount;
      commandCount++;
    }
    if (lastCommand >= 0 && step.status === "passed" && expectsFailure(step)) {
      facts.push({ type: "outcome checked", command: lastCommand });
    }
    return { ...step, facts };
  });
}
