import { expect } from "chai";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { isAlive, spec, until } from "../support";

describe("Ctrl-C", () => {
  const ready = 'require("node:fs").writeFileSync("pid", String(process.pid))';
  const stuck = {
    "a wait": `() => new Promise(() => setInterval(() => ${ready}, 10))`,
    "an endless loop": `() => { ${ready}; for (;;); }`,
    "an endless loop after an await": `async () => {
      // The thread that breaks into the loop says when it is ready.
      await new Promise((done) => process.once("worker", (thread) => thread.once("message", done)));
      ${ready};
      for (;;);
    }`,
  };
  async function startStuck(body: string, args: string[]) {
    const { start, folder } = spec(
      `it("fails", () => expect(1).to(eq(2)));\nit("is stuck", ${body});\nit("is never reached", () => {});`,
    );
    const run = start(["--timeout", "0", ...args]);
    const pid = () =>
      existsSync(path.join(folder, "pid")) ? Number(readFileSync(path.join(folder, "pid"), "utf8")) : 0;
    let worker = 0;
    await until(() => (worker = pid()) > 0);
    await run.upTo("F");
    return { ...run, worker };
  }

  const runs = [...Object.keys(stuck).map((name) => [name]), ["an endless loop", "--isolate"]];
  for (const [name, ...args] of runs) {
    it(`prints the summary so far in ${[name, ...args].join(", with ")}`, async () => {
      const run = await startStuck(stuck[name as keyof typeof stuck], args);
      run.pressCtrlC();
      const { output, signal } = await run.ended;
      expect(output).to.match(
        /got: 1[^]*The run was interrupted[^]*"is stuck" was running[^]*\n1 example, 1 failure, 1 error/,
      );
      expect(output).not.to.include("debugger");
      expect([signal, isAlive(run.worker)]).to.deep.equal(["SIGINT", false]);
    });
  }

  it("leaves no worker when only the parent is told to end", async () => {
    const run = await startStuck(stuck["an endless loop"], ["--isolate"]);
    process.kill(run.pid, "SIGTERM");
    expect([(await run.ended).signal, isAlive(run.worker)]).to.deep.equal(["SIGTERM", false]);
  });

  it("is not what a spec means that tests its own listener", () => {
    const { stdout } =
      spec(`it(() => new Promise((done) => { process.once("SIGINT", done); process.kill(process.pid, "SIGINT") }));
      it(() => void process.emit("SIGINT"));`).run();
    expect(stdout).to.include("2 examples, 0 failures\n");
  });
});
