import { expect } from "chai";
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { scratchFolder, writeFiles } from "../site/support";
import { eachTab, setUpProject } from "./support";

const echoing = (title: string, command: string) =>
  `Feature: ${title}\n  Scenario: One\n    * I successfully run \`${command}\`\n`;

/** Its output differs every time, and it counts its own runs. */
const BUILD = `const fs = require("node:fs");
fs.appendFileSync("builds.txt", "x");
const word = require("./src/word.js");
fs.rmSync("dist", { recursive: true, force: true });
fs.mkdirSync("dist");
fs.writeFileSync("dist/word.txt", word);
fs.writeFileSync("dist/" + Date.now() + ".js", "");`;

describe("dillspec watch, in a browser", function () {
  this.timeout(120_000);
  const at = scratchFolder();
  const tab = eachTab({ isFromDisk: false });
  let watcher: ChildProcess;
  let log = "";

  const save = (files: Record<string, string>) => writeFiles(at(), files);
  const open = (name: string) => tab().goto(/http:\S+/.exec(log)![0] + name);
  const see = (selector: string, text: string) => tab().locator(selector, { hasText: text }).first().waitFor();
  const builds = () => readFileSync(at("builds.txt"), "utf8").length;
  const idle = () => tab().locator(".watch").waitFor({ state: "hidden" });
  async function until(isDone: () => boolean) {
    for (let tries = 0; tries < 1200 && !isDone(); tries++) await setTimeout(50);
    expect(isDone(), log).to.equal(true);
  }

  before(async () => {
    const settings = { worldParameters: { dillspec: { build: "node build.js" } }, format: [["message", "run.ndjson"]] };
    setUpProject(at(), settings, {
      "build.js": BUILD,
      "src/word.js": 'module.exports = "dill";',
      "features/built.feature": echoing("Built", `cat ${at("dist/word.txt")}`),
      "features/saved.feature": echoing("Saved", "echo salt"),
      "features/broken.feature": "Feature: Broken\n  Scenario: One\n    * a step\n  nonsense",
    });
    const env = { ...process.env, TMPDIR: at("tmp") };
    save({ "tmp/empty": "" });
    watcher = spawn(process.execPath, ["node_modules/dillspec/bin/dillspec", "watch", "--port", "0"], {
      cwd: at(),
      env,
    });
    for (const stream of [watcher.stdout!, watcher.stderr!]) stream.on("data", (text) => (log += text));
    await until(() => log.includes("http:"));
  });
  after(() => watcher.kill());

  it("runs the features that parse, and shows why another does not", async () => {
    await open("built.html");
    await see(".output", "dill");
    await see(".watch", "features/broken.feature does not parse");
    rmSync(at("features/broken.feature"));
    await idle();
  });

  it("reloads a saved feature's page, with no build, and keeps the others", async () => {
    await open("saved.html");
    save({ "features/saved.feature": echoing("Saved", "echo vinegar") });
    await see(".output", "vinegar");
    await open("built.html");
    await see(".output", "dill");
    expect(builds()).to.equal(1);
    expect(existsSync(at("run.ndjson"))).to.equal(false);
  });

  it("shows a new feature and a new page of prose, and drops a deleted one", async () => {
    await open("notes.html");
    save({ "features/notes.md": "# Notes\nKeep it cool.", "features/new [1].feature": echoing("Fresh", "true") });
    await see(".prose", "Keep it cool.");
    await see(".contents", "Fresh");
    rmSync(at("features/notes.md"));
    await see("h1", "There is no such page");
  });

  it("keeps Needs attention open when a save changes its count", async () => {
    await open("index.html");
    save({ "features/failing.feature": echoing("Failing", "false") });
    await tab().getByText("Needs attention: 1").click();
    save({ "features/failing_too.feature": echoing("Failing too", "false") });
    await see("summary", "Needs attention: 2");
    await see(".problems[open] li", "Failing too");
    for (const name of ["failing", "failing_too"]) rmSync(at(`features/${name}.feature`));
    await tab().locator(".problems").waitFor({ state: "detached" });
  });

  it("shows a failed build, and builds once more when the code is fixed", async () => {
    await open("built.html");
    save({ "src/word.js": 'throw new Error("no word");' });
    await see(".watch[data-status]", "no word");
    save({ "src/word.js": 'module.exports = "mace";' });
    await see(".output", "mace");
    await idle();
    // A run that the build's output had started would come before this one.
    await open("saved.html");
    save({ "features/saved.feature": echoing("Saved", "echo pepper") });
    await see(".output", "pepper");
    expect(builds()).to.equal(3);
  });

  it("puts a saved feature before a slow one, and leaves no process after Ctrl-C", async () => {
    const slow = `node -e "setInterval(Date, 9)" ${at("slow")}`;
    const listed = () => spawnSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" }).stdout.split("\n");
    const isSlowRunning = () => listed().some((line) => line.includes(at("slow")));
    save({ "features/slow.feature": `Feature: Slow\n  Scenario: One\n    * I run \`${slow}\` for up to 600 seconds` });
    await until(isSlowRunning);
    await open("saved.html");
    save({ "features/saved.feature": echoing("Saved", "echo bay") });
    await see(".output", "bay");
    await see(".watch", "Running features/slow.feature");
    await until(isSlowRunning);

    const children = listed()
      .map((line) => line.trim().split(/\s+/))
      .filter(([, parent]) => Number(parent) === watcher.pid);
    expect(children).to.have.length(1);
    watcher.kill("SIGINT");
    expect(await once(watcher, "exit")).to.deep.equal([0, null]);
    expect(() => process.kill(Number(children[0]![0]), 0)).to.throw("ESRCH");
    await until(() => !isSlowRunning());
    await see(".watch", "dillspec watch has stopped.");
  });
});
