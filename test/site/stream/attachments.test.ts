import { expect } from "chai";
import { EXAMPLES_MEDIA_TYPE } from "../../../src/common/formats/examples";
import { readAttachments } from "../../../src/site/stream/attachments";

describe("dillspec's own data", () => {
  const read = (mediaType: string, body: string) => readAttachments([{ mediaType, body } as never], 0);

  it("never shows as an attachment, even if it is of a later kind", () => {
    expect(read("application/x.dillspec.later+json", "{}").attachments).to.deep.equal([]);
    expect(read("application/json", "{}").attachments).to.have.length(1);
  });

  it("is read from bytes as well as from text", () => {
    const block = { line: 1, kind: "code", code: "a", results: [], failure: "\x1b[31mwrong" };
    const body = Buffer.from(JSON.stringify([block])).toString("base64");
    const { blocks } = readAttachments(
      [{ mediaType: EXAMPLES_MEDIA_TYPE, body, contentEncoding: "BASE64" } as never],
      0,
    );
    expect(blocks).to.deep.equal([{ ...block, file: undefined, failure: "wrong" }]);
  });

  it("is rejected if it is damaged", () => {
    expect(() => read("application/x.dillspec.matches+json", '[{"spans":[{"start":"<"}]}]')).to.throw("a number field");
  });
});
