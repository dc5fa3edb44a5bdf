import { expect } from "chai";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { CUCUMBER, passed, run } from "../ecosystem/support";
import { contentsOf } from "../support/machine";
import { Project, scratchFolder, shared, tarball } from "./support";
import versions from "./versions.json";

const PRICEY = path.join(root, "test/install/projects/fixtures/pricey");
const PACKAGES = {
  ...versions.cucumber12,
  "@types/node": versions.tools["@types/node"],
  typescript: versions.tools["typescript-6"],
  ...versions.ownProject,
};

function editJson(file: string, changes: object) {
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), ...changes }));
}

const installed = shared(() => {
  const project = new Project("pricey", "module", PACKAGES);
  const { devDependencies } = JSON.parse(readFileSync(project.path("package.json"), "utf8"));
  editJson(project.copy(PRICEY).path("package.json"), { devDependencies });
  passed(run(project.folder, ["npx", "dillspec", "init"]));
  return project;
});

describe("a library with a command, set up by init alone", () => {
  const npx = (...args: string[]) => run(installed().folder, ["npx", ...args], installed().env);

  it("passes its own features, and c8 tells what they ran", () => {
    installed().write(
      "src/index.ts",
      `${readFileSync(`${PRICEY}/src/index.ts`, "utf8")}export function unused(): void {\n  total();\n}\n`,
    );
    const { compilerOptions } = JSON.parse(readFileSync(`${PRICEY}/tsconfig.json`, "utf8"));
    editJson(installed().path("tsconfig.json"), { compilerOptions: { ...compilerOptions, sourceMap: true } });
    const output = passed(npx("c8", "--exclude", "cucumber.js", "npx", "cucumber-js"));
    expect(output).to.contain("6 scenarios (6 passed)");
    expect(output)
      .to.match(/ cli\.ts +\| +100 /)
      .and.match(/ matchers\.ts +\| +100 /)
      .and.match(/ index\.ts .*\| 3-4/);
  });

  it("passes the README's examples", () => {
    const readme = readFileSync(path.join(root, "README.md"), "utf8");
    const blocks = (language: string) =>
      [...readme.matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, "gm"))].map(([, code]) => code);
    installed().write("readme/readme.feature", `Feature: The README\n${blocks("gherkin").join("")}`);
    installed().write("README.md", readme);
    installed().write(
      "readme/types.feature",
      'Feature: Types\nScenario: Types\nThen the examples in the project\'s "README.md" should type-check',
    );
    expect(passed(npx("cucumber-js", "readme"))).to.contain("4 scenarios (4 passed)");
    expect(passed(npx("dillspec", "--doc"))).to.contain("2 examples, 0 failures");
    rmSync(installed().path("README.md"));
    rmSync(installed().path("readme"), { recursive: true });
  });

  it("fails them after an edit to its source", () => {
    installed().write(
      "src/matchers.ts",
      readFileSync(`${PRICEY}/src/matchers.ts`, "utf8").replace("is over", "is above"),
    );
    const { status, output } = npx("cucumber-js", "--name", "imports the library");
    expect(output).to.contain("1 scenario (1 failed)").and.contain("is above the limit");
    expect(status).to.equal(1);
  });

  it("is not changed by the declarations, with no include in its tsconfig.json", () => {
    const compilerOptions = { module: "nodenext", rootDir: "src", outDir: "dist", strict: true, types: ["node"] };
    installed().write("all.json", JSON.stringify({ compilerOptions: { ...compilerOptions, noEmit: true } }));
    expect(passed(npx("tsc", "--project", "all.json", "--listFiles"))).to.contain("dillspec-steps.d.ts");
  });
});

describe("that library under a scope, in a pnpm monorepo with TypeScript 7", () => {
  it("passes its features under pnpm, whose installs in a scenario change nothing of the project's", () => {
    const [repository, home] = [scratchFolder("monorepo"), scratchFolder("pnpm-home")];
    const folder = path.join(repository, "packages/pricey");
    mkdirSync(folder, { recursive: true });
    cpSync(PRICEY, folder, { recursive: true });
    const devDependencies = {
      ...versions.cucumber12,
      "@types/node": PACKAGES["@types/node"],
      dillspec: `file:${tarball()}`,
    };
    editJson(`${folder}/package.json`, { name: "@shop/pricey", devDependencies });
    const shares = { private: true, devDependencies: { typescript: versions.tools["typescript-7"] } };
    writeFileSync(`${repository}/package.json`, JSON.stringify(shares));
    writeFileSync(`${repository}/pnpm-workspace.yaml`, "packages: [packages/*]\n");
    const feature = readFileSync(`${folder}/features/pricey.feature`, "utf8").replaceAll(
      'from "pricey',
      'from "@shop/pricey',
    );
    writeFileSync(
      `${folder}/features/pricey.feature`,
      `${feature}
  Scenario: pnpm installs into the workspace
    When I successfully run \`pnpm add is-number@7.0.0\` for up to 120 seconds
    And I successfully run \`pnpm prune\` for up to 120 seconds
    Then the file "node_modules/is-number/package.json" should exist\n`,
    );
    const env = {
      ...installed().env,
      HOME: home,
      PATH: `${installed().path("node_modules/.bin")}${path.delimiter}${process.env.PATH}`,
      npm_config_registry: passed(run(root, ["npm", "config", "get", "registry"])).trim(),
    };
    passed(run(repository, ["pnpm", "install"], env));
    passed(run(folder, ["pnpm", "exec", "dillspec", "init"], env));
    // The run itself, and no scenario, writes dillspec's code cache.
    const packages = () =>
      [repository, folder]
        .flatMap((each) => Object.entries(contentsOf(`${each}/node_modules`)))
        .filter(([file]) => !file.includes("/.cache/dillspec/"));
    const before = packages();
    expect(passed(run(folder, ["pnpm", "exec", "cucumber-js"], env))).to.contain("7 scenarios (7 passed)");
    expect(packages()).to.eql(before);
  });
});

describe("a package from npm that has an API and a command", () => {
  it("is documented from inside its own folder", () => {
    const folder = installed().path("semver");
    cpSync(installed().path("node_modules/semver"), folder, { recursive: true });
    const cucumber = (...args: string[]) =>
      run(folder, [process.execPath, installed().path(CUCUMBER), ...args], installed().env);
    passed(run(folder, [installed().path("node_modules/.bin/dillspec"), "init"]));
    cpSync(path.join(root, "test/install/projects/fixtures/semver.feature"), `${folder}/features/semver.feature`);
    expect(passed(cucumber())).to.contain("4 scenarios (4 passed)");

    writeFileSync(`${folder}/functions/inc.js`, "module.exports = () => '0.0.0';");
    expect(cucumber("features/semver.feature").output).to.contain("3 scenarios (2 failed, 1 passed)");
  });
});
