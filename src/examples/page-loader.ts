// What `dillspec --doc` loads in place of spec files: it turns each page's blocks into the runner's groups and examples.
import { readFileSync } from "node:fs";
import path from "node:path";
import { wantsUpdates } from "../common/formats/update";
import { writeFile } from "../common/write-file";
import { showPath } from "../core";
import type { LoadSettings } from "../runner/load-suite";
import type { Group } from "../runner/tree";
import { readPage, warningsAbout, type CodeBlock } from "./reading/page";
import type { Result } from "./reading/results";
import { REQUEST_VARIABLE, type PageUpdates, type StepRequest } from "./request";
import { BlockRun, type BlockContext } from "./running/block-run";
import { declareBroken, declareCode, declareSession, taskAt } from "./running/declare";
import { outerScopeOf } from "./running/outer-scope";
import { PageSessions } from "./running/page-sessions";
import type { BlockUpdate } from "./updating/block-update";
import { updatePage } from "./updating/update-page";
import { updateResult } from "./updating/update-result";
import { updateSession } from "./updating/update-session";

/** Takes the request out of the environment, so that no run which an example starts takes it for its own. */
function takeRequest(): StepRequest | undefined {
  const file = process.env[REQUEST_VARIABLE];
  delete process.env[REQUEST_VARIABLE];
  return file ? (JSON.parse(readFileSync(file, "utf8")) as StepRequest) : undefined;
}

const request = takeRequest();
const isUpdating = request ? request.updatesFile !== undefined : wantsUpdates(process.env);

/** A step hands the updates to Cucumber's main process. Without one, they are made here. */
function deliver(updates: PageUpdates, group: Group): void {
  if (updates.updates.length === 0) return;
  if (request?.updatesFile) writeFile(request.updatesFile, `${JSON.stringify(updates)}\n`, { flag: "a" });
  else group.notes = [updatePage(updates.file, showPath(updates.file), updates.updates)];
}

/** Fills the group around a file with the examples of its blocks. */
export async function declarePage(file: string, group: Group, { timeout }: LoadSettings): Promise<void> {
  const page = readPage(file, showPath(file));
  const runs = new Map<CodeBlock, BlockRun>();
  const setups: BlockRun[] = [];
  const stale: { block: CodeBlock; result: Result; update: BlockUpdate }[] = [];
  const context: BlockContext = {
    file,
    folder: request?.isDocString ? process.cwd() : path.dirname(file),
    outerScope: (block) => outerScopeOf(block, page, setups),
    onMismatch(block, result, seen) {
      if (isUpdating) stale.push({ block, result, update: updateResult({ page, block, result, seen }) });
    },
  };
  const sessionBlocks = page.blocks.filter((block) => block.kind === "session");
  const sessions = new PageSessions(
    sessionBlocks.flatMap(({ commands }) => commands),
    request,
    timeout,
  );

  for (const block of page.blocks) {
    if (block.kind === "broken") declareBroken(block, { file, parent: group });
    else if (block.kind === "session") declareSession(block, sessions, { file, parent: group });
    else {
      const run = new BlockRun(block, context);
      runs.set(block, run);
      if (block.isSetup) setups.push(run);
      await declareCode(run, timeout, { file, parent: group });
    }
  }

  function finish(): Promise<void> {
    const ofResults = stale.map(({ block, result, update }) =>
      runs.get(block)?.checksOf(result) === 1
        ? update
        : { line: update.line, reason: "its statement ran more than once" },
    );
    const ofSessions = (isUpdating ? sessionBlocks : []).flatMap((block) =>
      updateSession(
        block,
        block.commands.flatMap((command) => sessions.outcomes.get(command) ?? []),
      ),
    );
    deliver({ file, updates: [...ofResults, ...ofSessions] }, group);
    return sessions.close();
  }
  group.blocksLeftOut = page.blocksLeftOut;
  group.warnings = warningsAbout(page, showPath(file));
  group.hooks.afterAll = [taskAt({ file, lines: [1] }, "the page's clean-up", finish)];
}
