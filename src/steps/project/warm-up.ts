import { execFile } from "node:child_process";
import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { codeCacheOf, isCurrent } from "../../common/code-cache";
import { RESULTS_VARIABLE } from "../../common/formats/results";
import { MARK_VARIABLE } from "../../common/variables";
import { OWN_FOLDER } from "../../workspace/project/project";

/** V8 caches only the functions that have run, so this does what a manual's specs usually do. */
const SPEC = `import { all, beA, describe, eq, expect, include, it } from "dillspec";
describe("a spec", () => {
  it("passes", () => expect([{ jars: [1] }]).to(all(include({ jars: beA(Array) }))));
  it("fails", () => expect({ jars: [1] } as object).to(eq({ jars: [2] })));
});
`;

/**
 * Has the spec runner write its code cache, unless that is current or the installation is read-only. The cache only saves
 * time, so nothing here fails a run. It is written by rename, so other workers may read or write it meanwhile.
 */
export async function warmUpCodeCache(): Promise<void> {
  const { env } = process;
  // One worker is enough, and a run that a scenario starts must change nothing.
  if ((env.CUCUMBER_WORKER_ID ?? "0") !== "0" || env[MARK_VARIABLE] !== undefined || env.NODE_DISABLE_COMPILE_CACHE)
    return;
  let folder: string | undefined;
  try {
    const cache = codeCacheOf(OWN_FOLDER);
    if (isCurrent(cache)) return;
    mkdirSync(path.dirname(cache.file), { recursive: true });
    accessSync(path.dirname(cache.file), constants.W_OK);
    const cwd = (folder = mkdtempSync(path.join(tmpdir(), "dillspec-warm-up-")));
    writeFileSync(path.join(cwd, "a.spec.ts"), SPEC);
    const options = { cwd, env: { [RESULTS_VARIABLE]: "results" }, timeout: 15_000 };
    await new Promise((done) => execFile(process.execPath, [path.join(OWN_FOLDER, "bin", "dillspec")], options, done));
  } catch {
    // The installation is read-only; or the disk is full, which the scenarios will report.
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
