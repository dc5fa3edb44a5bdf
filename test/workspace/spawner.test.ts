import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { root } from "../../scripts/entries";
import { allEnd } from "./support";

/** What a program prints that goes on once its commands are started by the spawner. It must end by itself. */
function withSpawner(program: string) {
  const script = `const workspace = new (require("dillspec/workspace").Workspace)();
    const parent = async () => Number((await workspace.runScript("echo $PPID")).stdout);
    (async () => {
      while ((await parent()) === process.pid);
      ${program}
      await workspace.close();
    })();`;
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], {
    cwd: root,
    encoding: "utf8",
    timeout: 50_000,
  });
  expect(stderr).to.equal("");
  return stdout;
}

const describeOnLinux = process.platform === "linux" ? describe : describe.skip;

describeOnLinux("a command that the spawner starts", () => {
  it("has the streams, the status and the errors of any other", () => {
    const printed = withSpawner(`
      const script = "echo a; echo b > /dev/stderr; cat /dev/stdin; echo $HERB; exit 3";
      workspace.env.HERB = "dill";
      const [apart, merged] = [await workspace.runScript(script), await workspace.runScript(script, { mergeStreams: true })];
      const killed = await workspace.runScript("kill -TERM $$");
      const refused = await workspace.run("true " + "x".repeat(200_000)).catch(({ message }) => message);
      process.umask(0o077);
      const { stdout: umask } = await workspace.runScript("umask");
      console.log(JSON.stringify([apart.stdout, apart.stderr, merged.output, merged.exitStatus, killed.exitStatus, refused, umask]));`);
    expect(JSON.parse(printed)).to.eql([
      "a\ndill\n",
      "b\n",
      "a\nb\ndill\n",
      3,
      143,
      'Cannot run "true": spawn E2BIG',
      "0077\n",
    ]);
  });

  it("is neither a pass nor a failure if the spawner dies, and later ones still run", () => {
    const printed = withSpawner(`
      console.log(await workspace.runScript("sleep 0.1; kill -KILL $PPID; sleep 60").catch(({ message }) => message));
      console.log((await workspace.run("echo later")).stdout);`);
    expect(printed)
      .to.contain("the process that starts commands was ended")
      .and.match(/later\n\n$/);
  });

  it("ends, as the spawner does, when the run is killed", () => {
    const printed = withSpawner(`
      const listed = workspace.files.resolve("pids");
      void workspace.runScript("printf '%s\\\\n' $$ $PPID > list; mv list pids; exec sleep 60");
      while (!fs.existsSync(listed)) await new Promise((resolve) => setTimeout(resolve, 10));
      fs.writeSync(1, fs.readFileSync(listed));
      fs.rmSync(workspace.folder.base, { recursive: true });
      process.kill(process.pid, "SIGKILL");`);
    return allEnd(printed, 2);
  });
});
