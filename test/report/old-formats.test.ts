import type { Envelope } from "@cucumber/messages";
import { expect } from "chai";
import { readFileSync } from "node:fs";
import path from "node:path";
import { START_HOOK_NAME } from "../../src/common/formats/facts";
import { stepResultsOf } from "../../src/report/model";
import { RunReader } from "../../src/report/reader";

function messagesOf(release: string): Envelope[] {
  const stream = readFileSync(path.join(__dirname, "../site/fixtures", release, "messages.ndjson"), "utf8");
  return stream.split("\n").flatMap((line) => (line ? JSON.parse(line) : []));
}

/** How many facts of each guessed type the reader finds. */
function guesses(messages: Envelope[]) {
  const reader = new RunReader();
  for (const message of messages) reader.add(message);
  const { features } = reader.run;
  const steps = features.flatMap(stepResultsOf);
  return {
    files: steps.flatMap(({ fileChanges }) => fileChanges).length,
    arguments: features.flatMap(({ writtenArguments }) => [...writtenArguments]).length,
    matches: steps.flatMap(({ matches }) => matches).length,
  };
}

describe("the adapter for old streams", () => {
  const first = messagesOf("first-release");
  const withStartHook = (name: string) =>
    first.map((each) => (String(each.hook?.type) === "BEFORE_TEST_RUN" ? { hook: { ...each.hook!, name } } : each));

  it("guesses matches only for the first release, though a later stream has none", () => {
    expect(guesses(first)).to.eql({ files: 1, arguments: 1, matches: 8 });
    expect(guesses(withStartHook("dillspec"))).to.eql({ files: 1, arguments: 1, matches: 0 });
  });

  it("guesses nothing for today's steps, or for steps that are not ours, however they are worded", () => {
    for (const messages of [withStartHook(START_HOOK_NAME), first.filter(({ hook }) => !hook)]) {
      expect(guesses(messages)).to.eql({ files: 0, arguments: 0, matches: 0 });
    }
  });
});
