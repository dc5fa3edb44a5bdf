import { existsSync, readFileSync, unlinkSync } from "node:fs";
import type { SpecResults } from "../common/formats/results";
import { WorkspaceError } from "./workspace-error";

/** Where the spec runner reports what it ran for one command. The file exists only if the runner has written. */
export class ResultsFile {
  private kept: string | undefined;

  constructor(readonly path: string) {}

  /** One entry for each run so far, oldest first. */
  read(): SpecResults[] {
    const lines = (this.kept ?? this.text()).split("\n").filter((line) => line !== "");
    try {
      return lines.map((line) => JSON.parse(line) as SpecResults);
    } catch {
      throw new WorkspaceError("The results of the specs are incomplete: the runner was ended while it wrote them.");
    }
  }

  /** Removes the file. What it held can still be read. */
  remove(): void {
    this.kept ??= this.text();
    if (this.kept !== "") unlinkSync(this.path);
  }

  private text(): string {
    return existsSync(this.path) ? readFileSync(this.path, "utf8") : "";
  }
}
