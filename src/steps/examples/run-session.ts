// Runs a step's doc string as a shell session.
import { cpSync } from "node:fs";
import path from "node:path";
import { wantsUpdates, type LeftLine, type StaleStep } from "../../common/formats/update";
import { applyEdits, type LineEdit } from "../../common/line-edits";
import { readSession, type SessionCommand } from "../../examples/reading/session";
import { runSessionCommand, type CommandOutcome } from "../../examples/sessions/run-session";
import { Shell } from "../../examples/sessions/shell";
import { editOutput } from "../../examples/updating/block-edits";
import { elsewhen } from "../../examples/updating/elsewhen";
import { proposeCommand } from "../../examples/updating/propose-output";
import { DOES_NOT_FIT, notProved } from "../../examples/updating/reasons";
import type { Workspace } from "../../workspace";
import { StepError } from "../checks/check";
import type { Scenario } from "../scenario/scenario";
import { staleDocString, type DocString } from "./doc-string";
import type { ExamplesOutcome } from "./outcome";

async function runCommands(
  scenario: Scenario,
  workspace: Workspace,
  commands: readonly SessionCommand[],
): Promise<CommandOutcome[]> {
  const rules = {
    expand: (piece: string) => scenario.variables.expand(piece),
    keepsLineEndings: scenario.rules.keepsLineEndings,
  };
  const [shell, outcomes] = [new Shell(workspace), [] as CommandOutcome[]];
  for (const command of commands) outcomes.push(await runSessionCommand(shell, command, rules));
  return outcomes;
}

/** A copy of the scenario's workspace as it is now, at another time and in another zone. */
function copyElsewhen({ workspace, settings }: Scenario): Workspace {
  // Loaded on demand, so that defining the steps does not load this bundle.
  const { Workspace } = require("../../workspace") as typeof import("../../workspace");
  const copy = new Workspace({
    ...workspace.settings,
    project: settings.workspace.project,
    projectFolder: workspace.project.folder,
  });
  cpSync(workspace.root, copy.root, { recursive: true, verbatimSymlinks: true });
  copy.files.cd(path.join(copy.root, path.relative(workspace.root, workspace.files.directory)));
  for (const name of Object.keys({ ...copy.env, ...workspace.env }))
    copy.env[name] = workspace.env[name]?.replaceAll(workspace.folder.base, () => copy.folder.base);
  Object.assign(copy.env, elsewhen(copy.env));
  return copy;
}

/** The update of a session. Only what holds when `rerun` runs the edited session is in it. */
async function proveUpdate(
  written: DocString,
  outcomes: readonly CommandOutcome[],
  rerun: (commands: SessionCommand[]) => Promise<CommandOutcome[]>,
): Promise<StaleStep> {
  const { file, line, text } = written;
  const [proposed, left] = [new Map<number, LineEdit>(), [] as LeftLine[]];
  const leave = (index: number, reason: string): unknown =>
    left.push({ file, line: line + Number(outcomes[index]?.expected.firstLine), reason });
  const commandsAfter = (edits: LineEdit[]): SessionCommand[] => {
    const read = readSession(applyEdits(text, edits).text);
    return Array.isArray(read) ? read : [];
  };
  for (const [index, { expected, failure }] of outcomes.entries()) {
    if (failure === undefined) continue;
    const proposal = proposeCommand(outcomes.slice(0, index + 1));
    const edit = "text" in proposal ? editOutput({ line: 1, code: text }, expected, proposal.text) : undefined;
    const reread = edit ? commandsAfter([edit]) : [];
    if (edit && reread.length === outcomes.length && reread[index]?.command === expected.command)
      proposed.set(index, edit);
    else leave(index, "reason" in proposal ? proposal.reason : DOES_NOT_FIT);
  }
  const again = proposed.size > 0 ? await rerun(commandsAfter([...proposed.values()])) : [];
  const edits = [...proposed].flatMap(([index, edit]) => {
    if (again[index] && again[index].failure === undefined) return { ...edit, line: edit.line + line - 1 };
    leave(index, notProved({ isOutput: true }));
    return [];
  });
  return staleDocString(written, { edits, left });
}

/** Runs a doc string as a session in the scenario's own workspace. */
export async function runSession(scenario: Scenario, written: DocString): Promise<ExamplesOutcome> {
  const { file, line, text: code } = written;
  const commands = readSession(code);
  if (!Array.isArray(commands)) throw new StepError(`${file}:${line + commands.index}: ${commands.message}`);
  // The second run must start from the files that the first one did.
  const copy = wantsUpdates(process.env) ? copyElsewhen(scenario) : undefined;
  try {
    const outcomes = await runCommands(scenario, scenario.workspace, commands);
    const results = outcomes.map(({ expected: { firstLine, lastLine }, failure }) => ({
      firstLine,
      lastLine,
      failure,
    }));
    const failures = outcomes.flatMap(({ expected, failure }) =>
      failure === undefined
        ? []
        : { file, line: line + expected.firstLine, name: `$ ${expected.command}`, message: failure },
    );
    return {
      blocks: [{ line, kind: "session", code, results }],
      exampleCount: commands.length,
      skippedCount: 0,
      knownCount: 0,
      failures,
      errors: [],
      notes: [],
      warnings: [],
      update: copy && (await proveUpdate(written, outcomes, (edited) => runCommands(scenario, copy, edited))),
    };
  } finally {
    await copy?.close();
  }
}
