import { expect } from "chai";
import type { StepOutcome } from "../../src/living-docs/site/model";
import { markOutput } from "../../src/living-docs/site/output/marks";
import { renderOutcome } from "../../src/living-docs/site/pages/steps";
import { renderTranscript } from "../../src/living-docs/site/pages/transcript";
import { formatTranscript, TRANSCRIPT_MEDIA_TYPE } from "../../src/common/formats/transcript";

function step(text: string, rest: Partial<StepOutcome> = {}): StepOutcome {
  return { origin: "scenario", keyword: "*", text, status: "passed", attachments: [], ...rest };
}

function ran(command: string, output: string, text = `I run \`${command}\``) {
  const body = formatTranscript({ command, output, ending: "exit status 0" });
  return step(text, { attachments: [{ mediaType: TRANSCRIPT_MEDIA_TYPE, body, isBase64: false }] });
}

/** Each transcript's output, with its marks in brackets. */
function marked(...steps: StepOutcome[]) {
  return [...markOutput(steps).transcripts.values()].map((transcript) =>
    renderTranscript(transcript)
      .markup.replace(/^.*<pre[^>]*><code>|<\/code><\/pre>.*$/gs, "")
      .replace(/<mark[^>]*>(.*?)<\/mark>/gs, "[$1]"),
  );
}

const rows = (...cells: string[]) => ({ table: cells.map((cell) => [cell]) });

describe("marks in a command's output", () => {
  const cases: [StepOutcome, string][] = [
    [step("the output should contain all of these:", rows("dill", "", "salt")), "[salt]\n[dill] salt"],
    [step("the output should contain these in order:", rows("dill", "salt")), "salt\n[dill] [salt]"],
    [step("the output should contain one of the following:", rows("mace", "dill")), "salt\n[dill] salt"],
    [step("the output should contain all of these:", rows("dill s", "ll salt")), "salt\n[di][ll s][alt]"],
    [step('stdout should contain "t\\nd"'), "sal[t\nd]ill salt"],
    [step('the output should contain "mace" or "dill"'), "salt\n[dill] salt"],
    [step('the output from "salt" should contain "dill"'), "salt\n[dill] salt"],
    [step("it should pass with:", { docString: { content: "dill salt" } }), "salt\n[dill salt]"],
    [step('I wait for stdout from `salt` to contain "dill"'), "salt\n[dill] salt"],
    [step("the examples should all pass with 'dill'"), "salt\n[dill] salt"],
  ];
  for (const [check, expected] of cases) {
    it(`follow ${check.text}`, () => expect(marked(ran("salt", "salt\ndill salt"), check)).to.deep.equal([expected]));
  }

  for (const check of [
    step("the output should not contain any of these:", { ...rows("dill"), status: "failed" }),
    step('the output should not contain "dill"', { status: "failed" }),
    step('the output from "x should contain" should not contain "dill"'),
    step('the file "x" should contain "dill"'),
    step("it should fail with regexp:", { docString: { content: "dill" } }),
    step('the output should contain "dill"', { status: "skipped" }),
    step('the stderr should contain "dill"', { status: "failed" }),
    step('the output from "other" should contain "dill"'),
  ]) {
    it(`are absent for ${check.text} (${check.status})`, () => {
      expect(marked(ran("x", "dill"), check)).to.deep.equal(["dill"]);
    });
  }

  it("take counts as whole numbers", () => {
    const output = "16 examples, 0 failures\n6 examples, 0 failures";
    expect(marked(ran("x", output), step("there should be 6 examples, 0 failures"))).to.deep.equal([
      "16 examples, 0 failures\n[6 examples, 0 failures]",
    ]);
  });

  it("see through colours and CRLF", () => {
    const check = step('the output should contain "a\\nb"');
    expect(marked(ran("x", "\x1b[31ma\x1b[0m\r\nb"), check)).to.deep.equal(["[a\nb]"]);
  });

  it("go to the latest command before the check, never to a later one", () => {
    const check = step('the output should contain "ok"');
    expect(marked(ran("a", "ok"), ran("b", "ok"), check, ran("c", "ok"))).to.deep.equal(["ok", "[ok]", "ok"]);
  });

  it("reach a background command that a hook reports", () => {
    const steps = [step("I run `serve` in background"), step('I wait for output to contain "up"')];
    expect(marked(...steps, ran("serve", "up", "hook"))).to.deep.equal(["[up]"]);
  });

  it("unfold the background that holds them, as a failure does", () => {
    const background = { ...ran("x", "dill"), origin: "background" } as const;
    const tag = (...steps: StepOutcome[]) =>
      /<details.*?>/.exec(renderOutcome({ status: "passed", steps, retried: [] }).markup)?.[0];
    expect(tag(background)).to.equal("<details>");
    expect(tag(background, step('the output should contain "dill"'))).to.equal("<details open>");
    expect(tag({ ...background, status: "failed" })).to.equal("<details open>");
  });

  it("tell which rows a failed check lacks", () => {
    const check = step("the output should contain all of these:", { ...rows("dill", "salt"), status: "failed" });
    expect(markOutput([ran("x", "dill"), check]).findings.get(check)).to.deep.equal([1, "missing"]);
  });

  it("survive at the end of an output too long to show whole", () => {
    const [shown] = marked(ran("x", `${".".repeat(300_000)}end`), step('the output should contain "end"'));
    expect(shown?.replace(/\.+/g, "…")).to.equal('…<span class="gap">100,003 characters left out</span>…[end]');
  });
});
