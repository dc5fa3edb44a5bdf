import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { root } from "../../scripts/entries";
import { Workspace } from "../../src/workspace";
import { inOrder, Output } from "../../src/workspace/output";
import { allEnd, eachWorkspace, rejection, STUBBORN, until } from "./support";

/** What every back end must do. */
function itBehavesAsABackEnd() {
  const workspace = eachWorkspace();

  it("end with their whole tree on a timeout, and show the output so far", async () => {
    workspace().files.write("hang.sh", `${STUBBORN}\necho so far; wait`);
    const command = await workspace().start("sh hang.sh");
    await until(() => command.output.includes("so far"));
    expect(await rejection(command.wait(0.01))).to.match(/timed out[^]*│ so far/);
    await allEnd(command.output, 3);
  });

  it("are not held up by a grandchild that has the pipe, which ends with the workspace", async () => {
    const { output, exitStatus } = await workspace().runScript(STUBBORN);
    expect(exitStatus).to.equal(0);
    await workspace().close();
    await allEnd(output, 3);
  });

  it("leave another workspace's processes alone", async () => {
    const other = new Workspace();
    await other.run("true");
    const cat = await workspace().start("cat");
    await other.close();
    cat.write("alive");
    cat.closeInput();
    await cat.wait();
    expect([cat.output, cat.exitStatus]).to.eql(["alive", 0]);
  });

  it("end at the output limit, within a small heap", () => {
    const program = `
      const workspace = new (require("dillspec/workspace").Workspace)();
      workspace.run("yes").catch((error) => console.log(error.message)).then(() => workspace.close());`;
    const { stdout, status } = spawnSync(process.execPath, ["--max-old-space-size=256", "-e", program], { cwd: root });
    expect(status).to.equal(0);
    expect(String(stdout)).to.contain("printed more than 64 MiB");
    expect(stdout.length).to.be.below(30_000);
  });

  it("report a flood that nothing waited for when the workspace closes", async () => {
    const flooded = new Workspace({ outputLimit: 100 });
    const command = await flooded.start("yes");
    await until(() => !command.running);
    expect(await rejection(flooded.close())).to.contain("more than 100 bytes");
  });

  it("lose nothing of a large output, or of a large input", async () => {
    const text = "é".repeat(1_000_000);
    const command = await workspace().start("cat");
    command.write(text);
    command.closeInput();
    await command.wait();
    expect(command.stdout === text).to.equal(true);
  });

  it("may run at once, each with its own streams", async () => {
    const numbers = Array.from({ length: 20 }, (_, index) => `${index}\n`);
    const commands = await Promise.all(numbers.map((number) => workspace().run(`echo ${number}`)));
    expect(commands.map(({ stdout }) => stdout)).to.eql(numbers);
  });

  it("say why they could not start", async () => {
    const { files } = workspace();
    files.write("plain", "echo");
    files.write("orphan", "#!/no/such/shell\n");
    files.chmod("orphan", 0o755);
    files.write("dos", "#!/bin/sh\r\n");
    files.chmod("dos", 0o755);
    files.makeDirectory("folder");
    for (const [line, cause] of [
      ["./plain", "is not executable"],
      ["./orphan", "#! line"],
      ["./folder", "is a directory"],
      ["orphan", "Did you mean ./orphan?"],
      ["./dos", "that line ends in CRLF"],
      ["true a\0b", "NUL"],
      ["A=1 env", "I set the environment variable"],
    ]) {
      expect(await rejection(workspace().run(line, { mergeStreams: true }))).to.contain(cause);
    }
    expect(await rejection(workspace().run("nothing"))).to.equal('Cannot run "nothing": it was not found on PATH');
  });

  it("keep merged streams in order, and their own name and status", async () => {
    const line = `sh -c 'for n in $(seq 200); do echo o; echo e >&2; done; echo "$0"; exit 3'`;
    const { output, exitStatus } = await workspace().run(line, { mergeStreams: true });
    expect([output, exitStatus]).to.eql([`${"o\ne\n".repeat(200)}sh\n`, 3]);
  });

  it("never get what an earlier command's leftover process prints", async () => {
    const merged = { mergeStreams: true };
    await workspace().run("sh -c '(until [ -f go ]; do sleep 0.01; done; echo late; touch gone) &'", merged);
    const later = await workspace().run("sh -c 'touch go; until [ -f gone ]; do sleep 0.01; done'", merged);
    expect(later.output).to.equal("");
  });
}

describe("a workspace's commands, on this system's back end", itBehavesAsABackEnd);

describe("a workspace's commands, on the portable back end", () => {
  const { DILLSPEC_PROCESSES: chosen = "" } = process.env;
  before(() => void (process.env.DILLSPEC_PROCESSES = "portable"));
  after(() => void (process.env.DILLSPEC_PROCESSES = chosen));
  itBehavesAsABackEnd();
});

describe("a workspace's commands", () => {
  const workspace = eachWorkspace();

  it("can open their streams by name", async () => {
    const command = await workspace().start("sh -c 'cat /dev/stdin >/dev/stderr'");
    await command.type("dill");
    command.closeInput();
    await command.wait();
    expect(command.stderr).to.equal("dill\n");
  });

  it("are never another program of the name of a file that is not executable", async () => {
    const { files, env } = workspace();
    files.write("bin/cat", "#!/bin/sh\n");
    files.makeDirectory("bin/true");
    env.PATH = `${files.resolve("bin")}:${env.PATH}`;
    expect(await rejection(workspace().run("cat"))).to.contain(`${files.resolve("bin/cat")} is not executable`);
    expect((await workspace().run("true")).exitStatus).to.equal(0);
  });

  it("pass over such a file if it is not the user's own", async () => {
    const other = new Workspace();
    other.files.write("cat", "");
    workspace().env.PATH = `${other.root}:${workspace().env.PATH}`;
    const cat = await workspace()
      .run("cat")
      .finally(() => other.close());
    expect(cat.exitStatus).to.equal(0);
  });

  it("are not waited for with an exit timeout of 0, though their output and their stop are", async () => {
    workspace().configure({ exitTimeout: 0, ioWaitTimeout: 0 });
    const server = await workspace().start("sh -c 'sleep 0.05; echo ready; cat'");
    await server.waitFor("ready");
    await server.stop();
    await server.wait();
    expect(await rejection(workspace().run("sleep 60"))).to.contain("did not end within 0 seconds (exitTimeout)");
    expect(() => workspace().configure({ exitTimeout: -1 })).to.throw("not -1");
    expect(await rejection(workspace().run("true", { timeout: NaN }))).to.contain("not NaN");
  });

  it("can be waited for on a port, even when quiet", async () => {
    const port = await workspace().freePort();
    await workspace().start("true", { quiet: true });
    expect(await rejection(workspace().waitForPort(port))).to.contain("have ended");
    await workspace().start(`node -e 'require("net").createServer().listen(${port}, "127.0.0.1")'`, { quiet: true });
    await workspace().waitForPort(port);
  });

  it("can be held to a pattern", async () => {
    const { output } = await workspace().run("sh -c 'pwd; seq 3'");
    expect(["[ROOT]\n...\n3", "[ROOT]\n...\n2"].map((each) => workspace().looksLike(output, each))).to.eql([
      true,
      false,
    ]);
  });

  it("can be held to JSON", () => {
    const fits = (pattern: string, including?: boolean) =>
      workspace().matchesJson('{ "id": 9007199254740993, "at": "noon" }', pattern, { including });
    expect([fits('{ "at": "[..]", "id": 9007199254740993 }'), fits('{ "at": "n[..]" }', true)]).to.eql([true, true]);
    expect([fits('{ "at": "[..]", "id": 9007199254740992 }'), fits('{ "at": "n[..]" }')]).to.eql([false, false]);
    expect(() => fits("{}", true)).to.throw("would check nothing");
    expect(() => workspace().matchesJson("{ at }", "1")).to.throw("line 1");
  });

  it("have the workspace as home, and the project's programs first", async () => {
    const { stdout } = await workspace().runScript('echo "$HOME"; command -v dillspec mocha');
    expect(stdout).to.equal(`${workspace().root}\n${root}/bin/dillspec\n${root}/node_modules/.bin/mocha\n`);
  });

  it("refuse to read one of two merged streams", async () => {
    const command = await workspace().run("true", { mergeStreams: true });
    expect(() => command.stderr).to.throw("cannot be read alone");
  });

  it("stay off the list when quiet, and still end with the workspace", async () => {
    const cat = await workspace().start("cat", { quiet: true });
    expect((await workspace().run("echo set up", { quiet: true })).stdout).to.equal("set up\n");
    expect(workspace().commands).to.eql([]);
    await workspace().close();
    expect(cat.running).to.equal(false);
  });

  it("each have a file for the runner's results, which goes with the workspace", async () => {
    const report = (run: number) => `echo '{"run": ${run}}' >> "$DILLSPEC_RESULTS_FILE"`;
    const { stdout: file } = await workspace().runScript(
      `${report(1)}; ${report(2)}; printf %s "$DILLSPEC_RESULTS_FILE"`,
    );
    await workspace().run("true");
    await workspace().runScript(`${report(3)}; printf '{"ru' >> "$DILLSPEC_RESULTS_FILE"`);
    expect([existsSync(file), file.startsWith(`${workspace().root}/`)]).to.eql([true, false]);
    await workspace().close();
    const [twice, never, cutShort] = workspace().spawned;
    expect([twice.allSpecResults, twice.specResults]).to.eql([[{ run: 1 }, { run: 2 }], { run: 2 }]);
    expect([never.specResults, existsSync(file)]).to.eql([undefined, false]);
    expect(() => cutShort.specResults).to.throw("incomplete");
  });

  it("decode a character whose bytes come apart", () => {
    const output = new Output();
    for (const byte of Buffer.from("🥒")) output.add("stdout", Buffer.of(byte));
    expect(inOrder(output.piecesOf("stdout"))).to.equal("🥒");
  });
});
