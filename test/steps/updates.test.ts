import { expect } from "chai";
import { STALE_STEP_MEDIA_TYPE } from "../../src/common/formats/update";
import { docString, passes, play, printing, table } from "./support";

async function staleSteps(steps: string) {
  const { attachments, failures, last } = await play(steps);
  const stale = attachments.filter(({ mediaType }) => mediaType === STALE_STEP_MEDIA_TYPE);
  // A stale scenario fails in its After hook, any other in its step.
  expect(failures.map(({ step }) => step)).to.eql([stale.length > 0 ? last + 1 : last]);
  return stale.map(({ body }) => JSON.parse(body));
}

const allOf = (...rows: string[]) => `Then the output should contain all of these:${table(...rows)}`;
const exactly = (text: string) => `Then the output should contain exactly:${docString(text)}`;

describe("stale checks under DILLSPEC_UPDATE", () => {
  const outer = process.env.DILLSPEC_UPDATE;
  beforeEach(() => (process.env.DILLSPEC_UPDATE = "1"));
  afterEach(() => (outer === undefined ? delete process.env.DILLSPEC_UPDATE : (process.env.DILLSPEC_UPDATE = outer)));

  it("hands over every stale check of a scenario", async () => {
    const steps = printing("hi\n2 examples, 1 failure\n") + exactly("old") + allOf("hi", "1 example, 0 failures");
    expect(await staleSteps(steps)).to.eql([
      { place: "doc string", replacements: [{ expected: "old", actual: "hi\n2 examples, 1 failure" }] },
      { place: "cell", replacements: [{ expected: "1 example, 0 failures", actual: "2 examples, 1 failure" }] },
    ]);
  });

  for (const [printed, expected, actual] of [
    ["3 examples, 1 failure, 2 pending", "2 failures", "1 failure"],
    ["3 examples, 10 failures", "1 failure", "10 failures"],
    ["3 examples, 1 failure, 2 pending", "2 examples, 1 failure", "3 examples, 1 failure, 2 pending"],
    ["3 scenarios (1 failed, 2 passed)", "1 scenario (1 passed)", "3 scenarios (1 failed, 2 passed)"],
  ]) {
    it(`reads "${expected}" as "${actual}"`, async () => {
      const steps = `${printing(printed)}Then the output should contain these in order:${table(expected)}`;
      expect(await staleSteps(steps)).to.eql([{ place: "cell", replacements: [{ expected, actual }] }]);
    });
  }

  for (const [name, steps] of Object.entries({
    "a message is missing too": printing("2 examples, 1 failure") + allOf("1 example, 1 failure", "boom"),
    "there is no summary": printing("crash") + allOf("1 example, 1 failure"),
    "summaries disagree": printing("2 examples, 1 failure\n3 examples, 1 failure") + allOf("9 examples, 1 failure"),
    "a number is not a summary's": printing("2 jars\n2 examples, 1 failure") + allOf("3 jars"),
    "the text is quoted": `${printing("new")}Then the output should contain exactly "old"`,
    "the check is negated": `${printing("old")}Then the output should not contain exactly:${docString("old")}`,
    "the status is wrong": `${printing("new", 1)}Then it should pass with exactly:${docString("old")}`,
  })) {
    it(`fails as usual when ${name}`, async () => expect(await staleSteps(steps)).to.eql([]));
  }

  it("is off for 0", async () => {
    process.env.DILLSPEC_UPDATE = "0";
    expect(await staleSteps(printing("new") + exactly("old"))).to.eql([]);
  });

  it("is not inherited by commands", () => passes("When I run `printenv DILLSPEC_UPDATE`\nThen it should fail"));
});
