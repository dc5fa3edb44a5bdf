import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { project, until } from "../../runner/support";
import { fenced, runPages } from "../support";

const session = (...lines: string[]) => fenced(lines.join("\n"), "console run");

describe("a shell session", () => {
  it("carries the folder and the variables on, from block to block, whatever is selected", () => {
    const page = [
      session(
        '$ mkdir "it\'s a jar" && cd it*',
        "$ export HERB='dill",
        "> weed'",
        "$ unset HOME",
        "",
        "$ echo",
        "",
        "$",
      ),
      session(
        '$ echo "$HERB ${HOME-gone}"; pwd',
        "dill",
        "weed gone",
        "[ROOT]/it's a jar",
        "$ seq 3",
        "...",
        "$ exit 3",
        "[exit 3]",
      ),
    ].join("");
    expect(runPages({ "README.md": page }).messages).to.deep.equal(Array(7).fill("ok"));
    expect(runPages({ "README.md": page }, ["README.md:12"]).messages).to.deep.equal(["ok"]);
  });

  it("has the project's commands on PATH", () => {
    const files = {
      "README.md": session("$ jar", "open"),
      "package.json": '{ "bin": { "jar": "cli.js" } }',
      "cli.js": 'console.log("open")',
    };
    expect(runPages(files).messages).to.deep.equal(["ok"]);
  });

  it("gets no file that lies outside of its folder", () => {
    const file = (title: string) => fenced("a", `text file title="${title}"`);
    const page =
      ["../a", "/tmp/a", "C:\\a", ""].map(file).join("") + session("$ ln -s .. up") + file("up/a") + session("$ true");
    const { messages } = runPages({ "README.md": page });
    for (const message of messages.slice(0, 4)) expect(message).to.include("names a file inside the page's folder");
    expect(messages[5]).to.include("a link leads it out of the page's folder");
  });

  it("leaves no process running after SIGTERM", async () => {
    const { start, folder } = project({ "README.md": "" });
    const pidFile = path.join(folder, "pid");
    writeFileSync(
      path.join(folder, "README.md"),
      session(`$ sleep 100 >/dev/null 2>&1 & echo $! > "${pidFile}"`, `$ touch "${pidFile}.next"; sleep 100`),
    );
    const { pid, ended } = start(["--doc"]);
    await until(() => existsSync(`${pidFile}.next`));
    const background = readFileSync(pidFile, "utf8").trim();
    const isRunning = () =>
      /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", background], { encoding: "utf8" }).stdout);
    expect(isRunning()).to.equal(true);
    process.kill(pid, "SIGTERM");
    expect((await ended).signal).to.equal("SIGTERM");
    await until(() => !isRunning());
  });

  it("fails each command that differs, and goes on", () => {
    const page =
      session("$ false | cat", "$ true", "[exit 1]", "$ echo", "$ printf 'a\\nb\\n'", "[..]", "b ", "$ true") +
      session("ls");
    expect(runPages({ "README.md": page }).messages).to.deep.equal([
      "The exit status is 1, but the session shows no failure.",
      "The exit status is 0, but the session shows [exit 1].",
      "The output differs (- shown, + printed):\n  + ",
      "The output differs (- shown, + printed):\n    [..]\n  - b·\n  + b",
      "ok",
      'The block does not parse, so none of it is checked: A session must start with a command, after "$ ".',
    ]);
  });
});
