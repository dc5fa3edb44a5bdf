// What runs a page in place of a spec file: it turns the page's plan into the runner's groups and examples.
import { emptyGroup, MIN_IMPORT_TIMEOUT, skip } from "../core";
import type { Group, UnplannedExample } from "../runner/tree";
import type { PageJob, PlannedBlock, PlannedCheck, PlannedSession } from "./planning/plan";
import { checksOfCode, declareCode, takeStrays } from "./running/declare-code";
import { BlockGroup, declareSettled, taskAt, type FindFailure, type Placement } from "./running/examples";
import { failureAt } from "./running/failure";
import { PageFolder } from "./running/page-folder";
import { PageScope } from "./running/page-scope";
import type * as Proposals from "./updating/proposals";

export { declareSettled };

const isTeardown = (block: PlannedBlock): boolean =>
  block.kind === "code" ? block.role === "teardown" : block.kind === "session" && block.isTeardown;

class RunningPage {
  private readonly scope: PageScope;
  private readonly folder: PageFolder;
  private readonly placement: Placement;
  private readonly blocks: readonly PlannedBlock[];
  private readonly tornDown: UnplannedExample[] = [];
  private readonly runnersFolder = process.cwd();

  constructor(
    private readonly job: PageJob,
    around: Group,
    private readonly timeout: number,
  ) {
    const { plan, onlyComment } = job;
    this.scope = new PageScope(plan, timeout, job.setting.randomPairing);
    this.folder = new PageFolder(job);
    this.blocks = plan.blocks.filter((block) => (onlyComment ?? block.comment) === block.comment || isTeardown(block));
    // Its hooks end processes and run commands, which have limits of their own.
    const group = emptyGroup(around, {
      traits: { ...around.traits, timeout: timeout && Math.max(timeout, MIN_IMPORT_TIMEOUT) },
    });
    around.children.push(group);
    this.placement = { file: plan.file, parent: group };
    const here = { file: plan.file, lines: [1] };
    const hasFolder = job.setting.workFolder !== undefined;
    if (hasFolder) group.hooks.beforeAll = [taskAt(here, "the page's set-up", () => this.enterFolder())];
    if (hasFolder || this.blocks.some((block) => block.kind === "session" || isTeardown(block)))
      group.hooks.afterAll = [taskAt(here, "the page's clean-up", () => this.cleanUp())];
    group.unplanned = () => this.tornDown;
  }

  async declare(): Promise<void> {
    const { placement, timeout } = this;
    const prepare = (line: number): void => this.folder.prepareForCode(line);
    // A block with `it` runs as it is declared.
    this.enterFolder();
    for (const block of this.blocks.filter((each) => !isTeardown(each))) {
      if (block.kind === "settled") declareSettled(block, placement);
      else if (block.kind === "code") await declareCode(this.scope.runOf(block), { ...placement, timeout, prepare });
      else {
        const examples = new BlockGroup(block.line, placement);
        for (const [check, findFailure] of this.checksOfSession(block)) examples.add(check, findFailure);
      }
    }
    if (this.job.setting.workFolder !== undefined) process.chdir(this.runnersFolder);
  }

  private enterFolder(): void {
    const { workFolder } = this.job.setting;
    if (workFolder !== undefined) process.chdir(workFolder);
  }

  /** Each command of a session is one example. */
  private checksOfSession(session: PlannedSession): [PlannedCheck, FindFailure][] {
    return session.commands.map((command) => [
      command,
      async (data) => {
        const missing = this.folder.missingProgram(session);
        if (missing !== undefined) skip(`${missing} is not installed`);
        const outcomes = await this.folder.runUpTo(session, command);
        const { failure } = outcomes.at(-1) ?? {};
        if (failure === undefined) return undefined;
        if (this.job.setting.proposesUpdates)
          data.proposal = (require("./updating/proposals") as typeof Proposals).proposeCommand(outcomes);
        return failureAt(failure, { file: this.placement.file, line: command.line });
      },
    ]);
  }

  /** Runs the `teardown` blocks, whichever examples ran and however they ended. */
  private async cleanUp(): Promise<void> {
    for (const block of this.blocks.filter(isTeardown)) {
      if (block.kind === "settled" || (block.kind === "session" && this.folder.missingProgram(block))) continue;
      const examples = new BlockGroup(block.line, { ...this.placement, parent: emptyGroup(this.placement.parent) });
      const run = block.kind === "code" ? this.scope.runOf(block) : undefined;
      await run?.run();
      const checks = run
        ? checksOfCode(run, { ...this.placement, timeout: this.timeout })
        : this.checksOfSession(block as PlannedSession);
      for (const [check, findFailure] of run?.skipped ? [] : checks)
        this.tornDown.push(examples.unplanned(check, await findFailure({ block: block.line })));
      if (run) this.tornDown.push(...takeStrays(run, examples));
    }
    await this.folder.close();
    if (this.job.setting.workFolder !== undefined) process.chdir(this.runnersFolder);
  }
}

/** Fills the group around a page with the examples of its blocks. `job` is a `PageJob`. */
export function declarePage(job: object, group: Group, { timeout }: { timeout: number }): Promise<void> {
  return new RunningPage(job as PageJob, group, timeout).declare();
}
