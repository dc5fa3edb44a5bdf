import { existsSync, readFileSync } from "node:fs";
import type { SpecResults } from "../common/formats/results";
import { WorkspaceError } from "./workspace-error";

/** Where the spec runner reports what it ran for one command. The file exists only if the runner has written. */
export class ResultsFile {
  private kept: string | undefined;

  constructor(readonly path: string) {}

  /** `null` where a run began, and the results where one ended. A line that is still being written is left out. */
  read({ running }: { running: boolean }): (SpecResults | null)[] {
    const text = this.kept ?? this.text();
    const lines = (running ? text.slice(0, text.lastIndexOf("\n") + 1) : text)
      .split("\n")
      .filter((line) => line !== "");
    try {
      return lines.map((line) => JSON.parse(line) as SpecResults | null);
    } catch {
      throw new WorkspaceError("The results of the specs are incomplete: the runner was ended while it wrote them.");
    }
  }

  /** Lets it be read after the file has gone with the workspace. */
  keep(): void {
    this.kept ??= this.text();
  }

  private text(): string {
    return existsSync(this.path) ? readFileSync(this.path, "utf8") : "";
  }
}
