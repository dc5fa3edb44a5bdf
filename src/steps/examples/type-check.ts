import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import path from "node:path";
import { portablePath } from "../../common/paths";
import { writeFile } from "../../common/write-file";
import type { TypeCheckSource } from "../../examples/reading/type-check-sources";
import { StepError } from "../checks/check";
import type { Subject } from "../language/step";
import { typeCheck, type Diagnostic } from "../project/compiler";
import { UNUSED } from "../project/type-check";
import { loadExamples, readProjectPages } from "./project-pages";
import { byRunning } from "./subjects";

/** The runner lets a block `await` at its top level, whatever kind of modules the project has. */
const TOP_LEVEL_AWAIT = new Set([1309, 1378, 1432, 2854]);

/** The TypeScript blocks of the project's pages, as the project's compiler sees them. */
export const compiledExamples: Subject<Diagnostic[], { path: string }> = byRunning(
  async (scenario, { path: pattern }) => {
    const [{ workspace }, folder] = [scenario, realpathSync.native(scenario.folder)];
    const pages = readProjectPages(folder, pattern);
    for (const { file, blocks } of pages) {
      const broken = blocks.find((block) => block.kind === "broken");
      if (broken)
        throw new StepError(
          `${portablePath(folder, file)}:${broken.line + broken.problem.index}: The block does not parse: ${broken.problem.message}`,
        );
    }
    const sourcesByPage = pages.map(loadExamples().typeCheckSources);
    if (!sourcesByPage.flat().some(({ isChecked }) => isChecked))
      throw new StepError(`No TypeScript block of ${pattern} runs, so this step would check nothing.`);

    const stage = mkdtempSync(path.join(workspace.root, "examples-"));
    const origins = new Map<string, TypeCheckSource & { page: string }>();
    for (const [index, { file }] of pages.entries()) {
      mkdirSync(path.join(stage, String(index)));
      for (const source of sourcesByPage[index] ?? []) {
        const generated = path.join(stage, String(index), source.name);
        writeFile(generated, source.source);
        origins.set(portablePath(workspace.root, generated), { ...source, page: portablePath(folder, file) });
      }
    }
    const found = await typeCheck(
      workspace,
      [...origins.keys()].map((name) => `~/${name}`),
    ).finally(() => rmSync(stage, { recursive: true }));

    return found.flatMap((diagnostic) => {
      const { file = "", line = 0, code, message } = diagnostic;
      const origin = origins.get(file);
      if (!origin) return [diagnostic];
      // A result is a use of a name, which the compiler cannot see.
      if (!origin.isChecked || UNUSED.has(code) || TOP_LEVEL_AWAIT.has(code)) return [];
      return [{ ...diagnostic, text: `${origin.page}:${origin.lines[line - 1]}: error ${message}` }];
    });
  },
);
