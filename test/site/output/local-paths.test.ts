import { expect } from "chai";
import fc from "fast-check";
import { LocalPaths } from "../../../src/site/output/local-paths";
import { command, step } from "../support";

describe("the author's paths", () => {
  const paths = new LocalPaths([{ project: "/home/ada/my jars", home: "/home/ada" }]);

  for (const [text, hidden] of [
    ["at f (/home/ada/my jars/src/a.ts:1:2)", "at f ([project]/src/a.ts:1:2)"],
    ["file:///home/ada/my%20jars/a.mjs", "file://[project]/a.mjs"],
    ["\x1b[31m/home/ada/.nvm/node", "\x1b[31m[home]/.nvm/node"],
    ["kept at /var/t.x/dillspec-a1B2c3/run/workspace.", "kept at ~."],
    ["C:\\Temp\\dillspec-a1B2c3\\workspace\\a.ts", "~\\a.ts"],
    ["/home/adam /x/home/ada", "/home/adam /x/home/ada"],
  ] as const) {
    it(`are shown as ${JSON.stringify(hidden)}`, () => expect(paths.hideIn(text)).to.equal(hidden));
  }

  it("stay if they are as short as a URL's", () => {
    expect(new LocalPaths([{ project: "/app", home: "/" }]).hideIn("GET /app/jars /")).to.equal("GET /app/jars /");
  });

  it("are hidden in all that a step reports", () => {
    const path = "/home/ada/a";
    const examples = [{ description: path, status: "failed", message: path }] as const;
    const results = { examples, errors: [], echoes: [], isDryRun: false };
    const reported = step("a", {
      message: path,
      error: { message: path },
      testReports: [{ command: 0, examples }],
      commands: [command(path, { command: path, colored: path, ending: path, results })],
      blocks: [
        { line: 1, kind: "code", code: "a", failure: path, results: [{ firstLine: 0, lastLine: 0, failure: path }] },
      ],
      typeErrors: [{ file: "a.ts", line: 1, message: path }],
      attachments: [{ mediaType: "text/plain", body: path, isBase64: false }],
    });
    expect(JSON.stringify(paths.hideInSteps([reported]))).not.to.contain("ada");
  });

  it("leave each mark on its own text", () => {
    const piece = fc.constantFrom("/t/w/a", "/t/w2", "/home/ada", "dill");
    const property = fc.property(fc.array(piece), piece, fc.array(piece), (before, marked, after) => {
      const head = before.map((each) => `${each} `).join("");
      const spans = [{ command: 0, start: head.length, end: head.length + marked.length }];
      const [ran, check] = paths.hideInSteps([
        step("run", { commands: [command([head + marked, ...after].join(" "), { workspace: "/t/w" })] }),
        step("check", { matches: [{ isFound: true, spans }] }),
      ]);
      const { start, end } = check!.matches[0]!.spans[0]!;
      expect(ran!.commands[0]!.output.slice(start, end)).to.equal(
        { "/t/w/a": "~/a", "/home/ada": "[home]" }[marked as string] ?? marked,
      );
    });
    fc.assert(property, { seed: 23, numRuns: 100 });
  });
});
