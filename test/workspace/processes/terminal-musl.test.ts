import { expect } from "chai";
import { assertNotMusl } from "../../../src/workspace/processes/terminal";
import { eachMachine } from "../../support/machine";

describe("assertNotMusl", () => {
  const { at, write } = eachMachine();
  const mapping = (file: string) => `7f1c2a000000-7f1c2a014000 r--p 00000000 00:2f 1234     ${file}\n`;

  it("throws only if the process has loaded musl", () => {
    write({
      alpine: mapping("/lib/ld-musl-x86_64.so.1"),
      debian: mapping("/usr/lib/x86_64-linux-gnu/libc.so.6") + mapping("/app/parser.linux-x64-musl.node"),
    });
    expect(() => assertNotMusl(at("alpine"))).to.throw("This Node uses musl");
    expect(() => assertNotMusl(at("debian"))).not.to.throw();
    expect(() => assertNotMusl(at("absent"))).not.to.throw();
  });
});
