import type { Envelope, TestStepResult } from "@cucumber/messages";
import { STALE_STEPS_ERROR } from "../common/formats/update";
import { decodeFacts, readAttachment } from "../report/attachments";

type Status = TestStepResult["status"];

/**
 * Cucumber skips the steps after a failed one, so a stale step passes and the After hook fails in its place. The returned
 * listener moves each failure back to its step. It relies on plugins getting a message before formatters do.
 */
export function deferredFailures(): (envelope: Envelope) => void {
  const failures = new Map<string, string | undefined>();
  return (envelope) => {
    const { attachment, testStepFinished: finished } = envelope;
    for (const fact of attachment ? decodeFacts(readAttachment(attachment)) : []) {
      if (fact.type !== "edit proposed") continue;
      failures.set(`${attachment?.testCaseStartedId} ${attachment?.testStepId}`, fact.edit.failure);
    }
    if (!finished) return;
    const { duration, status, exception } = finished.testStepResult;
    const message = failures.get(`${finished.testCaseStartedId} ${finished.testStepId}`);
    // Not changed in place: Cucumber's runner reads the old result to decide whether to skip steps.
    const report = (testStepResult: TestStepResult): void =>
      void Object.assign(envelope, { testStepFinished: { ...finished, testStepResult } });

    if (exception?.type === STALE_STEPS_ERROR) report({ duration, status: "PASSED" as Status });
    else if (message !== undefined && String(status) === "PASSED") {
      const failure = { type: "AssertionError", message, stackTrace: message };
      report({ duration, status: "FAILED" as Status, message, exception: failure });
    }
  };
}
