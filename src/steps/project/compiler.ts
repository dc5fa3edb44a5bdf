import { execFile } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { entriesOf, findUp, foldersUpFrom, readManifest } from "../../common/manifest";
import type { Workspace } from "../../workspace";
import { linkFolder } from "../../workspace/project/packages";
import { findPackage, type Project } from "../../workspace/project/project";
import { StepError } from "../checks/step-error";

/** One of the compiler's errors. */
export interface Diagnostic {
  readonly code: number;
  /** Whether it lies in the file that was checked, and not in one that it imports or in the options. */
  readonly isInFile: boolean;
  /** With its code and its further lines, and without its place. */
  readonly message: string;
  /** As the compiler prints it. */
  readonly text: string;
}

type Options = Record<string, unknown>;

/** For a project with no `tsconfig.json`. */
const DEFAULT_OPTIONS: Options = { strict: true, module: "nodenext", target: "esnext", skipLibCheck: true };

/** The project's options about its own output would only get in the way. `null` takes an inherited one back. */
const CHECK_ONLY: Options = {
  noEmit: true,
  composite: false,
  incremental: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  declarationDir: null,
  outDir: null,
  outFile: null,
  rootDir: null,
  tsBuildInfoFile: null,
};

function compilerOf(project: Project): string {
  const folder = findPackage(project, "typescript");
  const bin = folder && new Map(entriesOf(readManifest(path.join(folder, "package.json")).bin)).get("tsc");
  if (folder && bin) return path.join(folder, bin);
  throw new StepError(`This step needs the package "typescript", which is not installed in ${project.packageFolder}.`);
}

/** The project's `tsconfig.json` or, where that only lists others, the first of those. */
function configurationOf({ folder }: Project): { file: string; options: Options } | undefined {
  const { parseTsconfig } = require("get-tsconfig") as typeof import("get-tsconfig");
  const read = (file: string): { file: string; options: Options } => {
    const { compilerOptions = {}, references: [first] = [] } = parseTsconfig(file);
    if (!first || Object.keys(compilerOptions).length > 0) return { file, options: { ...compilerOptions } };
    const referenced = path.resolve(path.dirname(file), first.path);
    return read(referenced.endsWith(".json") ? referenced : path.join(referenced, "tsconfig.json"));
  };
  const file = findUp("tsconfig.json", folder);
  return file === undefined ? undefined : read(file);
}

function tsconfigFor(project: Project, file: string): object {
  const configuration = configurationOf(project);
  const own = configuration?.options ?? DEFAULT_OPTIONS;
  const typeRoots = foldersUpFrom(project.packageFolder).map((each) => path.join(each, "node_modules", "@types"));
  const compilerOptions = {
    ...(configuration ? {} : DEFAULT_OPTIONS),
    ...CHECK_ONLY,
    ...(own.noCheck ? { noCheck: false } : {}),
    ...(own.isolatedDeclarations ? { isolatedDeclarations: false } : {}),
    ...(own.typeRoots ? {} : { typeRoots }),
    ...(/\.[cm]?jsx?$/.test(file) ? { allowJs: true, checkJs: true } : {}),
  };
  return { extends: configuration?.file, compilerOptions, files: [file], include: [] };
}

function runCompiler(args: string[], cwd: string): Promise<{ output: string; hasPassed: boolean }> {
  return new Promise((resolve) => {
    const env = { ...process.env, NODE_V8_COVERAGE: "" };
    execFile(process.execPath, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ output: (stdout + stderr).replaceAll("\r\n", "\n") || (error?.message ?? ""), hasPassed: !error }),
    );
  });
}

const DIAGNOSTIC = /^(?:(?<place>\S.*)\(\d+,\d+\): )?error (?<message>TS(?<code>\d+): .*(?:\n .*)*)/gm;
const LINK = "workspace";

/**
 * Checks a file of the workspace with the project's compiler and options. It runs `tsc`, as TypeScript 7 has no API.
 * The compiler sees the workspace through a link, beside a `package.json` that gives it the project's module format.
 */
export async function typeCheck({ project, root, folder, files }: Workspace, name: string): Promise<Diagnostic[]> {
  const compiler = compilerOf(project);
  const relative = path.relative(root, files.resolve(name)).replaceAll("\\", "/");
  if (relative.startsWith("../")) throw new StepError(`Copy "${name}" into the workspace to type-check it.`);
  const [stage, file] = [mkdtempSync(path.join(folder.base, "type-check-")), `${LINK}/${relative}`];
  linkFolder(root, path.join(stage, LINK));
  writeFileSync(path.join(stage, "package.json"), JSON.stringify({ type: project.manifest.type }));
  writeFileSync(path.join(stage, "tsconfig.json"), JSON.stringify(tsconfigFor(project, file)));

  const { output, hasPassed } = await runCompiler([compiler, "--project", ".", "--pretty", "false"], stage);
  const diagnostics = [...output.matchAll(DIAGNOSTIC)].map(
    ({ 0: text, groups: { place, code, message = "" } = {} }) => ({
      code: Number(code),
      isInFile: place === file,
      message,
      text: place?.startsWith(`${LINK}/`) ? text.slice(LINK.length + 1) : text,
    }),
  );
  if (!hasPassed && diagnostics.length === 0) throw new StepError(`The compiler could not run:\n${output}`);
  return diagnostics;
}
