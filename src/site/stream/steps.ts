import type * as messages from "@cucumber/messages";
import type { Query } from "@cucumber/query";
import type { StepResult } from "../../report/model";
import { STATUSES } from "../../report/status";
import { readAttachments } from "./attachments";
import { readArgument } from "../../report/gherkin";
import { known, optionalText, text } from "../../report/validate";

const SUPPORT_FOLDER = /(?:^|\/)features\/support\//;

/** Everything that a result says about its failure. */
export function messageOf({ message, exception }: Pick<messages.TestStepResult, "message" | "exception">): string {
  const whole = optionalText(message) ?? optionalText(exception?.stackTrace) ?? "";
  const cause = optionalText(exception?.message) ?? "";
  // Cucumber indents the cause where it repeats it.
  const squeezed = (each: string): string => each.replace(/\s+/g, "");
  return squeezed(whole).includes(squeezed(cause)) ? whole : `${cause}\n${whole}`.trimEnd();
}

function readStatus(result: messages.TestStepResult | undefined): Pick<StepResult, "status" | "message"> {
  if (!result) return { status: "not run" };
  const name = text(result.status);
  const status = STATUSES.find((each) => each === name.toLowerCase());
  const message = messageOf(result) || (status ? undefined : `Cucumber gave the status ${name}.`);
  return { status: status ?? "failed", message };
}

/** The steps and hooks of one attempt at a scenario, from the messages so far. */
export function readSteps(query: Query, started: messages.TestCaseStarted): StepResult[] {
  const { testSteps } = known(query.findTestCaseBy(started), "scenario");
  const ownSteps = new Set(query.findLineageBy(started)?.scenario?.steps);
  const results = new Map(query.findTestStepsFinishedBy(started).map((each) => [each.testStepId, each.testStepResult]));
  const firstStep = testSteps.findIndex(({ hookId }) => !hookId);
  const hasOurSteps = testSteps.some((step) => step.hookId && query.findHookBy(step)?.name?.startsWith("dillspec"));

  function supportFileOf(testStep: messages.TestStep): string | undefined {
    const uri = optionalText(query.findUnambiguousStepDefinitionBy(testStep)?.sourceReference.uri);
    const file = uri?.replaceAll("\\", "/") ?? "";
    return hasOurSteps && SUPPORT_FOLDER.test(file) ? file.slice(file.lastIndexOf("features/support/")) : undefined;
  }

  function readWritten(
    testStep: messages.TestStep,
    index: number,
  ): Pick<StepResult, "origin" | "keyword" | "text" | "line" | "snippet" | "supportFile"> {
    if (testStep.hookId) {
      const keyword = firstStep < 0 || index < firstStep ? "Before" : "After";
      return { origin: "hook", keyword, text: optionalText(query.findHookBy(testStep)?.name) || "hook" };
    }
    const step = known(query.findPickleStepBy(testStep), "step");
    const written = known(query.findStepBy(step), "step");
    return {
      origin: ownSteps.has(written) ? "scenario" : "background",
      keyword: written.keyword.trim(),
      text: text(step.text),
      line: written.location.line,
      supportFile: supportFileOf(testStep),
      ...readArgument(step.argument ?? {}),
      snippet: optionalText(query.findSuggestionsBy(step).at(-1)?.snippets[0]?.code),
    };
  }

  let commandCount = 0;
  return testSteps.map((testStep, index) => {
    // A step that never finished may have attachments too, and the query reads only these two ids.
    const ids = { testCaseStartedId: started.id, testStepId: testStep.id } as messages.TestStepFinished;
    const attached = readAttachments(query.findAttachmentsBy(ids), commandCount);
    commandCount += attached.commands.length;
    return { ...readWritten(testStep, index), ...readStatus(results.get(testStep.id)), ...attached };
  });
}
