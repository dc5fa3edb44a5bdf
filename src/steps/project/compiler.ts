import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import path from "node:path";
import type { CompilerError } from "../../common/formats/facts";
import { entriesOf, readManifest } from "../../common/manifest";
import { isWithin, portablePath } from "../../common/paths";
import type { Tsconfig } from "../../common/tsconfig";
import { writeFile } from "../../common/write-file";
import type { Workspace } from "../../workspace";
import { linkFolder } from "../../workspace/project/packages";
import { findPackage, type Project } from "../../workspace/project/project";
import { StepError } from "../checks/check";
import { checkOnlyConfig, tsconfigOf } from "./compiler-options";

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

const DIAGNOSTIC =
  /^(?:(?<place>\S.*?)\((?<line>\d+),(?<column>\d+)\): )?error (?<message>TS(?<code>\d+): .*(?:\n .*)*)/gm;
const WORKSPACE_LINK = "workspace";
/** A file with a type error. If that is not reported, a syntax error has stopped the compiler before it checked types. */
const CANARY = "canary.ts";

function compilerOf(project: Project): string {
  // `@typescript/typescript6` calls its command `tsc6`, also when it is installed as `typescript`.
  const folder = findPackage(project, "typescript") ?? findPackage(project, "@typescript/typescript6");
  const bins = folder ? entriesOf(readManifest(path.join(folder, "package.json")).bin) : [];
  const bin = bins.find(([name]) => /^tsc\d*$/.test(name))?.[1];
  if (folder && bin) return path.join(folder, bin);
  throw new StepError(`This step needs the package "typescript", which is not installed in ${project.packageFolder}.`);
}

/** A folder where the compiler sees the workspace, through a link, under the `type` and `imports` of the project. */
function createStage({ project, root, folder }: Workspace): string {
  const stage = mkdtempSync(path.join(folder.base, "type-check-"));
  const { type, imports } = project.manifest;
  linkFolder(root, path.join(stage, WORKSPACE_LINK));
  // A target of `imports` may not lead out of its package.
  if (imports) linkFolder(project.packageFolder, path.join(stage, "project"));
  const throughLink = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(/^\.\//, "./project/") : value;
  writeFile(path.join(stage, "package.json"), JSON.stringify({ type, imports }, throughLink));
  writeFile(path.join(stage, CANARY), "export const canary: never = 0;\n");
  return stage;
}

function runCompiler(compiler: string, cwd: string): Promise<{ output: string; hasPassed: boolean }> {
  return new Promise((resolve) => {
    const [args, env] = [[compiler, "--project", ".", "--pretty", "false"], { ...process.env, NODE_V8_COVERAGE: "" }];
    execFile(process.execPath, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ output: (stdout + stderr).replaceAll("\r\n", "\n") || (error?.message ?? ""), hasPassed: !error }),
    );
  });
}

async function checkBatch(workspace: Workspace, compiler: string, { tsconfig, files }: Batch): Promise<Diagnostic[]> {
  const stage = createStage(workspace);
  const roots = [...files.map((file) => `${WORKSPACE_LINK}/${file}`), ...(files.length > 1 ? [CANARY] : [])];
  writeFile(path.join(stage, "tsconfig.json"), JSON.stringify(checkOnlyConfig(workspace.project, tsconfig, roots)));
  function fileAt(place: string): string {
    const file = path.resolve(stage, place);
    const root = [path.join(stage, WORKSPACE_LINK), workspace.root].find((each) => isWithin(each, file));
    return root === undefined ? realpathSync.native(file) : portablePath(root, file);
  }

  const { output, hasPassed } = await runCompiler(compiler, stage);
  const reported = [...output.matchAll(DIAGNOSTIC)].map(({ groups }) => groups ?? {});
  if (!hasPassed && reported.length === 0) throw new StepError(`The compiler could not run:\n${output}`);
  const diagnostics = reported
    .filter(({ place }) => place !== CANARY)
    .map(({ place, line, column, code, message = "" }): Diagnostic => {
      const file = place && fileAt(place);
      return {
        code: Number(code),
        file,
        line: file ? Number(line) : undefined,
        isInFile: files.includes(file ?? ""),
        message,
        text: `${file ? `${file}(${line},${column}): ` : ""}error ${message}`,
      };
    });

  const hasCheckedTypes = reported.some(({ place }) => place === CANARY);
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
 * Checks files of the workspace with the project's compiler. It runs `tsc`, as TypeScript 7 has no API: once for all the
 * files that have the same settings, each as a module of its own, and again if a syntax error left some unchecked.
 */
export async function typeCheck(workspace: Workspace, names: string | readonly string[]): Promise<Diagnostic[]> {
  const compiler = compilerOf(workspace.project);
  const found: Diagnostic[] = [];
  for (const batch of batchesOf(workspace, [names].flat()))
    found.push(...(await checkBatch(workspace, compiler, batch)));
  return [...new Map(found.map((diagnostic) => [diagnostic.text, diagnostic])).values()];
}
