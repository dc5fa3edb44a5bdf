import { expect } from "chai";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { passed } from "../ecosystem/support";
import versions from "../install/versions.json";
import { Wine } from "./wine";

const PROJECT = "my project";
const ACCEPTANCE = ["collections/all.feature", "interface/respond_to.feature", "recipes.feature"];
const CUCUMBER = "node_modules\\.bin\\cucumber-js";
/** What `init` wrote, with time for a slow machine. */
const PATIENT = `module.exports = require("./cucumber.js");
module.exports.default.worldParameters.dillspec.exitTimeout = 60;`;
const ALL_PASSED = /^([1-9]\d*) scenarios? \(\1 passed\)/m;

describe("on Windows, as Wine has it", () => {
  let wine: Wine;
  const run = (line: string) => wine.run(PROJECT, line);
  const read = (name: string) => readFileSync(wine.path(PROJECT, name), "utf8");

  function write(name: string, text: string) {
    mkdirSync(path.dirname(wine.path(PROJECT, name)), { recursive: true });
    writeFileSync(wine.path(PROJECT, name), text);
  }

  /** Runs features of this repository with the configuration that `init` wrote. */
  function cucumber(folder: string, files: string[], flags = "") {
    for (const file of files) cpSync(file, wine.path(PROJECT, folder, path.basename(file)));
    return run(`${CUCUMBER} --config patient.cjs ${folder} ${flags}`);
  }

  before(() => {
    wine = new Wine();
    write("index.js", "exports.count = 3;");
    write("cli.js", "#!/usr/bin/env node\nconsole.log(JSON.stringify(process.argv.slice(2)));");
    wine.install(PROJECT, { name: "pickles", version: "1.0.0", bin: { pickle: "cli.js" } }, versions.cucumber12);
    passed(run("npx dillspec init"));
    write("patient.cjs", PATIENT);
  });
  after(() => wine?.shutDown());

  it("passes the feature that `init` writes, builds its site, and leaves no workspace", () => {
    expect(passed(run("npx cucumber-js"))).to.match(ALL_PASSED);
    expect(read("reports/site/index.html")).to.contain("</html>");
    const temporary = passed(run('node -p "os.tmpdir()"')).trim().slice("C:\\".length).split("\\");
    expect(readdirSync(wine.path(...temporary)).filter((name) => name.startsWith("dillspec"))).to.eql([]);
  });

  it("passes the acceptance features, and replaces the site with theirs", () => {
    const features = ACCEPTANCE.map((name) => path.join(root, "features/matchers", name));
    expect(passed(cucumber("acceptance", features))).to.match(ALL_PASSED);
    expect(read("reports/site/index.html")).to.contain("respondTo");
  });

  it("runs specs, chooses one by its line, and prints paths with /", () => {
    write("spec/jar.ts", "export const count: number = 3;");
    const examples = [
      'it("is odd", () => expect(count).to(beOdd()));',
      'it("is even", () => expect(count).to(beEven()));',
    ];
    const imports = 'import { beEven, beOdd, expect, it } from "dillspec"; import { count } from "../jar";';
    write("spec/deep/jar.spec.ts", [imports, ...examples].join("\r\n"));
    const { status, output } = run("node_modules\\.bin\\dillspec spec");
    expect(status, output).to.equal(1);
    expect(output).to.contain("2 examples, 1 failure").and.contain("dillspec ./spec/deep/jar.spec.ts:3");
    expect(output).to.contain("Failure/Error: it(").and.not.contain("\\");
    for (const spec of ["spec\\deep\\jar.spec.ts:2", `"C:\\${PROJECT}\\spec\\deep\\jar.spec.ts:2"`]) {
      expect(passed(run(`node_modules\\.bin\\dillspec ${spec}`))).to.contain("1 example, 0 failures");
    }
  });

  it("runs each spec file in a process of its own, and examples that wait", () => {
    const spec = 'import { it } from "dillspec"; it("waits", () => new Promise((done) => setTimeout(done, 10)));';
    for (const name of ["a", "b"]) write(`apart/${name}.spec.ts`, `console.log("in ${name}"); ${spec}`);
    const output = passed(run("node_modules\\.bin\\dillspec --isolate apart"));
    expect(output).to.contain("2 examples, 0 failures").and.contain("in a").and.contain("in b");
  });

  it("runs commands", () => {
    expect(passed(cucumber("commands", [path.join(__dirname, "fixtures/commands.feature")]))).to.match(ALL_PASSED);
  });

  it("builds with the packages' programs and the system's, though the variable is called Path", () => {
    const renamed = "const { PATH } = process.env; delete process.env.PATH; process.env.Path = PATH;";
    const build = "dillspec --version > built.txt && node -p 6*7 >> built.txt";
    write("built.cjs", `${renamed}\n${PATIENT}\nmodule.exports.default.worldParameters.dillspec.build = "${build}";`);
    expect(passed(run(`${CUCUMBER} --config built.cjs`))).to.match(ALL_PASSED);
    expect(read("built.txt")).to.match(/\d+\.\d+\.\d+\s+42/);
  });

  it("says what it cannot do", () => {
    cucumber("refusals", [path.join(__dirname, "fixtures/refusals.feature")], "--format json:refusals.json");
    type Scenario = { name: string; steps: { result: { error_message?: string } }[] };
    const [{ elements }] = JSON.parse(read("refusals.json")) as [{ elements: Scenario[] }];
    expect(elements).to.have.length(12);
    for (const { name, steps } of elements) {
      expect(steps.map(({ result }) => result.error_message ?? "").join("")).to.contain(name);
    }
  });
});
