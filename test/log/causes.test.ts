import { expect } from "chai";
import { causeIn } from "../../src/log/causes";

function keyOf(output: string, { ending = "exit status 1", hasPassedCheck = true, errors = [] as string[] } = {}) {
  const results = { examples: [], errors, echoes: [], isDryRun: false };
  return causeIn({ command: "jar", output, ending, index: 0, results }, { hasPassedCheck })?.key;
}

const crash = (error: string, frames: string) =>
  `/app/jar.js:1\nopen();\n^\n\n${error}\n${frames.replace(/^/gm, "    at ")}\n\nNode.js v20.19.0\n`;

describe("the cause in a command's output", () => {
  it("is one missing file for import and for require", () => {
    const imported = keyOf("Error [ERR_MODULE_NOT_FOUND]: Cannot find module '/app/lid.js' imported from /app/a.js");
    expect(imported).to.equal(keyOf("Error: Cannot find module '../lid.js'\nRequire stack:\n- /app/lib/b.js"));
    expect(imported).not.to.equal(keyOf("Error: Cannot find module './lid.js'\nRequire stack:\n- /app/lib/b.js"));
  });

  it("is an uncaught error and where it was thrown, whoever called", () => {
    const key = keyOf(crash("TypeError: no lid", "open (/app/jar.js:1:1)\n/app/a.js:2:1"));
    expect(key).to.equal(keyOf(`hello\n${crash("TypeError: no lid", "open (/app/jar.js:1:1)\n/app/b.js:9:1")}`));
    expect(key).not.to.equal(keyOf(crash("TypeError: no lid", "close (/app/jar.js:7:1)")));
    expect(key).not.to.equal(keyOf(crash("TypeError: no jar", "open (/app/jar.js:1:1)")));
  });

  it("is an error outside of examples, whichever spec file met it", () => {
    const loading = (file: string, error: string) => keyOf("report", { errors: [`While loading ${file}.\n${error}`] });
    expect(loading("a.ts", "Error: no lid")).to.equal(loading("b.ts", "Error: no lid"));
    expect(loading("a.ts", "Error: no lid")).not.to.equal(loading("a.ts", "Error: no jar"));
  });

  it("is the output of any other failed command, until a check passes", () => {
    const unchecked = (output: string) => keyOf(output, { hasPassedCheck: false });
    expect(unchecked("no lid after 3 ms")).to.be.a("string").and.equal(unchecked("no lid after 40 ms"));
    expect([keyOf("no lid"), unchecked("\n")]).to.eql([undefined, undefined]);
  });

  it("is nothing for a command that passed", () => {
    expect(keyOf("Cannot find module 'lid'", { ending: "exit status 0" })).to.equal(undefined);
  });
});
