import { homedir } from "node:os";
import type { ExampleResult } from "../../common/formats/results";
import { escapeRegExp } from "../../common/text";
import type { CommandRun, StepResult } from "../../report/model";
import type { LocalFolders } from "../../report/run-settings";

/** A scenario's workspace, which is its commands' home folder. Failure messages name it too. */
const WORKSPACE = String.raw`(?:[A-Za-z]:)?(?:[\\/][^\s\\/:"'<>()]+){0,40}?[\\/]dillspec-\w{6}(?:[\\/]run)?[\\/]workspace`;
/** A path starts after a colour code, or after a character that is no part of a name. */
const START = String.raw`(?<=^|[^\w.-]|\x1b\[[\d;]*m)`;
const END = String.raw`(?![\w-]|\.\w)`;

type Labels = readonly (readonly [folder: string, label: string])[];

/** `/app` or `/root` says nothing about the author, and may as well be the path of a URL. */
const isTelling = (folder: string): boolean => folder.split(/[\\/]+(?=.)/).length > 2;

function labelsOf({ project, home }: LocalFolders): Labels {
  const spellings = (folder: string): string[] =>
    isTelling(folder) ? [folder, encodeURI(folder.replaceAll("\\", "/"))] : [];
  return [
    ...spellings(home).map((folder) => [folder, "[home]"] as const),
    ...spellings(project).map((folder) => [folder, "[project]"] as const),
  ];
}

/** Replaces the author's paths with `~` for a workspace, `[project]` and `[home]`. */
export class LocalPaths {
  private readonly labels: ReadonlyMap<string, string>;
  private readonly pattern: RegExp;

  /** This machine's folders are always hidden, since older streams do not record theirs. */
  constructor(
    private readonly folders: readonly LocalFolders[] = [],
    workspaces: readonly string[] = [],
  ) {
    this.labels = new Map([
      ...labelsOf({ project: process.cwd(), home: homedir() }),
      ...folders.flatMap(labelsOf),
      ...workspaces.map((folder) => [folder, "~"] as const),
    ]);
    const longestFirst = [...this.labels.keys()].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(`${START}(?:${[WORKSPACE, ...longestFirst.map(escapeRegExp)].join("|")})${END}`, "g");
  }

  hideIn(text: string): string {
    return text.replace(this.pattern, (path) => this.labelOf(path));
  }

  /** A scenario's steps with the paths hidden in all that they report, and their marks moved to suit. */
  hideInSteps(steps: readonly StepResult[]): StepResult[] {
    const commands = steps.flatMap((step) => step.commands);
    const workspaces = commands.flatMap(({ workspace }) => workspace || []);
    const paths = workspaces.length > 0 ? new LocalPaths(this.folders, workspaces) : this;
    const outputs = new Map(commands.map(({ index, output }) => [index, output]));
    return steps.map((step) => paths.hideInStep(step, outputs));
  }

  private labelOf(path: string): string {
    return this.labels.get(path) ?? "~";
  }

  /** Where an offset lands once the paths are hidden. One inside a path goes to the given side of its label. */
  private moved(offset: number, text: string, side: "start" | "end"): number {
    let shift = 0;
    for (const { 0: path, index } of text.matchAll(this.pattern)) {
      if (offset <= index) break;
      const { length } = this.labelOf(path);
      if (offset < index + path.length) return index + shift + (side === "end" ? length : 0);
      shift += length - path.length;
    }
    return offset + shift;
  }

  private hideInStep(step: StepResult, outputs: ReadonlyMap<number, string>): StepResult {
    const hide = (text: string | undefined): string | undefined => text && this.hideIn(text);
    return {
      ...step,
      message: hide(step.message),
      // These say the same as the message, or are only for the run that is live.
      error: undefined,
      proposedEdit: undefined,
      testReports: step.testReports.map((report) => ({ ...report, examples: this.hideInExamples(report.examples) })),
      commands: step.commands.map((command) => this.hideInCommand(command)),
      matches: step.matches.map((match) => ({
        ...match,
        spans: match.spans.map(({ command, start, end }) => {
          const output = outputs.get(command) ?? "";
          return { command, start: this.moved(start, output, "start"), end: this.moved(end, output, "end") };
        }),
      })),
      blocks: step.blocks.map((block) => ({
        ...block,
        failure: hide(block.failure),
        results: block.results.map((result) => ({ ...result, failure: hide(result.failure) })),
      })),
      typeErrors: step.typeErrors.map((error) => ({
        ...error,
        file: this.hideIn(error.file),
        message: this.hideIn(error.message),
      })),
      attachments: step.attachments.map((each) => (each.isBase64 ? each : { ...each, body: this.hideIn(each.body) })),
    };
  }

  private hideInCommand(run: CommandRun): CommandRun {
    const { command, output, ending, colored, results } = run;
    return {
      ...run,
      command: this.hideIn(command),
      output: this.hideIn(output),
      ending: this.hideIn(ending),
      colored: colored && this.hideIn(colored),
      results: results && { ...results, examples: this.hideInExamples(results.examples) },
    };
  }

  private hideInExamples(examples: readonly ExampleResult[]): ExampleResult[] {
    return examples.map((example) => ({
      ...example,
      description: this.hideIn(example.description),
      message: this.hideIn(example.message),
    }));
  }
}
