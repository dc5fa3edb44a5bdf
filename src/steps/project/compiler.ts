import { mkdtempSync, realpathSync } from "node:fs";
import path from "node:path";
import type { CompilerError } from "../../common/formats/facts";
import { linkFolder } from "../../common/link-folder";
import { findUp } from "../../common/manifest";
import { isWithin, portablePath } from "../../common/paths";
import { readTsconfig, type Tsconfig } from "../../common/tsconfig";
import { writeFile } from "../../common/write-file";
import { ambientFiles, checkOnlyConfig } from "../../compiler/check-only-config";
import { CANARY, findCompiler, prepareStage, runCompiler } from "../../compiler/run-compiler";
import type { Workspace } from "../../workspace";
import { StepError } from "../checks/check";

/** One of the compiler's errors. One in the options may have no place, and a file outside the workspace is absolute. */
export interface Diagnostic extends Partial<CompilerError> {
  readonly message: string;
  readonly code: number;
  /** Whether it lies in a file that was checked, and not in one that is only imported or in the options. */
  readonly isInFile: boolean;
  /** As the compiler prints it. */
  readonly text: string;
}

/** Files, named from the workspace's root, that have the same settings. */
interface Batch {
  readonly tsconfig: Tsconfig | undefined;
  readonly files: readonly string[];
}

const WORKSPACE_LINK = "workspace";

/** The settings for a file of the workspace: those of the scenario's own `tsconfig.json`, or else the project's. */
function tsconfigOf({ root, project }: Workspace, file: string): Tsconfig | undefined {
  try {
    const own = findUp("tsconfig.json", path.dirname(file));
    if (own && isWithin(root, own)) return readTsconfig(own)(file);
    const projects = findUp("tsconfig.json", project.folder);
    return projects ? readTsconfig(projects)(path.join(project.folder, path.relative(root, file))) : undefined;
  } catch (error) {
    throw new StepError((error as Error).message);
  }
}

async function checkBatch(workspace: Workspace, compiler: string, { tsconfig, files }: Batch): Promise<Diagnostic[]> {
  const { packageFolder, manifest } = workspace.project;
  // The compiler sees the workspace there through a link.
  const stage = mkdtempSync(path.join(workspace.folder.base, "type-check-"));
  prepareStage(stage, packageFolder, manifest);
  linkFolder(workspace.root, path.join(stage, WORKSPACE_LINK));
  const roots = [...files.map((file) => `${WORKSPACE_LINK}/${file}`), ...(files.length > 1 ? [CANARY] : [])];
  const ambient = ambientFiles(tsconfig).map((file) =>
    isWithin(workspace.root, file) ? `${WORKSPACE_LINK}/${portablePath(workspace.root, file)}` : file,
  );
  writeFile(
    path.join(stage, "tsconfig.json"),
    JSON.stringify(checkOnlyConfig({ packageFolder, tsconfig, files: roots, ambient })),
  );
  function fileAt(place: string): string {
    const file = path.resolve(stage, place);
    const root = [path.join(stage, WORKSPACE_LINK), workspace.root].find((each) => isWithin(each, file));
    return root === undefined ? realpathSync.native(file) : portablePath(root, file);
  }

  const { errors, hasCheckedTypes } = await runCompiler(compiler, stage).catch((error: Error) => {
    throw new StepError(error.message);
  });
  const diagnostics = errors.map(({ place, line, column, code, message }): Diagnostic => {
    const file = place && fileAt(place);
    return {
      code,
      file,
      line: file ? line : undefined,
      isInFile: files.includes(file ?? ""),
      message,
      text: `${file ? `${file}(${line},${column}): ` : ""}error ${message}`,
    };
  });

  const unchecked = hasCheckedTypes ? [] : files.filter((file) => !diagnostics.some((each) => each.file === file));
  if (unchecked.length === 0 || unchecked.length === files.length) return diagnostics;
  return [...diagnostics, ...(await checkBatch(workspace, compiler, { tsconfig, files: unchecked }))];
}

function batchesOf(workspace: Workspace, names: readonly string[]): Batch[] {
  const batches = new Map<string | undefined, Batch>();
  for (const name of names) {
    const file = workspace.files.resolve(name);
    if (!isWithin(workspace.root, file)) throw new StepError(`Copy "${name}" into the workspace to type-check it.`);
    const tsconfig = tsconfigOf(workspace, file);
    const key = tsconfig?.files.join();
    const earlier = batches.get(key)?.files ?? [];
    batches.set(key, { tsconfig, files: [...earlier, portablePath(workspace.root, file)] });
  }
  return [...batches.values()];
}

/**
 * Checks files of the workspace with the project's compiler. It runs `tsc` once for all the
 * files that have the same settings, each as a module of its own, and again if a syntax error left some unchecked.
 */
export async function typeCheck(workspace: Workspace, names: string | readonly string[]): Promise<Diagnostic[]> {
  const { packageFolder } = workspace.project;
  const compiler = findCompiler(packageFolder);
  if (!compiler)
    throw new StepError(`This step needs the package "typescript", which is not installed in ${packageFolder}.`);
  const found: Diagnostic[] = [];
  for (const batch of batchesOf(workspace, [names].flat()))
    found.push(...(await checkBatch(workspace, compiler, batch)));
  return [...new Map(found.map((diagnostic) => [diagnostic.text, diagnostic])).values()];
}
