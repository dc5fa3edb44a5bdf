import { countsByStatus } from "./counts";
import { shownPath } from "./places";
import { isProblem, statusOf, worstOf, type Attempt, type Run, type Status } from "./run";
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
  /** By file: how many scenarios were selected, and the statuses of those that have finished. */
  private readonly features = new Map<string, { total: number; statuses: Status[] }>();
  private finished = 0;
  private failed = 0;
  private isDrawn = false;

  constructor(
    private readonly run: Run,
    private readonly output: Output,
  ) {}

  /** Counts a scenario's last attempt. */
  scenarioFinished(attempt: Attempt): void {
    const { write, style } = this.output;
    const status = statusOf(attempt);
    this.finished++;
    if (isProblem(status)) this.failed++;
    const { total, statuses } = this.featureAt(attempt.pickle.uri);
    if (statuses.push(status) === total) {
      const worst = statuses.includes("passed") && !statuses.some(isProblem) ? "passed" : worstOf(statuses);
      const mark = isProblem(worst) ? "✖" : worst === "passed" ? "✔" : "-";
      this.clear();
      write(`${style(worst, mark)} ${shownPath(attempt.pickle.uri)} (${countsByStatus(statuses, style)})\n`);
    }
    this.draw();
  }

  /** Draws the bar, on a terminal. It is short, since a line that has wrapped cannot be cleared. */
  draw(): void {
    const { write, style, isTerminal } = this.output;
    if (!isTerminal) return;
    const total = this.run.testCases.size;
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

  private featureAt(uri: string): { total: number; statuses: Status[] } {
    // Cucumber announces every test case before it runs one.
    if (this.features.size === 0) {
      for (const { pickleId } of this.run.testCases.values()) {
        const file = this.run.pickles.get(pickleId)?.uri ?? "";
        this.features.set(file, { total: (this.features.get(file)?.total ?? 0) + 1, statuses: [] });
      }
    }
    return this.features.get(uri) ?? { total: 0, statuses: [] };
  }
}
