import { expect } from "chai";
import { FACTS_MEDIA_TYPE, factsOfType } from "../../../src/common/formats/facts";
import { hooks, pickleOf, playable } from "../../../features/support/player";
import { workspaceOf } from "../../../src/steps/register";
import { play, printing, script, table } from "../support";

async function attached(steps: string) {
  const { attachments, facts } = await play(steps);
  const commands = factsOfType(facts, "command ran");
  // Through JSON, so that a field which is `undefined` is absent.
  const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value));
  return {
    mediaTypes: attachments.map(({ mediaType }) => mediaType),
    outputs: commands.map(({ output }) => output),
    details: plain(commands.map(({ index, colored, workspace, results }) => ({ index, colored, workspace, results }))),
    matches: plain(factsOfType(facts, "text matched").flatMap(({ matches }) => matches)),
  };
}

describe("a check's matches", () => {
  it("have each cell, found or not, and the command that printed it", async () => {
    const { matches } = await attached(`${printing("10 b\n")}${printing("\x1b[1m0 b\r\n")}
      Then the output should contain all of these:${table("0 b | ", "c | b\\n0")}`);
    expect(matches).to.eql([
      { cell: { row: 0, column: 0 }, isFound: true, spans: [{ command: 1, start: 0, end: 3 }] },
      { cell: { row: 1, column: 0 }, isFound: false, spans: [] },
      {
        cell: { row: 1, column: 1 },
        isFound: true,
        spans: [
          { command: 0, start: 3, end: 5 },
          { command: 1, start: 0, end: 1 },
        ],
      },
    ]);
  });

  it("of one stream are placed in the transcript of both", async () => {
    const { matches, outputs } = await attached(
      `${script("echo no ok >&2; echo ok")}Then the stdout should match /ok/`,
    );
    const start = `\n${outputs[0]}`.indexOf("\nok");
    expect(matches).to.eql([{ isFound: true, spans: [{ command: 0, start, end: start + 2 }] }]);
  });

  it("are placed in what is left of a long output (slow)", async () => {
    const { matches, outputs } = await attached(
      `When I run \`seq 99999\`\nThen the output should contain these in order:${table("77", "55555", "99998")}`,
    );
    const marked = matches.map(({ spans }) => spans.map(({ start, end }) => outputs[0].slice(start, end)));
    expect(marked).to.eql([["77"], [], ["99998"]]);
  });

  it("of one stream are not placed in a line of the other that starts alike", async () => {
    const { matches, outputs } = await attached(
      `${script("echo ok, but late >&2; sleep 0.1; echo ok")}Then the stdout should contain "ok"`,
    );
    const start = `\n${outputs[0]}`.indexOf("\nok\n");
    expect(matches).to.eql([{ isFound: true, spans: [{ command: 0, start, end: start + 2 }] }]);
  });

  it("are placed at the end of one long line (slow)", async () => {
    const { matches, outputs } = await attached(
      `${script("seq 99999 | tr '\\n' ' '")}Then the output should contain "99998 99999"`,
    );
    expect(matches[0].spans.map(({ start, end }) => outputs[0].slice(start, end))).to.eql(["99998 99999"]);
  });

  it("have no place for a file, and are absent for a negated check", async () => {
    const { matches } = await attached(`${script("echo a | tee f")}
      Then the file "f" should contain "a"
      And the output should not contain "b"`);
    expect(matches).to.eql([{ isFound: true, spans: [] }]);
  });
});

describe("a failed step's matches", () => {
  it("go as bytes, which Cucumber 13 does not print", async () => {
    const bodies = new Map<string, unknown>();
    const world = { attach: (body: unknown, type: string) => void bodies.set(type, body) };
    const [run, check] = pickleOf('When I run `true`\nThen the output should contain "a"').steps.map(playable);
    await run(world);
    await check(world).catch(() => hooks.AfterStep.call(world, { result: { status: "FAILED" } }));
    await workspaceOf(world).close();
    expect(bodies.get(FACTS_MEDIA_TYPE)).to.be.instanceOf(Buffer);
  });
});

describe("a transcript's details", () => {
  it("are left out when there is nothing to add", async () => {
    expect((await attached("When I run `echo plain`")).mediaTypes).to.eql(["text/x.dillspec.transcript"]);
  });

  it("have the colours, the workspace, and the index of a command that ended out of turn", async () => {
    const { details, outputs } = await attached(
      `When I run \`cat\` interactively\n${printing("\x1b[2K\x1b[31mred\r\n")}And I run \`pwd\``,
    );
    expect(details).to.eql([
      { index: 1, colored: "\x1b[31mred\n" },
      { index: 2, workspace: outputs[1].trim() },
      { index: 0 },
    ]);
  });

  it("have a spec run's results, with paths in the workspace (slow)", async () => {
    const { details } =
      await attached(`Given a file "spec/a.spec.ts" with "import { it } from 'dillspec'; it('runs', () => {});"
      When I run \`dillspec\``);
    expect(details[0].results?.examples).to.eql([
      { description: "runs", status: "passed", message: "", file: "spec/a.spec.ts", line: 1 },
    ]);
  });
});
