import { expect } from "chai";
import { existsSync, writeFileSync } from "node:fs";
import { withCause } from "../../src/workspace/workspace-error";

describe("a file operation that fails", () => {
  it("names the path and the cause when the disk is full", function () {
    if (!existsSync("/dev/full")) this.skip();
    const write = () => withCause('write "a"', () => writeFileSync("/dev/full", "x"));
    expect(write).to.throw('Cannot write "a": ENOSPC: no space left on device').with.property("code", "ENOSPC");
  });
});
