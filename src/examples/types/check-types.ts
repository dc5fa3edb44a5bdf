// Has the project's compiler check the blocks of many pages at once.
import { existsSync, mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { linkFolder } from "../../common/link-folder";
import { findUp, foldersUpFrom, readManifest } from "../../common/manifest";
import { readTsconfig, type Tsconfig, type TsconfigChooser } from "../../common/tsconfig";
import { MARK_VARIABLE } from "../../common/variables";
import { writeFile } from "../../common/write-file";
import { ambientFiles, checkOnlyConfig } from "../../compiler/check-only-config";
import {
  CANARY,
  findCompiler,
  prepareStage,
  runCompiler,
  UNUSED,
  type ReportedError,
} from "../../compiler/run-compiler";
import type { TypeVerdict } from "../planning/plan-page";
import type { Page } from "../reading/page";
import type { PageBlock } from "../reading/page-blocks";
import { readAnswers } from "./answers";
import { blockModules, type BlockModule } from "./block-modules";
import { verdictsOfBlock } from "./verdicts";

/** What checking types needs from the run around it. */
export interface TypeCheckOptions {
  createFolder(this: void): string;
  /** Under a step, the scenario's folder. A `tsconfig.json` there comes before the project's. */
  readonly scenarioFolder: string | undefined;
  nameOf(this: void, file: string): string;
  refuse(this: void, reason: string): never;
}

/** Pages that one run of the compiler checks. */
interface Batch {
  readonly tsconfig: Tsconfig | undefined;
  readonly pages: { readonly page: Page; readonly modules: readonly BlockModule[] }[];
}

/** Whether a module changes the types that other modules see. */
const augments = ({ statements }: BlockModule): boolean =>
  statements.some(
    (node) => node.type === "TSModuleDeclaration" && (node.kind === "global" || node.id.type === "Literal"),
  );

function batchesOf(pages: readonly Page[], { scenarioFolder }: TypeCheckOptions): Batch[] {
  const [batches, choosers] = [new Map<string, Batch>(), new Map<string, TsconfigChooser>()];
  const ofScenario = scenarioFolder && path.join(scenarioFolder, "tsconfig.json");
  for (const page of pages) {
    const modules = blockModules(page);
    if (modules.length === 0) continue;
    const file = ofScenario && existsSync(ofScenario) ? ofScenario : findUp("tsconfig.json", page.folder);
    if (file && !choosers.has(file)) choosers.set(file, readTsconfig(file));
    const tsconfig = choosers.get(file ?? "")?.(page.isSource ? page.file : `${page.file}.ts`);
    // One page's `declare global` must not reach another.
    const key = [tsconfig?.files, findUp("package.json", page.folder), modules.some(augments) && page.file].join("\n");
    batches
      .set(key, batches.get(key) ?? { tsconfig, pages: [] })
      .get(key)
      ?.pages.push({ page, modules });
  }
  return [...batches.values()];
}

/** The compiler that is installed for a page. For a page that a scenario wrote, that is its project's, which is on `PATH`. */
function compilerFor({ folder }: Page): string | undefined {
  const searchPath = process.env[MARK_VARIABLE] === undefined ? [] : (process.env.PATH ?? "").split(path.delimiter);
  const ofProject = searchPath.filter((each) => path.basename(each) === ".bin");
  return [folder, ...ofProject].map(findCompiler).find(Boolean);
}

/** A folder in which the compiler resolves packages as it does beside a page, and finds the page's own package by name. */
function createStage({ folder, package: documented }: Page, root: string): string {
  let stage = root;
  for (const modules of foldersUpFrom(folder)
    .map((each) => path.join(each, "node_modules"))
    .reverse()) {
    if (!existsSync(modules)) continue;
    linkFolder(modules, path.join(stage, "node_modules"));
    stage = path.join(stage, "in");
  }
  mkdirSync(stage, { recursive: true });
  if (documented?.name && !documented.name.includes(".."))
    linkFolder(documented.folder, path.join(stage, "node_modules", documented.name));
  const manifest = findUp("package.json", folder);
  prepareStage(stage, path.dirname(manifest ?? folder), manifest ? readManifest(manifest) : { type: "module" });
  return stage;
}

/** A syntax error stops the compiler before it checks any type. So each file that has one is emptied, and it runs again. */
async function compileAll(compiler: string, stage: string, files: ReadonlySet<string>): Promise<ReportedError[]> {
  const { errors, hasCheckedTypes } = await runCompiler(compiler, stage);
  const unparsed = hasCheckedTypes ? [] : errors.filter(({ place }) => files.has(place ?? ""));
  if (unparsed.length === 0) return errors;
  for (const { place = "" } of unparsed) writeFile(path.join(stage, place), "export {};\n");
  return [...unparsed, ...(await compileAll(compiler, stage, files))];
}

async function checkBatch(
  { tsconfig, pages }: Batch,
  options: TypeCheckOptions,
  verdicts: Map<PageBlock, TypeVerdict[]>,
): Promise<void> {
  const {
    page: first,
    modules: [firstModule],
  } = pages[0] as Batch["pages"][number];
  const compiler = compilerFor(first);
  if (!compiler)
    throw new Error('checking types needs the package "typescript". Install it: npm install --save-dev typescript');
  const stage = createStage(first, options.createFolder());
  const files = pages.flatMap(({ modules }, index) => {
    mkdirSync(path.join(stage, `${index}`));
    for (const { name, source } of modules) writeFile(path.join(stage, `${index}`, name), source);
    return modules.map(({ name }) => `${index}/${name}`);
  });
  const request = { packageFolder: first.folder, tsconfig, files: [...files, CANARY], ambient: ambientFiles(tsconfig) };
  writeFile(
    path.join(stage, "tsconfig.json"),
    JSON.stringify(checkOnlyConfig({ ...request, options: { noErrorTruncation: true } })),
  );

  const byFile = new Map(files.map((file) => [file, [] as ReportedError[]]));
  const outside = (await compileAll(compiler, stage, new Set(files))).filter(
    (error) => !byFile.get(error.place ?? "")?.push(error),
  );
  for (const [index, { page, modules }] of pages.entries()) {
    const checked = new Map(
      modules.map((each) => [
        each.name,
        { ...each, answers: readAnswers(each, byFile.get(`${index}/${each.name}`) ?? []) },
      ]),
    );
    for (const [position, block] of page.blocks.entries())
      if (block.kind === "code") verdicts.set(block, verdictsOfBlock(block, position, checked));
  }

  // These may have kept the compiler from checking anything, so no baseline may excuse them.
  const ofOptions = outside.find(({ place }) => place === undefined || place.endsWith(".json"));
  if (ofOptions) throw new Error(`the compiler does not accept its options: ${ofOptions.message}`);
  const { block } = firstModule as BlockModule;
  for (const [index, { place = "", line, code, message }] of outside
    .filter(({ code }) => !UNUSED.has(code))
    .entries()) {
    const file = options.nameOf(path.resolve(stage, place));
    const check = {
      id: `imported.${index}`,
      name: `error in ${file}`,
      line: block.line,
      block,
      statement: file,
      claim: `compiles (TS${code})`,
      flags: ["--types" as const],
    };
    verdicts.get(block)?.push({
      check,
      failure: `A file that the examples import does not compile.\n${file}:${line}: error ${message}`,
    });
  }
}

/** The compiler's verdicts on the blocks of some pages. It runs once for all the pages that share their settings. */
export async function checkTypes(
  pages: readonly Page[],
  options: TypeCheckOptions,
): Promise<Map<PageBlock, TypeVerdict[]>> {
  const verdicts = new Map<PageBlock, TypeVerdict[]>();
  try {
    const waiting = batchesOf(pages, options);
    const lanes = Array.from({ length: availableParallelism() }, async () => {
      for (let batch = waiting.shift(); batch; batch = waiting.shift()) await checkBatch(batch, options, verdicts);
    });
    // Every compiler must have ended before an error leads to the removal of its folder.
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    options.refuse((error as Error).message);
  }
  return verdicts;
}
