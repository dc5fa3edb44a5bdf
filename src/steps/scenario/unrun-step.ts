import { showControls } from "../../workspace/display";
import { shownPhrase, type Definition, type Vocabulary } from "../language/definition";
import { nearMiss } from "../language/near-miss";
import { writtenStepOf } from "./gherkin";
import type { Plan } from "./plan";

function undefinedHelp(text: string, { defined, leftOut }: Vocabulary): string | undefined {
  const omitted = leftOut.find(({ definition }) => definition.pattern.test(text));
  if (omitted) {
    return (
      `This step is undefined, since dillspec's "${shownPhrase(omitted.definition)}" was omitted by the option ` +
      `"${omitted.option}" of register. Define the step yourself, or change that option.`
    );
  }
  const nearest = nearMiss(text, defined);
  if (!nearest) return undefined;
  return [
    "This step is undefined, but it is close to one of dillspec's.",
    `  written: ${text}`,
    `  nearest: ${nearest.text}`,
    `  It has ${nearest.differences.join(", and ")}.`,
  ].join("\n");
}

const clashHelp = (text: string, definition: Definition): string =>
  `The step "${text}" matches both a step of yours and dillspec's "${shownPhrase(definition)}". ` +
  'Reword yours, or leave ours out: load "dillspec/steps/register" in place of "dillspec/steps", ' +
  `and call register(cucumber, { omit: [${JSON.stringify(text)}] }).`;

/**
 * Help with the step at which Cucumber stopped a scenario, if that is one of ours that was left out, is close to
 * one, or is ambiguous with one. Of the steps after it, nothing tells a hook which are the user's own.
 */
export function helpWithUnrunStep(
  { current, source, isCutShort }: Plan,
  status: string | undefined,
  vocabulary: Vocabulary,
): string | undefined {
  if (!current || !source || isCutShort) return undefined;
  const { text } = current.written;
  const definition = vocabulary.defined.find(({ pattern }) => pattern.test(text));
  if (status !== (definition ? "AMBIGUOUS" : "UNDEFINED")) return undefined;
  const help = definition ? clashHelp(text, definition) : undefinedHelp(text, vocabulary);
  if (!help) return undefined;
  const location = [source.pickle.uri, writtenStepOf(source, current.written)?.location.line].filter(Boolean).join(":");
  return showControls(`${location}: ${help}`);
}
