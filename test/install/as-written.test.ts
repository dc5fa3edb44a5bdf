import { expect } from "chai";
import markdownIt from "markdown-it";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { passed, run } from "../ecosystem/support";
import { commitAll, git, repository } from "./repository";
import { onNode24, scratchFolder } from "./support";

const read = (file: string) => readFileSync(path.join(root, file), "utf8");

const fencesIn = (page: string) =>
  markdownIt()
    .parse(read(page), {})
    .filter(({ type }) => type === "fence");

/** An empty folder beside a fresh clone of dillspec, which has nothing installed. */
function folderBesideAClone(name: string) {
  const parent = scratchFolder(name);
  git(parent, "clone", "--quiet", repository(), "dillspec");
  const folder = path.join(parent, "project");
  mkdirSync(folder);
  writeFileSync(path.join(folder, ".gitignore"), "node_modules\n*.tgz\n");
  return folder;
}

/** Does what the published workflow does, when nothing but the project's commit is left. */
function expectToSurviveAClone(folder: string, env: NodeJS.ProcessEnv) {
  const clone = scratchFolder(`${path.basename(path.dirname(folder))}-in-ci`);
  commitAll(folder);
  git(clone, "clone", "--quiet", folder, ".");
  rmSync(path.dirname(folder), { recursive: true });
  const lock = JSON.parse(readFileSync(path.join(clone, "package-lock.json"), "utf8"));
  // npm would find a missing tarball in its cache, which CI does not have.
  expect(git(clone, "ls-files").split("\n")).to.include(
    lock.packages["node_modules/dillspec"].resolved.slice("file:".length),
  );
  passed(run(clone, ["npm", "ci", "--prefer-offline", "--no-audit"], env));
  expect(passed(run(clone, ["npx", "cucumber-js"], env))).to.match(/^([1-9]\d*) scenarios? \(\1 passed\)/m);
  return lock.packages["node_modules/@cucumber/cucumber"].version as string;
}

/** The lines that install dillspec, without their comments or prompts. */
const installCommandsIn = (page: string) =>
  [...read(page).matchAll(/^[ $]*((?:npm|git) [^#\n]*(?:\.\.\/dillspec|\.tgz)\b.*?) *(?:#.*)?$/gm)].map(
    ([, line]) => line,
  );

describe("the README's commands", () => {
  it("set up a project as written, with Cucumber 13 on Node 24", () => {
    const [folder, env] = [folderBesideAClone("readme"), onNode24()];
    git(folder, "init");
    writeFileSync(path.join(folder, "package.json"), '{ "name": "mine", "private": true }');
    const blocks = fencesIn("README.md").filter(({ content }) => content.includes("npm pack"));
    expect(blocks).to.have.length(1);
    passed(run(folder, ["bash", "-e", "-c", blocks[0].content], env));
    expect(expectToSurviveAClone(folder, env)).to.match(/^13\./);
  });

  it("are those of every other page that says how to install", () => {
    const commands = installCommandsIn("README.md");
    expect(commands).to.have.length(3);
    for (const page of ["docs/installing.md", "features/overview.feature"]) {
      expect(installCommandsIn(page), page).to.eql(commands);
    }
  });
});

/** What a reader types for a block: its session, or the command that saves it under its title. */
function sessionFor({ info, content }: { info: string; content: string }) {
  const file = /\btitle="(.+?)"/.exec(info)?.[1];
  if (file === undefined) return /^console\b/.test(info) ? content : "";
  const saving = `mkdir -p ${path.dirname(file)} && cat > ${file} <<'END'`;
  return `$ ${saving}\n${`${content}END`.replace(/^/gm, "> ")}\n`;
}

describe("the tutorial", () => {
  it("runs as shown, and leaves a project that works in CI", () => {
    const [folder, driver] = [folderBesideAClone("tutorial"), scratchFolder("tutorial-driver")];
    const session = `$ cd ${folder}\n${fencesIn("docs/tutorial.md").map(sessionFor).join("")}`;
    writeFileSync(path.join(driver, "README.md"), `~~~~~console run\n${session}~~~~~\n`);
    const command = [process.execPath, path.join(root, "bin/dillspec"), "--doc", "--timeout", "300000"];
    const env = { CI: "", TMPDIR: scratchFolder("tutorial-tmp") };
    expect(passed(run(driver, command, env))).to.include(`${session.match(/^\$ /gm)?.length} examples, 0 failures`);
    expectToSurviveAClone(folder, env);
  });
});
