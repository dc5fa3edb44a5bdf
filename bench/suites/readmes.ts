import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { projectWith } from "../measure";
import { plainClaims, type PlainClaim } from "../readme-claims";

interface Example {
  readonly line_number: number;
  readonly status: string;
  readonly exception?: { readonly message: string };
}

const CANNOT_RUN = /is not defined|does not parse|Cannot find|ERR_UNSUPPORTED/;

/** What `--doc --unmarked` makes of the README of one installed package, in a copy of that package. */
function measure(project: string, name: string): Record<string, number> {
  const [modules, cwd] = [path.join(project, "node_modules"), path.join(project, "copies", name)];
  cpSync(path.join(modules, name), cwd, { recursive: true });
  if (!existsSync(path.join(cwd, "node_modules"))) symlinkSync(modules, path.join(cwd, "node_modules"));
  const readme = path.join(cwd, readdirSync(cwd).find((file) => /^readme\.md$/i.test(file)) ?? "");
  // Nobody wrote these blocks to be run, so they get no network.
  const command = ["-rn", process.execPath, path.join(modules, "dillspec/bin/dillspec"), "--doc", "--unmarked"];
  const passes = (...flags: string[]): boolean => spawnSync("unshare", [...command, ...flags], { cwd }).status === 0;
  function check(): { isGreen: boolean; at: (claim: PlainClaim) => Example | undefined } {
    rmSync(path.join(cwd, "report.json"), { force: true });
    const isGreen = passes("--format", "json", "--out", "report.json");
    const { examples } = JSON.parse(readFileSync(path.join(cwd, "report.json"), "utf8")) as { examples: Example[] };
    return { isGreen, at: ({ line }) => examples.find(({ line_number }) => line_number === line) };
  }

  const text = readFileSync(readme, "utf8");
  const [claims, { isGreen, at }] = [plainClaims(text), check()];
  const holding = claims.filter((claim) => at(claim)?.status === "passed");
  const isGreenWithBaseline = passes("--write-baseline") && passes();

  const [lines, falsified] = [text.split("\n"), holding.filter((claim) => claim.falsified !== undefined)];
  for (const { line, text: shown, falsified: wrong = "" } of falsified) {
    const old = lines[line - 1] ?? "";
    const start = old.lastIndexOf(shown);
    lines[line - 1] = old.slice(0, start) + wrong + old.slice(start + shown.length);
  }
  writeFileSync(readme, lines.join("\n"));
  const after = check();
  return {
    READMEs: 1,
    "green as they stand": Number(isGreen),
    "green with a baseline": Number(isGreenWithBaseline),
    claims: claims.length,
    read: claims.filter(at).length,
    hold: holding.length,
    "fail for a name, an import or parsing": claims.filter((claim) =>
      CANNOT_RUN.test(at(claim)?.exception?.message ?? ""),
    ).length,
    falsified: falsified.length,
    "falsified, and do not fail": falsified.filter((claim) => after.at(claim)?.status !== "failed").length,
  };
}

/** How much of real packages' READMEs is checked. It needs Linux, for `unshare`. */
export function readmes(): void {
  const specs = readFileSync(path.join(__dirname, "../readme-packages.txt"), "utf8").trim().split("\n");
  const project = projectWith({});
  execFileSync("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", "--loglevel", "error", ...specs], {
    cwd: project,
  });
  const rows = specs.map((spec) => measure(project, spec.replace(/@[^@/]+$/, "")));
  console.log("\nReal READMEs");
  for (const key of Object.keys(rows[0] ?? {}))
    console.log(`  ${key.padEnd(40)}${String(rows.reduce((sum, row) => sum + Number(row[key]), 0)).padStart(6)}`);
}
