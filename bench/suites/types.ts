import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { projectWith, report, timeJobs } from "../measure";

const OPTIONS = { strict: true, module: "nodenext", target: "esnext", skipLibCheck: true, noEmit: true };

/** Writes each example of type-fest that shows a result as a module in `folder`, and gives their number. */
function writeBlocks(source: string, folder: string): number {
  const blocks = readdirSync(source)
    .filter((name) => name.endsWith(".d.ts"))
    .flatMap((name) => [...readFileSync(path.join(source, name), "utf8").matchAll(/^\s*```\w*\n([^]*?)^\s*```/gm)])
    .flatMap(([, code = ""]) => (code.includes("//=>") ? code : []));
  mkdirSync(folder);
  for (const [index, code] of blocks.entries())
    writeFileSync(path.join(folder, `${index}.mts`), `${code}\nexport {};\n`);
  writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: OPTIONS }));
  return blocks.length;
}

/** The claims in type-fest's doc comments, beside the compiler alone on the same blocks. */
export function types(): void {
  const project = projectWith({});
  execFileSync("npm", ["install", "--loglevel", "error", "type-fest@5.10.0", "typescript@6"], { cwd: project });
  const cwd = path.join(project, "type-fest");
  cpSync(path.join(project, "node_modules/type-fest"), cwd, { recursive: true });
  const count = writeBlocks(path.join(cwd, "source"), path.join(project, "blocks"));
  // Both find errors, so both fail. What they print shows that they did the work.
  const run = (line: string): string[] => ["sh", "-c", `"$0" ../node_modules/${line}; true`, process.execPath];
  const jobs = {
    "tsc --noEmit": { command: run("typescript/bin/tsc --project ../blocks"), cwd, proof: /error TS2304/ },
    "dillspec --doc --types": {
      command: run("dillspec/bin/dillspec --doc --types source/*.d.ts"),
      cwd,
      proof: /^7\d\d examples/m,
    },
  };
  report(`type-fest's ${count} examples with results`, timeJobs(3, jobs));
}
