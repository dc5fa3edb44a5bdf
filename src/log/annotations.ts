import path from "node:path";
import { escapeWorkflowCommands } from "../common/workflow-commands";
import { shorten } from "../workspace/display";
import type { LogContents, Group } from "./contents";
import type { Occurrence, Problem } from "./problems";
import { printable } from "./report";

/** GitHub cuts a longer message off. */
const MOST_CHARACTERS = 4000;

interface Job {
  readonly env: NodeJS.ProcessEnv;
  readonly cwd: string;
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotation(level: "error" | "warning", at: Occurrence, message: string, { env, cwd }: Job): string {
  const { place, scenario, step } = at;
  // GitHub reads the path from the repository's root, which in a monorepo is not where Cucumber runs.
  const file = place && path.relative(env.GITHUB_WORKSPACE ?? cwd, path.resolve(cwd, place.file));
  const properties = Object.entries({
    file: file?.replaceAll(path.sep, "/"),
    line: place?.line?.toString(),
    title: scenario?.name || step,
  }).flatMap(([name, value]) => (value ? `${name}=${escapeProperty(printable(value))}` : []));
  const data = escapeData(shorten(printable(message), MOST_CHARACTERS));
  return `::${escapeWorkflowCommands(`${level} ${properties.join(",")}::${data}`, env)}\n`;
}

/** GitHub prints each annotation in the log too, so only the first of a group has more than a line or two. */
function summaryOf({ step, message, cause }: Problem, { isFirst }: { isFirst: boolean }): string {
  const beforeTranscripts = message.split(/\n\n +\$ /)[0] ?? "";
  const text = isFirst ? beforeTranscripts : (message.split("\n")[0] ?? "");
  const headline = cause?.headline && !text.includes(cause.headline) ? [cause.headline] : [];
  return [...(isFirst ? [step] : []), text, ...headline].join("\n");
}

/**
 * The workflow commands that put each failure and warning on its line in GitHub's view of the code. GitHub shows only the
 * first ten of each level, so each distinct cause gets one before any gets a second.
 */
export function annotations({ hasFailed, problems, flaky, warnings }: LogContents, job: Job): string {
  const annotate = (level: "error" | "warning", group: Group<Problem>): string[] => {
    const [first] = group;
    if (first.isBuildFailure) return [annotation(level, { step: "The build failed" }, first.message, job)];
    return (first.scenario ? group : [first]).flatMap((problem) => [
      annotation(level, problem, summaryOf(problem, { isFirst: problem === first }), job),
      ...(problem.failedExamples ?? []).map(({ place, message }) =>
        annotation(level, { ...problem, place }, message, job),
      ),
    ]);
  };
  const byCause = [
    ...problems.map((group) => annotate(hasFailed ? "error" : "warning", group)),
    ...flaky.map((group) => annotate("warning", group)),
    ...warnings.map((group) => group.map((warning) => annotation("warning", warning, warning.text, job))),
  ];
  return [...byCause.map(([first]) => first), ...byCause.flatMap(([, ...others]) => others)].join("");
}
