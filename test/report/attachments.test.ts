import { expect } from "chai";
import fc from "fast-check";
import { encodeFacts, FACTS_MEDIA_TYPE, FACTS_VERSION, type Fact } from "../../src/common/formats/facts";
import { decodeFacts, StepAttachments } from "../../src/report/attachments";

function read(...attachments: { mediaType: string; body: string; contentEncoding?: string }[]) {
  const step = new StepAttachments(decodeFacts);
  for (const attachment of attachments) step.add(attachment as never);
  // Through JSON, so that a field which is `undefined` is absent.
  return { facts: JSON.parse(JSON.stringify(step.facts)), others: step.others };
}
const attached = (facts: object[], version = FACTS_VERSION) => ({
  mediaType: FACTS_MEDIA_TYPE,
  body: JSON.stringify({ version, facts }),
});

describe("a step's facts", () => {
  it("are read back as they were recorded, after any transcripts that the user attached", () => {
    const output = fc.string({ unit: fc.constantFrom("a", "\n", "[", "]", "$ ", "é") });
    const command = fc.record(
      {
        type: fc.constant("command ran"),
        command: fc.constant("ls"),
        ending: fc.constant("exit status 0"),
        output,
        index: fc.nat(9),
      },
      { requiredKeys: ["type", "command", "ending", "output"] },
    );
    const pages = fc.record({ type: fc.constant("pages checked"), pattern: fc.string() });
    const usersOwn = { type: "command ran", command: "own", output: "", ending: "done" } as const;
    const property = fc.property(fc.array(fc.oneof(command, pages)), (facts) => {
      expect(read(...encodeFacts([usersOwn]), ...encodeFacts(facts as Fact[])).facts).to.eql([usersOwn, ...facts]);
    });
    fc.assert(property, { seed: 34, numRuns: 200 });
  });

  it("carry a transcript as text that any report can show", () => {
    const [transcript] = encodeFacts([{ type: "command ran", command: "ls", output: "a", ending: "done", index: 2 }]);
    expect(transcript).to.eql({ mediaType: "text/x.dillspec.transcript", body: "$ ls\na\n[done]" });
  });

  it("are read from bytes as well as from text", () => {
    const block = { line: 1, kind: "code", code: "a", results: [], failure: "\x1b[31mwrong", isKnown: true };
    const { mediaType, body } = attached([{ type: "examples ran", blocks: [block] }]);
    const { facts } = read({ mediaType, body: Buffer.from(body).toString("base64"), contentEncoding: "BASE64" });
    expect(facts[0].blocks).to.eql([{ ...block, failure: "wrong" }]);
  });

  it("never show as an attachment, even if they are of a later kind", () => {
    const later = read({ mediaType: "application/x.dillspec.later+json", body: "{}" }, attached([{ type: "later" }]));
    expect(later).to.eql({ facts: [], others: [] });
    expect(read({ mediaType: "application/json", body: "{}" }).others).to.have.length(1);
  });

  it("are refused if they are of a later version, or damaged", () => {
    expect(() => read(attached([], FACTS_VERSION + 1))).to.throw("was written by a later release of dillspec");
    expect(() => read(attached([{ type: "text matched", matches: [{ spans: [{ start: "<" }] }] }]))).to.throw(
      "a number field",
    );
    expect(() => read(attached([{ type: "command ran" }]))).to.throw("a command has no transcript");
  });
});
