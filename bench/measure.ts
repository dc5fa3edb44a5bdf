import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../scripts/entries";

export const peers: string = path.join(__dirname, "node_modules");
export const dillspec: string = path.join(root, "bin/dillspec");
export const cucumber: string = path.join(root, "node_modules/@cucumber/cucumber/bin/cucumber.js");

// NODE_EXTRA_CA_CERTS, for one, doubles Node's start-up.
const env = { PATH: process.env.PATH, HOME: process.env.HOME, LANG: "C.UTF-8", NO_COLOR: "1" };

export const hasRspec: boolean = spawnSync("rspec", ["--version"]).status === 0;

const scratch = mkdtempSync(path.join(tmpdir(), "dillspec-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files, in which the peers resolve. */
export function folderWith(files: Readonly<Record<string, string>>): string {
  const folder = mkdtempSync(path.join(scratch, "project-"));
  symlinkSync(peers, path.join(folder, "node_modules"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

let tarball: string | undefined;

/** A new project with these files, and with the packed package and Cucumber installed as a user would have them. */
export function projectWith(files: Readonly<Record<string, string>>): string {
  const npm = (cwd: string, ...args: string[]): unknown =>
    execFileSync("npm", [...args, "--loglevel", "error"], { cwd });
  if (tarball === undefined) {
    const packed = mkdtempSync(path.join(scratch, "pack-"));
    npm(root, "pack", "--pack-destination", packed);
    tarball = path.join(packed, readdirSync(packed).join());
  }
  const folder = folderWith({ "package.json": '{ "name": "bench", "private": true }', ...files });
  rmSync(path.join(folder, "node_modules"));
  npm(folder, "install", "--save-dev", "--prefer-offline", "--no-audit", tarball, "@cucumber/cucumber@12.9");
  return folder;
}

export interface Job {
  readonly command: readonly string[];
  readonly cwd?: string;
  /** What the output holds if the work was done. A program that crashed is fast, and must not count. */
  readonly proof: RegExp;
  /** Removes `node_modules/.cache` before each run, as `npm ci` does. */
  readonly isFreshInstall?: boolean;
}

/** Runs a job to its end, and gives its wall-clock time and the match of its proof. */
export function run({ command, cwd = ".", proof, isFreshInstall }: Job): {
  milliseconds: number;
  proven: RegExpExecArray;
} {
  if (isFreshInstall) rmSync(path.join(cwd, "node_modules/.cache"), { recursive: true, force: true });
  const [program = "", ...args] = command;
  const started = performance.now();
  const result = spawnSync(program === "node" ? process.execPath : program, args, { cwd, env, maxBuffer: 2 ** 28 });
  const milliseconds = performance.now() - started;
  const output = `${String(result.stdout)}${String(result.stderr)}`;
  const proven = result.status === 0 ? proof.exec(output) : null;
  if (!proven) throw new Error(`${command.join(" ")} did not do its work:\n${output.slice(-3000)}`);
  return { milliseconds, proven };
}

export const median = (values: readonly number[]): number =>
  values.toSorted((left, right) => left - right)[values.length >> 1] ?? NaN;

/** The median of each measurement. They take turns, so that a slow spell of the machine hits them all. */
export function inRounds(rounds: number, measures: Readonly<Record<string, () => number>>): Record<string, number> {
  const samples = Array.from({ length: rounds }, () => Object.values(measures).map((measure) => measure()));
  return Object.fromEntries(
    Object.keys(measures).map((name, index) => [name, median(samples.map((round) => round[index] ?? NaN))]),
  );
}

/** The median wall-clock time of each job, after one run that warms the caches of all. */
export function timeJobs(rounds: number, jobs: Readonly<Record<string, Job>>): Record<string, number> {
  for (const job of Object.values(jobs)) run(job);
  const measures = Object.entries(jobs).map(([name, job]) => [name, () => run(job).milliseconds] as const);
  return inRounds(rounds, Object.fromEntries(measures));
}

/** Prints figures with the ratio of each to the first. */
export function report(title: string, figures: Readonly<Record<string, number>>, unit = "ms"): void {
  const [base = NaN] = Object.values(figures);
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    const [amount, ratio] = [figure.toFixed(figure < 100 ? 1 : 0), (figure / base).toFixed(2)];
    console.log(`  ${name.padEnd(34)}${amount.padStart(8)} ${unit}${ratio.padStart(10)} ×`);
  }
}
