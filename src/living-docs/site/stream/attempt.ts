import type * as messages from "@cucumber/messages";
import { STALE_STEP_MEDIA_TYPE } from "../../../common/formats/update";
import type { Attachment, FeatureRun, Outcome, StepOutcome } from "../model";
import { STATUSES, worst, type Status } from "../status";
import { known, optionalText, text } from "./checks";

export type PlannedStep = Omit<StepOutcome, keyof Progress | "snippet"> & { snippet?: string };

/** A scenario that the run means to execute, and where its outcome goes. */
export interface Plan {
  readonly featureRun: FeatureRun;
  readonly line: number;
  /** By test step id, in order. */
  readonly steps: ReadonlyMap<string, PlannedStep>;
  readonly retried: string[];
}

interface Progress {
  status: Status;
  message?: string;
  readonly attachments: Attachment[];
}

/** Everything that a result says about its failure. */
export function messageOf({ message, exception }: Pick<messages.TestStepResult, "message" | "exception">): string {
  const whole = optionalText(message) ?? optionalText(exception?.stackTrace) ?? "";
  const cause = optionalText(exception?.message) ?? "";
  // Cucumber indents the cause where it repeats it.
  const squeezed = (each: string): string => each.replace(/\s+/g, "");
  return squeezed(whole).includes(squeezed(cause)) ? whole : `${cause}\n${whole}`.trimEnd();
}

/** One attempt at a scenario, while its messages arrive. */
export class Attempt {
  private readonly progress = new Map<string, Progress>();

  constructor(private readonly plan: Plan) {
    for (const id of plan.steps.keys()) this.progress.set(id, { status: "not run", attachments: [] });
  }

  attach({ testStepId, mediaType, body, contentEncoding, fileName }: messages.Attachment): void {
    if (mediaType === STALE_STEP_MEDIA_TYPE) return;
    known(this.progress, testStepId, "step").attachments.push({
      mediaType: text(mediaType),
      body: text(body),
      isBase64: String(contentEncoding) === "BASE64",
      fileName: optionalText(fileName),
    });
  }

  finishStep({ testStepId, testStepResult }: messages.TestStepFinished): void {
    const step = known(this.progress, testStepId, "step");
    const name = text(testStepResult.status);
    const status = STATUSES.find((each) => each === name.toLowerCase());
    step.status = status ?? "failed";
    step.message = messageOf(testStepResult) || (status ? undefined : `Cucumber gave the status ${name}.`);
  }

  /** Records the outcome. Without `finished`, the run ended in the middle of the attempt. */
  close(finished?: messages.TestCaseFinished): void {
    const { featureRun, line, retried } = this.plan;
    const steps = [...this.plan.steps].map(([id, step]) => ({ ...step, ...known(this.progress, id, "step") }));
    if (!finished || steps.some(({ status }) => status === "not run")) {
      const message = "The run ended before this scenario did.";
      steps.push({ origin: "hook", keyword: "", text: "Unfinished", status: "failed", message, attachments: [] });
    }
    // A scenario with no steps checked nothing, so at best it was skipped.
    const best = steps.some(({ origin }) => origin !== "hook") ? "passed" : "skipped";
    const status = worst(steps.map((step) => step.status).concat(best)) ?? best;
    const outcome: Outcome = { status, steps, retried: [...retried] };
    featureRun.outcomes.set(line, outcome);
    if (finished?.willBeRetried) retried.push(steps.flatMap(({ message }) => message ?? []).join("\n\n"));
  }
}
