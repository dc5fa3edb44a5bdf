import { expect } from "chai";
import { factsOfType } from "../../../src/common/formats/facts";
import { docString, passes, play, printing, script, table } from "../support";
import { updated } from "../../update/support";

async function staleSteps(steps: string) {
  const { facts, failures, last } = await play(steps);
  const stale = factsOfType(facts, "edit proposed")
    .map(({ edit }) => ({ ...edit, failure: undefined }))
    .map((each) => (Object.keys(each.variables ?? {}).length > 0 ? each : { ...each, variables: undefined }))
    .filter(({ place }) => place !== "none");
  // A stale scenario fails in its After hook, any other in its step.
  expect(failures.map(({ step }) => step)).to.eql([stale.length > 0 ? last + 1 : last]);
  return JSON.parse(JSON.stringify(stale));
}

const allOf = (...rows: string[]) => `Then the output should contain all of these:${table(...rows)}`;
const counts = (text: string) => `Then there should be ${text}\n`;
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
    "two lines are as near": printing("1 is not even\n3 is not even") + allOf("5 is not even"),
    "the nearest line is another row's": printing("1 is not even") + allOf("1 is not even", "3 is not even"),
    "two rows have one nearest line": printing("5 is not even") + allOf("1 is not even", "3 is not even"),
    "only a title is near":
      printing("  1) a jar is not full\n     Failure/Error: x\n1 example, 1 failure") + allOf("the jar is not full"),
    "a count would hide an error":
      printing("1 example, 0 failures, 1 error occurred outside of examples") + counts("2 examples, 0 failures"),
    "only wildcards would be left": `${printing("x")}Then the output should look like:${docString("...\nDone\n...")}`,
    "there is no summary": printing("crash") + allOf("1 example, 1 failure"),
    "summaries disagree": printing("2 examples, 1 failure\n3 examples, 1 failure") + allOf("9 examples, 1 failure"),
    "a number is not a summary's": printing("2 jars\n2 examples, 1 failure") + allOf("3 jars"),
    "the check is negated": `${printing("old")}Then the output should not contain exactly:${docString("old")}`,
    "the status is wrong": `${printing("new", 1)}Then it should pass with exactly:${docString("old")}`,
  })) {
    it(`fails as usual when ${name}`, async () => expect(await staleSteps(steps)).to.eql([]));
  }

  /** The last step's doc string or cells, as the updater writes them. */
  async function newText(steps: string) {
    const { docString, dataTable, text } = updated(steps, (await staleSteps(steps))[0]).step;
    return docString?.content ?? dataTable?.rows.map(({ cells }) => cells[0].value) ?? text;
  }

  it("rewords a row from its nearest line, less a time", async () => {
    const printed = printing("expected 1 to be an even number\nexpected 3 to be an even number after 12 ms");
    expect(await newText(printed + allOf("expected 1 to be even", "expected 3 to be even"))).to.eql([
      "expected 1 to be an even number",
      "expected 3 to be an even number after",
    ]);
  });

  const ran = (...bodies: string[]) =>
    `Given a file named "a.spec.ts" with:${docString(
      `import { beOdd, expect, failWith, it } from "dillspec";\n${bodies.join("\n")}`,
    )}When I run \`dillspec a.spec.ts -f documentation\`\n`;
  const failing = (message: string) => `it("fails", () => failWith(${JSON.stringify(message)}));`;

  it("gives a row the message that is left, and not the title that has its words", async () => {
    const steps = ran('it(() => expect(2).to(beOdd(), "2 is even"));', failing("stuck"));
    expect(await newText(steps + allOf("stuck", "expected 2 to be odd"))).to.eql(["stuck", "2 is even"]);
  });

  it("prefers it to a line of a failure that another row quotes", async () => {
    const steps = ran(failing("stuck\nexpected 2 to be odd"), failing("4 is even"));
    expect(await newText(steps + allOf("stuck", "expected 4 to be odd"))).to.eql(["stuck", "4 is even"]);
  });

  it("writes that message on rows of its own, less a time", async () =>
    expect(
      await newText(
        ran("it(() => failWith(`gone at ${new Date().toISOString()} for good\\nsorry`));") + allOf("no lid"),
      ),
    ).to.eql(["gone at", "for good", "sorry"]));

  const CRASH = 'it("fails", () => [].lid());';
  for (const [name, steps] of Object.entries({
    "two failures are left": ran(failing("stuck"), failing("empty")) + allOf("no lid"),
    "two rows are left": ran(failing("stuck")) + allOf("no lid", "no jar"),
    "the failure that is left is a crash": ran(CRASH) + allOf("no jar"),
    "a crash has the words of the row": ran(CRASH) + allOf("expected lid to be a function, not is"),
    "a doc string would gain a crash": `${ran(CRASH)}Then the output should look like:${docString("no jar")}`,
  })) {
    it(`fails as usual when ${name}`, async () => expect(await staleSteps(steps)).to.eql([]));
  }

  it("keeps a duration that a row, an exact text or JSON spelt out", async () => {
    expect(await newText(printing("we wait 60s") + allOf("we wait 30s"))).to.eql(["we wait 60s"]);
    expect(await newText(printing("we wait 60s") + exactly("we wait 30s"))).to.equal("we wait 60s");
    const json = `${printing('{"wait": "60s"}')}Then the output should be JSON:${docString('{ "wait": "30s" }')}`;
    expect(await newText(json)).to.equal('{ "wait": "60s" }');
  });

  it("rewrites a directory's listing, unless a new name is random", async () => {
    const listing = (...names: string[]) =>
      `When I run \`touch ${names.join(" ")}\`\nThen the directory "." should contain exactly:${table("a", "gone")}`;
    expect(await newText(listing("a", "b", "c"))).to.eql(["a", "b", "c"]);
    const random = script("touch a $(node -p 'crypto.randomUUID()')") + listing("a");
    expect(await newText(random)).to.eql(["a", "gone"]);
  });

  it("rewrites the counts of a phrase", async () => {
    expect(await staleSteps(printing("3 examples, 1 failure, 1 pending") + counts("2 examples, 0 failures"))).to.eql([
      {
        place: "phrase",
        text: "there should be 3 examples, 1 failure, 1 pending",
        ending: { expected: "2 examples, 0 failures", actual: "3 examples, 1 failure, 1 pending" },
      },
    ]);
  });

  it("writes a pattern with [ROOT], and leaves its times to the updater", async () => {
    const printed = script('echo "hi $PWD/a"; echo took 12 ms at 09:41:07; dirname "$PWD"');
    expect(await newText(`${printed}Then the output should look like:${docString("hi")}`)).to.equal(
      "hi [ROOT]/a\ntook 12 ms at 09:41:07\n[..]",
    );
  });

  it("writes a variable's name, and not its value", async () => {
    const remembered = `${printing("job j42 of j421")}And I remember /(j\\d+)/ from the output as "JOB"\n`;
    expect(await newText(remembered + exactly("old ${JOB}"))).to.equal("job ${JOB} of j421");
    const quoted = 'the output should contain exactly "job ${JOB} of j421"';
    expect(await newText(`${remembered}Then ${quoted.replace("of", "in")}\n`)).to.equal(quoted);
  });

  it("keeps a literal that happens to be a variable's value", async () => {
    const remembered = `${printing("3 jars, 3 lids")}And I remember /(\\d+) lids/ from the output as "LIDS"\n`;
    expect(await newText(remembered + exactly("3 pots"))).to.equal("3 jars, 3 lids");
  });

  for (const [how, before, after] of [
    ["", '{ "id": "[..]", "a": [1], "b": 0 }', '{ "id": "[..]", "a": [1, 2], "at": "took [..] ms" }'],
    [" including", '{\n  "a": ["[..]", 3],\n  "id": 8\n}', '{\n  "a": ["[..]", 2],\n  "id": 9007199254740993\n}'],
  ]) {
    it(`keeps the wildcards and the layout of JSON${how}`, async () => {
      const printed = printing('{"a": [1, 2], "id": 9007199254740993, "at": "took 3 ms"}');
      expect(await newText(`${printed}Then the output should be JSON${how}:${docString(before)}`)).to.equal(after);
    });
  }

  it("is off for 0", async () => {
    process.env.DILLSPEC_UPDATE = "0";
    expect(await staleSteps(printing("new") + exactly("old"))).to.eql([]);
  });

  it("is not inherited by commands", () => passes("When I run `printenv DILLSPEC_UPDATE`\nThen it should fail"));
});
