import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import path from "node:path";
import type { BlockResult, RunBlock } from "../../common/formats/examples";
import { wantsUpdates } from "../../common/formats/update";
import { indent, shellWord } from "../../common/text";
import { writeFile } from "../../common/write-file";
import type { Page, RunnableBlock } from "../../examples/reading/page";
import { REQUEST_VARIABLE, type PageUpdates, type StepRequest } from "../../examples/request";
import type { Command } from "../../workspace";
import { plainText, quoteBlock } from "../../workspace/display";
import { OWN_BIN } from "../../workspace/environment";
import { StepError } from "../checks/check";
import type { Scenario } from "../scenario/scenario";
import type { ExampleFailure, ExamplesOutcome } from "./outcome";

/** The parts of the runner's JSON report that are read here. */
interface JsonException {
  readonly class: string;
  readonly message: string;
  readonly backtrace: readonly string[];
  readonly causes?: readonly JsonException[];
}
interface JsonExample {
  readonly full_description: string;
  readonly status: string;
  readonly file_path: string | null;
  readonly line_number: number;
  readonly exception?: JsonException;
  readonly other_exceptions?: readonly JsonException[];
}
interface JsonReport {
  readonly examples: readonly JsonExample[];
  readonly messages: readonly string[];
  readonly summary: { readonly errors_outside_of_examples_count: number };
}

/** Which pages to run, and how the author would name a file. */
export interface PagesToRun {
  readonly pages: readonly Page[];
  readonly isDocString: boolean;
  readonly nameOf: (file: string) => string;
}

export type PagesOutcome = Omit<ExamplesOutcome, "update"> & { readonly updates: readonly PageUpdates[] };

const NOT_RUN = "The runner did not report this example.";

/** Starts `dillspec --doc` in the scenario's folder, with its files in `stage`. */
function startRunner(
  { workspace, rules: { keepsLineEndings } }: Scenario,
  { pages, isDocString }: PagesToRun,
  stage: string,
): Promise<Command> {
  const { settings, project, env } = workspace;
  const updatesFile = wantsUpdates(process.env) ? path.join(stage, "updates") : undefined;
  const request: StepRequest = { projectFolder: project.folder, settings, keepsLineEndings, isDocString, updatesFile };
  writeFile(path.join(stage, "request"), JSON.stringify(request));
  const words = [
    ...[
      process.execPath,
      path.join(OWN_BIN, "dillspec"),
      "--doc",
      `--timeout=${Math.ceil(settings.exitTimeout * 1000)}`,
    ],
    // An isolated page cannot change the next one, and its endless loop is ended at the timeout of a block.
    ...(isDocString ? [] : ["--isolate"]),
    // With a report on stdout too, what the examples print goes to stderr, apart from any report.
    ...["--format=json", `--out=${path.join(stage, "report")}`, "--format=json"],
    ...pages.filter(({ blocks }) => blocks.length > 0).map(({ file }) => file),
  ];
  env[REQUEST_VARIABLE] = path.join(stage, "request");
  const timeout = isDocString ? 2 * settings.exitTimeout : Infinity;
  return workspace
    .run(words.map(shellWord).join(" "), { quiet: true, timeout })
    .finally(() => delete env[REQUEST_VARIABLE]);
}

/** The lines that each result of a block takes. */
const spansOf = (block: RunnableBlock): readonly BlockResult[] =>
  block.kind === "code" ? block.results : block.kind === "session" ? block.commands : [];

/** A block with the verdicts of its page's examples, by their lines. Only a reported pass counts as one. */
function recordOf(block: RunnableBlock, verdicts: ReadonlyMap<number, string | undefined>): RunBlock {
  const { line, code } = block;
  const results = spansOf(block).map(({ firstLine, lastLine }) => ({
    firstLine,
    lastLine,
    failure: verdicts.has(line + firstLine) ? verdicts.get(line + firstLine) : NOT_RUN,
  }));
  const others = code
    .split("\n")
    .flatMap((_, index) =>
      verdicts.has(line + index) && !results.some(({ firstLine }) => firstLine === index)
        ? [verdicts.get(line + index)]
        : [],
    );
  const isUnreported = results.length + others.length === 0 && !(block.kind === "code" && block.isSetup);
  return {
    line,
    kind: block.kind === "session" ? "session" : "code",
    code,
    results,
    failure: isUnreported ? NOT_RUN : others.find(Boolean),
  };
}

/** Runs the examples of some pages in the spec runner, and reads its verdicts. */
export async function runPages(scenario: Scenario, toRun: PagesToRun): Promise<PagesOutcome> {
  const { workspace } = scenario;
  const { pages, isDocString, nameOf } = toRun;
  const [stage, { directory }] = [mkdtempSync(path.join(workspace.folder.base, "examples-")), workspace.files];
  const command = await startRunner(scenario, toRun, stage);
  const read = (name: string): string =>
    existsSync(path.join(stage, name)) ? readFileSync(path.join(stage, name), "utf8") : "";
  const output = plainText(command.stderr);
  if (read("report") === "")
    throw new StepError(`The examples could not run (exit status ${command.exitStatus}):\n${quoteBlock(output)}`);
  const report = JSON.parse(read("report")) as JsonReport;

  const fileAt = (shown: string): string => path.resolve(directory, shown);
  /** The runner names files from the scenario's folder, which the author never sees. */
  const withNames = (text: string): string =>
    pages.reduce(
      (all, { file }) => all.replaceAll(file, () => nameOf(file)),
      text.replace(/(?<=^ *# )\.\.\/.*?(?=:\d+)/gm, (shown) => nameOf(fileAt(shown))),
    );
  function describe({ class: name, message, backtrace, causes = [] }: JsonException, place: string): string {
    const headline = ["RunFault", "ExpectationNotMetError"].includes(name) ? message : `${name}: ${message}`;
    const frames = backtrace.map((frame) => withNames(`# ${frame}`)).filter((frame) => frame !== `# ${place}`);
    return [
      withNames(headline),
      ...frames,
      ...causes.map((cause) => `Caused by:\n${indent(describe(cause, place))}`),
    ].join("\n");
  }

  const failures: ExampleFailure[] = [];
  const verdicts = new Map(pages.map(({ file }) => [file, new Map<number, string | undefined>()]));
  for (const {
    file_path,
    line_number: line,
    full_description: name,
    exception,
    other_exceptions = [],
    status,
  } of report.examples) {
    const file = fileAt(file_path ?? "");
    const message =
      exception && status === "failed"
        ? [exception, ...other_exceptions].map((each) => describe(each, `${nameOf(file)}:${line}`)).join("\n")
        : undefined;
    if (message !== undefined) failures.push({ file: nameOf(file), line, name, message });
    verdicts.get(file)?.set(line, verdicts.get(file)?.get(line) ?? message);
  }
  const blocks = pages.flatMap(({ file, blocks }) =>
    blocks.map((block) => ({
      ...(isDocString ? {} : { file: nameOf(file) }),
      ...recordOf(block, verdicts.get(file) ?? new Map()),
    })),
  );

  const errors = report.messages.slice(0, report.summary.errors_outside_of_examples_count).map(withNames);
  const isComplete = !blocks.some(({ failure, results }) =>
    [failure, ...results.map((each) => each.failure)].includes(NOT_RUN),
  );
  if (failures.length + errors.length === 0 && (command.exitStatus !== 0 || !isComplete))
    errors.push(
      isComplete ? `The runner ended with exit status ${command.exitStatus}.` : "The runner left some examples out.",
    );
  if (errors.length === 0 && report.examples.every(({ status }) => status === "pending"))
    errors.push("Every example is skipped or pending, so this step checked nothing.");
  return {
    blocks,
    exampleCount: report.examples.length,
    blocksLeftOut: pages.reduce((sum, page) => sum + page.blocksLeftOut, 0),
    failures,
    errors,
    printed: output === "" ? undefined : `The examples printed:\n${quoteBlock(output)}`,
    updates: read("updates")
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line) as PageUpdates),
  };
}
