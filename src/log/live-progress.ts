import type { ScenarioResult } from "../report/model";
import { isProblem, worst, type Status } from "../report/status";
import { countsByStatus } from "./counts";
import { shownPath } from "./places";
import type { Style } from "./style";

const BAR_WIDTH = 16;
const CLEAR_LINE = "\r\x1b[K";

interface Output {
  readonly write: (text: string) => void;
  readonly style: Style;
  readonly isTerminal: boolean;
}

/** Prints a line for each feature as it finishes. On a terminal, a progress bar stays below those lines. */
export class LiveProgress {
  /** For each feature's path, the statuses of its scenarios that have finished. */
  private readonly statuses = new Map<string, Status[]>();
  private finished = 0;
  private failed = 0;
  private isDrawn = false;

  /** `selectedCounts` says how many scenarios of each feature will run. */
  constructor(
    private readonly selectedCounts: ReadonlyMap<string, number>,
    private readonly output: Output,
  ) {}

  /** Counts a scenario's last attempt. */
  scenarioFinished({ uri, status }: ScenarioResult): void {
    const { write, style } = this.output;
    this.finished++;
    if (isProblem(status)) this.failed++;
    const statuses = this.statuses.get(uri) ?? [];
    this.statuses.set(uri, statuses);
    if (statuses.push(status) === this.selectedCounts.get(uri)) {
      const look = statuses.includes("passed") && !statuses.some(isProblem) ? "passed" : (worst(statuses) ?? status);
      const mark = isProblem(look) ? "✖" : look === "passed" ? "✔" : "-";
      this.clear();
      write(`${style(look, mark)} ${shownPath(uri)} (${countsByStatus(statuses, style)})\n`);
    }
    this.draw();
  }

  /** Draws the bar, on a terminal. It is short, since a line that has wrapped cannot be cleared. */
  draw(): void {
    const { write, style, isTerminal } = this.output;
    if (!isTerminal) return;
    const total = [...this.selectedCounts.values()].reduce((sum, count) => sum + count, 0);
    const filled = Math.floor((BAR_WIDTH * this.finished) / Math.max(total, 1));
    const bar = style(this.failed > 0 ? "failed" : "passed", "█".repeat(filled)) + "░".repeat(BAR_WIDTH - filled);
    const count = total > 0 ? `${this.finished}/${total}` : "starting";
    this.clear();
    // What a step prints follows the bar on its line, and stays there.
    write(`${bar} ${count}${this.failed > 0 ? `, ${this.failed} failing` : ""} `);
    this.isDrawn = true;
  }

  /** Removes the bar. */
  clear(): void {
    if (this.isDrawn) this.output.write(CLEAR_LINE);
    this.isDrawn = false;
  }
}
