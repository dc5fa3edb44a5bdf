import { fork, type ChildProcess } from "node:child_process";
import path from "node:path";
import { WindowsTree } from "../workspace/processes/windows-tree";
import type { ChildMessage, RunRequest } from "./protocol";

const SIGTERM_GRACE_MILLISECONDS = 1000;

/** A process that waits with Cucumber loaded, and runs it once. */
export class CucumberProcess {
  private readonly child: ChildProcess;
  private readonly ended: Promise<string>;
  private hasEnded = false;

  constructor() {
    const script = path.join(require.resolve("dillspec/package.json"), "../dist/watch-child.js");
    // A group of its own, so that its workers and its build end with it.
    const detached = process.platform !== "win32";
    this.child = fork(script, { detached, stdio: ["ignore", "inherit", "inherit", "ipc"] });
    this.ended = new Promise((resolve) => {
      this.child.on("error", ({ message }) => this.child.pid ?? resolve(`did not start: ${message}`));
      this.child.once("close", (status, signal) => {
        resolve(signal ? `was ended by ${signal}` : `ended with exit status ${status}`);
      });
      this.child.once("exit", () => {
        if (detached) this.signal("SIGKILL");
        this.hasEnded = true;
      });
    });
  }

  /** Resolves, once the process is gone, to how it ended. */
  run(request: RunRequest, onEvent: (event: ChildMessage) => void): Promise<string> {
    // The project's own code may send messages too.
    this.child.on("message", (event) => typeof event === "object" && event !== null && onEvent(event));
    if (this.child.connected) this.child.send(request);
    return this.ended;
  }

  /** Ends the process and what it started. The steps' watchdog then ends the scenarios' commands. */
  async stop(): Promise<void> {
    this.signal("SIGTERM");
    const timer = setTimeout(() => this.signal("SIGKILL"), SIGTERM_GRACE_MILLISECONDS);
    await this.ended;
    clearTimeout(timer);
  }

  private signal(signal: NodeJS.Signals): void {
    const { pid } = this.child;
    if (pid === undefined || this.hasEnded) return;
    try {
      if (process.platform === "win32") new WindowsTree(pid).kill();
      else process.kill(-pid, signal);
    } catch {
      // The group is empty already.
    }
  }
}
