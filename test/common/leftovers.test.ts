import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { draftBeside, ownerId } from "../../src/common/leftovers";
import { eachWorkspace, until } from "../workspace/support";

describe("what an interrupted run leaves", () => {
  const workspace = eachWorkspace();
  const exitedOwner = () => ownerId().replace(/\d+$/, String(spawnSync("true").pid));
  const otherMachines = () => exitedOwner().replace(/^\w/, "_");

  it("is removed by the next, if it is a workspace that is neither kept nor in use", () => {
    const temporary = workspace().root;
    function run(ending: string) {
      const code = `const workspace = new (require(${JSON.stringify(`${root}/dist/workspace.js`)}).Workspace)();
        workspace.files.write("a", ""); fs.writeSync(1, workspace.root); ${ending}`;
      return spawnSync(process.execPath, ["-e", code], {
        env: { ...process.env, TMPDIR: temporary },
      }).stdout.toString();
    }
    function folder(name: string, owner?: string) {
      mkdirSync(path.join(temporary, name));
      if (owner) writeFileSync(path.join(temporary, name, "gitconfig"), `# owner: ${owner}\n`);
      return path.join(temporary, name);
    }
    const others = [
      `${run("workspace.close({ keep: true })")}/a`,
      folder("dillspec-inUse1", ownerId()),
      folder("dillspec-shared", otherMachines()),
      folder("dillspec-before"),
      folder("project", exitedOwner()),
      path.join(temporary, "dillspec-linked"),
    ];
    symlinkSync("project", others.at(-1)!);
    const kill = 'process.kill(process.pid, "SIGKILL")';
    // By its path: with --system, a git before 2.32 would change the machine's own file.
    const configure = `workspace.runScript('git config --file "$GIT_CONFIG_SYSTEM" user.name Ada')`;
    const interrupted = run(`${configure}.then(({ exitStatus }) => exitStatus || ${kill})`);
    expect(existsSync(`${interrupted}/a`)).to.equal(true);
    expect(readFileSync(`${interrupted}/../gitconfig`, "utf8")).to.contain("Ada");

    run("workspace.close()");
    expect(existsSync(path.dirname(interrupted))).to.equal(false);
    expect(others.filter((each) => !existsSync(each))).to.eql([]);
  });

  it("is removed though nothing has reaped its owner", async function () {
    if (process.platform !== "linux") this.skip();
    // The child ends once the shell has become `sleep`, which waits for no child.
    workspace().files.write("s", "(until grep -q sleep /proc/$$/comm; do :; done) & echo $!; exec sleep 600");
    const parent = await workspace().start("sh s");
    await parent.waitFor("\n");
    const pid = parent.output.trim();
    await until(() => readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z "));
    workspace().files.write(`.dillspec-${ownerId().replace(/\d+$/, pid)}-${randomUUID()}`, "");
    draftBeside(`${workspace().root}/a`);
    expect(readdirSync(workspace().root)).to.eql(["s"]);
  });

  it("is removed by the next write to its folder, if it is a draft", () => {
    const draft = (owner: string) => `.dillspec-${owner}-${randomUUID()}`;
    const others = [draft(ownerId()), draft(otherMachines()), ".dillspec-status.json"];
    for (const name of [...others, draft(exitedOwner())]) workspace().files.write(name, "");
    expect(path.basename(draftBeside(`${workspace().root}/a`))).to.contain(ownerId());
    expect(readdirSync(workspace().root)).to.have.members(others);
  });
});
