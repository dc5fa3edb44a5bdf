import { expect } from "chai";
import { factsOfType } from "../../../src/common/formats/facts";
import { docString, play } from "../support";

async function changes(steps: string) {
  const { facts, failures } = await play(steps);
  expect(failures).to.eql([]);
  return factsOfType(facts, "file changed").map(
    ({ path, commandsBefore, holdsDocString }) =>
      `${commandsBefore} ${path}${holdsDocString ? " from the doc string" : ""}`,
  );
}

describe("the facts of a scenario's files", () => {
  it("have each path from the workspace, however the step spells it", async () => {
    const steps = `Given a file named 'sub/a b.ts' with:${docString("a")}And I cd to "sub"
      And I run \`true\`
      And I write to "b" with "b"
      And a file named "~/c" with variables replaced:${docString("[ROOT]")}`;
    expect(await changes(steps)).to.eql(["0 sub/a b.ts from the doc string", "1 sub/b", "1 c from the doc string"]);
  });

  it("have what a copy, a move or a removal replaces, and nothing that keeps a file's lines", async () => {
    const steps = `Given an empty file named "a"
      And I append to "a" with:${docString("more")}And I copy the file "a" to "b"
      And I copy the file "b" to "a"
      And I move the file "b" to "c"
      And I remove the file "c"`;
    expect(await changes(steps)).to.eql(["0 a", "0 a", "0 b", "0 c", "0 c"]);
  });

  it("say what the doc string of a skipped step holds", async () => {
    const { facts } = await play(`* I successfully run \`false\`
      * a file named "a.json" with:${docString("1")}* this shell session should run as shown:${docString("$ true")}`);
    expect(factsOfType(facts, "argument declared").map(({ step, argument }) => [step, argument])).to.eql([
      [1, { kind: "file", name: "a.json" }],
      [2, { kind: "session" }],
    ]);
  });
});
