import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { readJunit } from "../../../src/steps/results/junit";
import { plainText } from "../../../src/workspace/display";

const sample = (name: string) => readJunit(readFileSync(`${__dirname}/../fixtures/reports/${name}`, "utf8"));
const messageIn = (name: string, test: string) =>
  sample(name).examples.find(({ description }) => description.endsWith(test))?.message;
const failing = (body: string) => readJunit(`<testsuite><testcase name="a">${body}</testcase></testsuite>`).examples[0];

describe("JUnit as its producers write it", () => {
  for (const name of ["python-xmlrunner.xml", "pytest.xml"]) {
    it(`has the errors of ${name}, and none of its code`, () => {
      const messages = sample(name).examples.map(({ message }) => message);
      expect(messages.join("\n")).not.to.match(/only code|assertEqual|self\.fail|\^\^/);
      expect(messageIn(name, "test_chain")).to.contain("KeyError: 'x'").and.contain("ValueError: wrapped");
      expect(messageIn(name, "test_colour")).to.contain("  indented line");
    });
  }

  it("has no colour codes, as pytest and Surefire spell them", () => {
    expect(messageIn("pytest.xml", "test_colour")).to.contain("AssertionError: loose lid");
    expect(messageIn("surefire.xml", "colour"))
      .to.match(/^loose lid/)
      .and.not.contain("Assert.java");
  });

  it("takes Surefire's last attempt as the result", () => {
    expect(sample("surefire.xml").examples.map(({ description, status }) => `${description}: ${status}`)).to.eql(
      ["colour: failed", "cause: failed", "flaky: passed", "label: pending", "opens: passed", "flakyError: passed"].map(
        (line) => `JarTest ${line}`,
      ),
    );
    expect(messageIn("surefire.xml", "cause")).to.equal(
      "java.lang.RuntimeException: outer\nCaused by: java.lang.IllegalStateException: inner",
    );
    expect(
      readJunit('<testsuite failures="1"><testcase name="a"><flakyFailure/></testcase></testsuite>').errors,
    ).to.eql([]);
    expect(failing('<rerunError message="boom"/>')).to.include({ status: "failed", message: "boom" });
  });

  it("has a quote that node:test escaped twice, and only node:test", () => {
    const nameOf = (classname: string) =>
      readJunit(`<testsuite><testcase name="a &amp;quot;b" classname="${classname}"/></testsuite>`).examples[0]
        .description;
    expect([nameOf("test"), nameOf("")]).to.eql(['a "b', "a &quot;b"]);
  });

  it("has any control character and ]]>, raw, as a reference or in CDATA", () => {
    const unit = fc.constantFrom("a", "\0", "\x07", "\x1b[31m", "\x1b", "]]>", "]", "🥒", "&#27;");
    const property = fc.property(fc.string({ unit, maxLength: 6 }), (inner) => {
      const text = `(${inner}§`;
      const raw = text.replaceAll("&", "&amp;");
      const references = raw.replace(/\p{Cc}/gu, (control) => `&#${control.charCodeAt(0)};`);
      const cdata = `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
      for (const body of [raw, references, cdata]) {
        expect(failing(`<failure>${body}</failure>`).message).to.equal(plainText(text));
      }
    });
    fc.assert(property, { seed: 22, numRuns: 500 });
  });

  it("loses no markup to an escape character before it", () =>
    expect(failing("<system-out>\x1b</system-out><failure/>").status).to.equal("failed"));
});
