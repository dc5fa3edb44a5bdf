import { expect } from "chai";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { root } from "../../scripts/entries";
import { passed, run } from "../ecosystem/support";
import { scratchFolder, shared } from "../install/support";
import { allEnd, STUBBORN, until } from "../workspace/support";

const applets = shared(() => {
  const folder = scratchFolder("busybox");
  passed(run(folder, ["busybox", "--install", "-s", folder]));
  return folder;
});

/** Runs `code` with a `workspace`, where busybox is the shell and every tool, as on Alpine. */
function startOnBusybox(code: string, env: NodeJS.ProcessEnv) {
  const program = `
    const processes = require("node:child_process"), { spawn } = processes;
    processes.spawn = (file, ...rest) => spawn(file === "/bin/sh" ? process.env.PATH + "/sh" : file, ...rest);
    const workspace = new (require("dillspec/workspace").Workspace)();
    (async () => { ${code} })();`;
  const child = spawn(process.execPath, ["-e", program], {
    cwd: root,
    env: { ...env, PATH: applets(), TMPDIR: applets() },
    stdio: ["ignore", "pipe", "inherit"],
  });
  let printed = "";
  child.stdout.on("data", (chunk) => (printed += chunk));
  return { child, printed: () => printed };
}

for (const DILLSPEC_PROCESSES of ["", "portable"]) {
  describe(`with busybox, ${DILLSPEC_PROCESSES ? "the portable" : "Linux's"} back end`, function () {
    this.timeout(30_000);

    it("passes input on, and keeps two streams in order", async () => {
      const code = `
        const command = await workspace.start("sh -c 'echo a; echo b >&2; cat; grep --help 2>&1 | head -c 7'", { mergeStreams: true });
        await command.type("c");
        command.closeInput();
        await command.wait();
        console.log(command.output);
        await workspace.close();`;
      const { child, printed } = startOnBusybox(code, { DILLSPEC_PROCESSES });
      await once(child, "close");
      expect(printed()).to.equal("a\nb\nc\nBusyBox\n");
    });

    it("leaves no process, not even a daemon, when the run is killed", async () => {
      // With an empty environment, a process is known only by its group.
      const script = `${STUBBORN}\nenv -i ${applets()}/sleep 120 & echo $!\nsleep 0.2; echo ready; wait`;
      const code = `
        workspace.files.write("hang.sh", ${JSON.stringify(script)});
        const command = await workspace.start("sh hang.sh");
        await command.waitFor("ready");
        console.log(command.output);`;
      const { child, printed } = startOnBusybox(code, { DILLSPEC_PROCESSES });
      await until(() => printed().includes("ready"));
      child.kill("SIGKILL");
      await allEnd(printed(), 4);
    });
  });
}
