import { expect } from "chai";
import fc from "fast-check";
import { rmSync } from "node:fs";
import { passes, play } from "../steps/support";
import { awkwardText, eachProject, parse } from "../support/project";

const IMPORTS = 'import { describe, eq, expect, it } from "dillspec";\n';
const spec = (...bodies: string[]) =>
  `${IMPORTS}describe("a jar", () => {\n${bodies.map((body) => `  it("works", () => { ${body} });\n`).join("")}});\n`;
const stepsOf = (feature: string) => feature.replace(/^[^]*?Scenario:.*\n/, "");

describe("dillspec record", () => {
  const { workspace, write, install, run } = eachProject();

  /** Records, and plays the scenario with the real steps. */
  async function recorded(args = "jar.spec.ts") {
    const { stdout: feature, stderr, exitStatus } = await run(`dillspec record ${args}`);
    expect(exitStatus, stderr).to.equal(0);
    await passes(stepsOf(feature));
    const { steps } = parse(feature).pickles[0];
    const rows = steps.flatMap(
      ({ argument }) => argument?.dataTable?.rows.map(({ cells }) => cells.at(-1)!.value) ?? [],
    );
    const files = steps.flatMap(({ text }) => /^a file named "(.*?)" with/.exec(text)?.[1] ?? []);
    return { feature, stderr, rows, files };
  }

  it("writes a scenario that passes and holds the message, whatever its text", async function () {
    this.timeout(120_000);
    const messages = fc.array(fc.tuple(awkwardText, awkwardText), { minLength: 60, maxLength: 60 });
    const tables = ["output", "results"];
    const property = fc.asyncProperty(messages, async (pairs) => {
      const table = tables.pop();
      const literals = pairs.map(([before, after], index) => JSON.stringify(`${before} mark${index}x ${after}`));
      const bodies = literals.map((text, index) =>
        index % 2 ? `throw new Error(${text});` : `expect(1).to(eq(2), ${text});`,
      );
      write({ "jar.spec.ts": spec(...bodies) });
      const { rows, feature } = await recorded(`jar.spec.ts --table ${table}`);
      expect(rows[0]).to.equal(table === "output" ? "60 examples, 60 failures" : "message");
      for (const [index, [before]] of pairs.entries()) {
        // An escape sequence may swallow the text after it.
        if (!before.includes("\x1b"))
          expect(feature.slice(feature.lastIndexOf("\n    Then "))).to.contain(`mark${index}x`);
      }
    });
    await fc.assert(property, { seed: 6, numRuns: tables.length, endOnFailure: true });
  });

  it("writes rows that the echoed source and the titles do not satisfy", async () => {
    write({ "jar.spec.ts": spec('expect(1).to(eq(2), "too sour");', 'expect(1).to(eq(2), "works");') });
    const { feature, rows } = await recorded();
    expect(rows).to.eql(["2 examples, 2 failures", "too sour", "\n       works"]);
    const silenced = stepsOf(feature).replace(/eq\(2\), ("[\w ]+")/g, "eq(2), void $1");
    expect((await play(silenced)).failures[0].message).to.contain("it lacks 2 of 3");
  });

  it("leaves out paths, times, ids and stacks, and says so", async () => {
    const thrown = (text: string) => `throw new Error(\`${text}\`);`;
    write({
      "jar.spec.ts": spec(
        thrown("cannot open ${import.meta.filename} today"),
        thrown("took ${1 + 1} ms on ${new Date().toISOString().slice(0, 10)}"),
        thrown("job ${crypto.randomUUID()} lost"),
        thrown('${new RangeError("inner").stack}'),
      ),
    });
    const { rows, stderr } = await recorded();
    expect(rows.slice(1).map((row) => row.trim())).to.eql([
      "Error: cannot open",
      "/jar.spec.ts today",
      "Error: took",
      "Error: job",
      "lost",
      "Error: RangeError: inner",
    ]);
    expect(stderr).to.contain("leaves out").and.not.contain("only the start");
  });

  it("says when it shortens a message", async () => {
    write({ "jar.spec.ts": spec('throw new Error("dill ".repeat(100));') });
    expect((await recorded()).stderr).to.contain("only the start of a long message");
  });

  it("pins a long message whole only under --exact", async () => {
    write({ "jar.spec.ts": spec('throw new Error("dill ".repeat(100));') });
    const [usual, exact] = [await recorded("jar.spec.ts --table results"), await recorded("jar.spec.ts --exact")];
    expect([usual.rows[0], usual.stderr]).to.eql([
      "message",
      "dillspec: the table has only the start of a long message.\n",
    ]);
    expect([exact.rows, exact.stderr]).to.eql([["exact message", `Error:${" dill".repeat(100)}`], ""]);
  });

  it("copies helpers and only the settings that they need, and fails without the library", async () => {
    install();
    const imports = 'import { size } from "@/jar";\nimport { lid } from "pantry";\nimport { two } from "~/two";\n';
    write({
      "package.json": '{ "name": "pantry", "main": "lib", "devDependencies": { "chai": "*" } }',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"], "~/*": ["./spec/*"] } } }',
      "cucumber.js":
        'exports.default = { requireModule: ["dillspec/steps"], worldParameters: { dillspec: { project: true } } };',
      "lib/index.js": "exports.lid = 0;",
      "src/jar.ts": 'export { size } from "./size.json";',
      "src/size.json": '{ "size": 2 }',
      "spec/two.ts": 'import "chai";\nexport const two = 2 + require("..").lid;',
      "spec/it's.spec.ts": imports + spec("expect(size + lid).to(eq(two));"),
    });
    const { stdout: feature, stderr } = await run(`dillspec record "spec/it's.spec.ts"`);
    expect(feature.match(/(?<=file named ").*(?=" with)/g), stderr).to.eql([
      "tsconfig.json",
      "spec/two.ts",
      "spec/it's.spec.ts",
    ]);
    expect(feature).to.contain('from "pantry/src/jar.ts"').and.contain('require("pantry")');
    write({ "features/jar.feature": feature });
    const { output, exitStatus } = await run("cucumber-js");
    expect(exitStatus, output).to.equal(0);
    rmSync(workspace().files.resolve("src"), { recursive: true });
    expect((await run("cucumber-js")).output).to.contain("1 error occurred outside of examples");
  });

  it("copies what lies beside the spec in a package that publishes nothing, and tells like examples apart", async () => {
    const groups = 'describe("a", () => it("works", () => {}));\ndescribe("b", () => it("works"));';
    write({
      "package.json": '{ "name": "new", "main": "index.js" }',
      "lid.ts": "",
      "jar.spec.ts": `import "./lid";\n${IMPORTS}${groups}`,
    });
    const { files, feature } = await recorded();
    expect(files).to.eql(["lid.ts", "jar.spec.ts"]);
    expect(feature).to.match(/\| a works \| passed [^]*\| b works \| pending /);
  });

  it("reads a spec in UTF-16 with CRLF as a clean one", async () => {
    const clean = spec("expect(`a\nb`).to(eq('é'));");
    write({ "jar.spec.ts": clean });
    const { stdout } = await run("dillspec record jar.spec.ts");
    write({ "jar.spec.ts": Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")}`, "utf16le") });
    expect((await recorded()).feature).to.equal(stdout);
  });

  it("gives the command the flags of .dillspec that decide results, and copies what they require", async () => {
    write({
      ".dillspec":
        "-r dillspec/globals -r spec/setup --tag ~slow --fail-fast=2 --isolate --order random -f documentation",
      "spec/setup.ts": 'import { size } from "./size";\nObject.assign(globalThis, { size });',
      "spec/size.ts": "export const size = 2;",
      "spec/jar.spec.ts": 'it("holds", () => expect(size).to(eq(2)));\nit("ages", { tags: ["slow"] }, () => {});',
    });
    const { feature, files, rows } = await recorded("spec/jar.spec.ts");
    expect(feature).to.match(/`dillspec --require dillspec\/globals --require \.\/spec\/setup\.ts --tag '?~slow/);
    expect(files).to.have.members(["spec/setup.ts", "spec/size.ts", "spec/jar.spec.ts"]);
    expect(rows).to.eql(["1 example, 0 failures"]);
  });

  it("records under a package whose loader hooks have a thread of their own", async () => {
    write({
      ".dillspec": "--loader node --require hooks --require dillspec/globals",
      "package.json": '{ "devDependencies": { "hooks": "1" } }',
      "node_modules/hooks/index.js": 'require("node:module").register("data:text/javascript,");',
      "jar.spec.cjs": 'it("holds", () => {});',
    });
    const { stdout, stderr } = await run("dillspec record jar.spec.cjs");
    expect(stdout, stderr).to.contain("`dillspec --loader node --require hooks");
    expect(stderr).to.contain("needs project: true");
  });

  it("records an error outside of examples", async () => {
    const hook = 'import { afterAll } from "dillspec";\nafterAll(() => { throw new Error("lid stuck"); });\n';
    write({ "package.json": "{}", "jar.spec.ts": hook + spec("") });
    const { rows } = await recorded();
    expect(rows[0]).to.equal("1 example, 0 failures, 1 error occurred outside of examples");
    expect(rows).to.contain("Error: lid stuck");
  });

  for (const [text, args, status, message] of [
    ['import "./absent";', "jar.spec.ts", 1, /no example ran[^]*absent/],
    [spec("").replace("it(", "it.only("), "jar.spec.ts", 1, /it has \.only/],
    ["", "absent.spec.ts", 2, /no such file: absent/],
    ["", "jar.spec.ts --table wide", 2, /--table takes results or output/],
    ["", ".", 2, /\. is not a file/],
    ["", "jar.spec.ts jar.spec.ts", 2, /one spec file/],
  ] as const) {
    it(`prints no feature, but ${message}`, async () => {
      write({ "jar.spec.ts": text });
      const { stdout, stderr, exitStatus } = await run(`dillspec record ${args}`);
      expect(stderr).to.match(message);
      expect([stdout, exitStatus]).to.eql(["", status]);
    });
  }
});
