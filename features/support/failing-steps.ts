import { Then } from "@cucumber/cucumber";
import { assert } from "chai";
import { pickleOf, playable } from "./player";

const messages = new WeakMap<object, string>();

// These two let the manual show a step failing, on the scenario's own workspace.
Then("this step fails:", { timeout: -1 }, async function (gherkin: string) {
  const [step, ...others] = pickleOf(gherkin).steps;
  assert.isEmpty(others, "give one step");
  // A check that is meant to fail is not stale.
  const { DILLSPEC_UPDATE = "" } = process.env;
  process.env.DILLSPEC_UPDATE = "";
  const failure = await playable(step!)(this).then(
    () => undefined,
    (error: Error) => error,
  );
  process.env.DILLSPEC_UPDATE = DILLSPEC_UPDATE;
  assert.exists(failure, "The step passed.");
  messages.set(this, failure.message);
});

Then("its message begins:", function (start: string) {
  assert.isNotEmpty(start);
  assert.strictEqual(messages.get(this)?.slice(0, start.length), start);
});

Then("its message has:", function (part: string) {
  assert.isNotEmpty(part);
  assert.include(messages.get(this), part);
});
