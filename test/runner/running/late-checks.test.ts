import { expect } from "chai";
import { spec } from "../support";

const FAILS = "() => expect(1).to(eq(2))";
/** Far more than any of these needs. None waits for it. */
const GENEROUS = ["--timeout", "40000"];
const SERVER = 'require("node:net").createServer().listen(0, "127.0.0.1");';

describe("a check after the last example", () => {
  const CASES = {
    "a timer": `setTimeout(${FAILS})`,
    "a chain of timers and requests": `setTimeout(() => require("node:fs").readFile(__filename, () => setTimeout(${FAILS})))`,
    "a job that Node does not list, beside a server": `${SERVER} require("node:crypto").pbkdf2("a", "b", 20000, 8, "sha1", ${FAILS})`,
    "a worker": `new (require("node:worker_threads").Worker)("", { eval: true }).on("exit", ${FAILS})`,
    "a child process": `require("node:child_process").execFile("true", ${FAILS})`,
    "a timer that was starved of the CPU": `setTimeout(() => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
      setTimeout(${FAILS}, 20);
    }, 20)`,
  };
  for (const [name, body] of Object.entries(CASES)) {
    it(`fails the run when it comes from ${name}`, () => {
      const { stdout, status } = spec(`it(() => { ${body} })`).run(GENEROUS);
      expect(stdout).to.include("got: 1").and.include("a.spec.ts:").and.not.include("still pending");
      expect(status).to.equal(1);
    });
  }

  it("gets its example's own timeout, also under --isolate", () => {
    // The child outlasts the wait for timers, however quick the machine is.
    const body = `require("node:child_process").execFile("sleep", ["1"], ${FAILS})`;
    const { stdout } = spec(`it({ timeout: 40000 }, () => { ${body} })`).run(["--isolate", "--timeout", "500"]);
    expect(stdout).to.include("got: 1");
  });

  it("is given up on, with a note, when a child process outlasts the timeout", () => {
    const { stdout, status } = spec('it(() => void require("node:child_process").spawn("cat"))').run(["--timeout=600"]);
    expect(stdout).to.include("still pending 600 ms after the last example");
    expect(status).to.equal(0);
  });

  it("is not expected from a server or a file watcher", () => {
    const { stdout } = spec(`it(() => { ${SERVER} require("node:fs").watch(".") })`).run(GENEROUS);
    expect(stdout).to.include("1 example, 0 failures").and.not.include("still pending");
  });
});
