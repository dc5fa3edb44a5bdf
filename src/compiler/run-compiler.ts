// Runs the project's own `tsc`. Its command line is the one interface that TypeScript 5.9, 6 and 7 share.
import { execFile } from "node:child_process";
import { realpathSync } from "node:fs";
import path from "node:path";
import { linkFolder } from "../common/link-folder";
import { entriesOf, findUp, readManifest } from "../common/manifest";
import { writeFile } from "../common/write-file";

/** One error, as the compiler prints it. One in the options may have no place. */
export interface ReportedError {
  /** Relative to the folder that the compiler ran in. */
  readonly place: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly code: number;
  /** Starts with the error's code: `TS2322: Type 'string' is not…`. */
  readonly message: string;
}

/** A file with a type error. If that is not reported, a syntax error has stopped the compiler before it checked types. */
export const CANARY = "canary.ts";

/** Something is declared and never used, as it often is in a short example. */
export const UNUSED: ReadonlySet<number> = new Set([6133, 6138, 6192, 6196, 6198, 6199, 6205]);

const DIAGNOSTIC =
  /^(?:(?<place>\S.*?)\((?<line>\d+),(?<column>\d+)\): )?error (?<message>TS(?<code>\d+): .*(?:\n .*)*)/gm;

/** The script of the compiler that is installed for a folder, if one is. */
export function findCompiler(folder: string): string | undefined {
  // `@typescript/typescript6` calls its command `tsc6`, also when it is installed as `typescript`.
  const installed = findUp("node_modules/typescript", folder) ?? findUp("node_modules/@typescript/typescript6", folder);
  const bins = installed ? entriesOf(readManifest(path.join(installed, "package.json")).bin) : [];
  const bin = bins.find(([name]) => /^tsc\d*$/.test(name))?.[1];
  return installed && bin && path.join(realpathSync.native(installed), bin);
}

/** Has the files in `stage` compile under the `type` and the `imports` of a package. */
export function prepareStage(
  stage: string,
  packageFolder: string,
  { type, imports }: Readonly<Record<string, unknown>>,
): void {
  // A target of `imports` may not lead out of its package.
  if (imports) linkFolder(packageFolder, path.join(stage, "project"));
  const throughLink = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(/^\.\//, "./project/") : value;
  writeFile(path.join(stage, "package.json"), JSON.stringify({ type, imports }, throughLink));
  writeFile(path.join(stage, CANARY), "export const canary: never = 0;\n");
}

/** Runs a compiler on the `tsconfig.json` in `stage`. */
export async function runCompiler(
  compiler: string,
  stage: string,
): Promise<{ errors: ReportedError[]; hasCheckedTypes: boolean }> {
  const [args, env] = [[compiler, "--project", ".", "--pretty", "false"], { ...process.env, NODE_V8_COVERAGE: "" }];
  const { output, hasPassed } = await new Promise<{ output: string; hasPassed: boolean }>((resolve) => {
    execFile(process.execPath, args, { cwd: stage, env, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ output: (stdout + stderr).replaceAll("\r\n", "\n") || (error?.message ?? ""), hasPassed: !error }),
    );
  });
  const errors = [...output.matchAll(DIAGNOSTIC)].map(
    ({ groups: { place, line, column, code, message = "" } = {} }) => {
      return { place, line: Number(line), column: Number(column), code: Number(code), message };
    },
  );
  if (!hasPassed && errors.length === 0) throw new Error(`The compiler could not run:\n${output}`);
  return {
    errors: errors.filter(({ place }) => place !== CANARY),
    hasCheckedTypes: errors.some(({ place }) => place === CANARY),
  };
}
