import { expect } from "chai";
import { once } from "node:events";
import { createServer } from "node:net";
import { Worker } from "node:worker_threads";
import { root } from "../../scripts/entries";
import { freePort } from "../../src/workspace/ports";
import { eachWorkspace } from "./support";
import { fails } from "../steps/support";

const COUNT = 200;

/** Code that hands its ports to `send`, and then stays, as a worker of a run does. */
const taking = (send: string) => `
  const workspace = new (require(${JSON.stringify(`${root}/dist/workspace.js`)}).Workspace)();
  Promise.all(Array.from({ length: ${COUNT} }, () => workspace.freePort())).then(async (ports) => {
    await workspace.close();
    ${send}(JSON.stringify(ports));
    setInterval(() => {}, 1000);
  });`;

/** With this, every taker tries the same block first. */
const NO_CHANCE = "Math.random = () => 0.5;";

describe("free ports", () => {
  const workspace = eachWorkspace();

  it("differ between calls, threads and processes", async () => {
    workspace().files.write("take.cjs", NO_CHANCE + taking("console.log"));
    const child = await workspace().start("node take.cjs");
    const worker = new Worker(NO_CHANCE + taking('require("node:worker_threads").parentPort.postMessage'), {
      eval: true,
      execArgv: [],
    });
    try {
      const [[fromThread]] = await Promise.all([once(worker, "message"), child.waitFor("]")]);
      const ports = [...JSON.parse(fromThread), ...JSON.parse(child.stdout), await freePort()];
      expect(new Set(ports).size).to.equal(2 * COUNT + 1);
    } finally {
      await worker.terminate();
    }
  });

  it("pass over one that is in use", async () => {
    let port = await freePort();
    // The last of a block is followed by no port of ours.
    while ((port + 1) % 64 === 0) port = await freePort();
    const server = createServer().listen(port + 1, "127.0.0.1");
    await once(server, "listening");
    const next = await freePort().finally(() => server.close());
    expect(next).not.to.equal(port + 1);
  });

  it("are waited for no longer than the timeout", () =>
    fails(
      `Given a free port in "PORT"
      And the io wait timeout is 0.1 seconds
      When I run \`cat\` in the background
      And I wait for the port "\${PORT}" to open`,
      "within 0.1 seconds",
    ));
});
