import type { Envelope } from "@cucumber/messages";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../../scripts/entries";
import { Log, type LogContext } from "../../src/log/log";

/** Runs Cucumber on a copy of the fixtures. Returns what it printed, and its messages. */
export function runFixtures(args: string[], env: NodeJS.ProcessEnv = {}) {
  const cwd = realpathSync(mkdtempSync(path.join(tmpdir(), "dillspec-log-")));
  try {
    cpSync(path.join(__dirname, "fixtures"), cwd, { recursive: true });
    symlinkSync(path.join(root, "node_modules"), path.join(cwd, "node_modules"));
    const formats = ["--format", "dillspec/progress", "--format", "message:run.ndjson"];
    const cucumber = [path.join(root, "node_modules/.bin/cucumber-js"), "--require", "steps.cjs", ...formats, ...args];
    const { stdout, stderr } = spawnSync(process.execPath, cucumber, {
      cwd,
      // What a failed scenario keeps goes with the copy.
      env: { PATH: process.env.PATH, TMPDIR: cwd, ...env },
      encoding: "utf8",
    });
    const lines = readFileSync(path.join(cwd, "run.ndjson"), "utf8").split("\n").filter(Boolean);
    return { cwd, stdout, stderr, messages: lines.map((line) => JSON.parse(line) as Envelope) };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The log of a run that has been recorded. */
export function replay({ cwd, messages }: { cwd: string; messages: Envelope[] }, context: Partial<LogContext> = {}) {
  let text = "";
  const defaults = {
    isStdout: true,
    isTerminal: false,
    env: {},
    cwd,
    options: {},
    rerunFlags: () => [],
    addsConfiguredPaths: async () => false,
  };
  const log = new Log({ write: (more) => (text += more), ...defaults, ...context });
  for (const message of messages) log.add(message);
  log.reportEarlyExit();
  return text;
}
