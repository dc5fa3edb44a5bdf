import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const bin = path.resolve(__dirname, "../../bin/dillspec");

/** Line 1 of a spec, so that the first line of its body is line 2. */
export const HEAD =
  'import { afterAll, afterEach, aggregateFailures, around, beforeAll, beforeEach, describe, eager, eq, expect, isExpected, it, itBehavesLike, lazy, output, pending, raiseError, resolveTo, sharedExamples, skip, subject } from "dillspec";\n';

export interface JsonExample {
  full_description: string;
  status: string;
  file_path: string;
  line_number: number;
  exception?: { class: string; message: string; backtrace: string[] };
}

const folders: string[] = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** The process groups that tests started, which a failed test may leave running. */
const groups = new Set<number>();
process.on("exit", () => groups.forEach((pid) => isAlive(-pid) && process.kill(-pid, "SIGKILL")));

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export async function until(holds: () => boolean, what = () => String(holds)) {
  for (const deadline = Date.now() + 40_000; !holds(); await new Promise((resolve) => setTimeout(resolve, 10))) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what()}`);
  }
}

/** A scratch folder whose name has a space and letters outside ASCII, so that every test covers those. */
export function project(files: Record<string, string | Buffer>) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "dill spéc (壺) ")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  const start = (program: string, args: string[], env: object = {}) => {
    const PATH = [path.dirname(bin), path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
    const options = { cwd: folder, env: { PATH, ...env }, maxBuffer: 2 ** 28, timeout: 50_000 };
    const { status, stdout, stderr } = spawnSync(program, args, { ...options, encoding: "utf8" });
    return { status, stdout, stderr, output: stdout + stderr };
  };
  const run = (args: string[] = [], env?: object) => start(process.execPath, [bin, ...args], env);
  return {
    folder,
    run,
    /** Starts the command in a process group of its own, as a terminal does. */
    start(args: string[] = []) {
      const child = spawn(process.execPath, [bin, ...args], {
        cwd: folder,
        env: { PATH: process.env.PATH },
        detached: true,
      });
      const streams = [child.stdout, child.stderr];
      let [output, seen] = ["", 0];
      for (const stream of streams) stream.setEncoding("utf8").on("data", (text) => (output += text));
      const ended = new Promise<{ status: number | null; signal: string | null; output: string }>((resolve) =>
        child.on("close", (status, signal) => resolve({ status, signal, output })),
      );
      groups.add(child.pid!);
      void ended.then(() => groups.delete(child.pid!));
      return {
        pid: child.pid!,
        ended,
        pressCtrlC: () => process.kill(-child.pid!, "SIGINT"),
        /** What was printed since the last call, once it holds a text. */
        async upTo(text: string) {
          await until(
            () => output.includes(text, seen),
            () => `"${text}" in:\n${output}`,
          );
          return output.slice(seen, (seen = output.indexOf(text, seen) + text.length));
        },
      };
    },
    shell: (script: string) => start("sh", ["-c", script]),
    json(args: string[] = []) {
      const { stdout, stderr, status } = run(["--format", "json", ...args]);
      const report = JSON.parse(stdout) as { examples: JsonExample[]; messages: string[]; summary_line: string };
      return { ...report, status, stderr, names: report.examples.map((each) => each.full_description) };
    },
  };
}

/** A project of one spec file. */
export const spec = (body: string) => project({ "a.spec.ts": HEAD + body });
