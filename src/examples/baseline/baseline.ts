import type * as Crypto from "node:crypto";
import { existsSync } from "node:fs";
import path from "node:path";
import { portablePath } from "../../common/paths";
import { counted } from "../../common/text";
import { shorten } from "../../core";
import { flagsBehind, occurrenceOf, reasonOf, type Finding } from "../checking/findings";
import { machinePaths } from "../checking/machine-paths";
import { dataOf } from "../checking/page-run";
import type { Check } from "../planning/checks";
import { BASELINE_FILE, keyOfEntry, writeBaseline, type BaselineEntry } from "./baseline-file";

const LONGEST_TEXT = 300;
const MOST_LISTED = 10;

/** A long text as its start and a digest, which still changes with any edit. */
function abridged(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  const digest = (require("node:crypto") as typeof Crypto).createHash("sha256").update(text).digest("hex");
  return `${text.slice(0, LONGEST_TEXT / 2)}… (${digest.slice(0, 12)})`;
}

/** How much of a project a run has checked. It can say nothing about the entries outside of that. */
export interface Coverage {
  /** The pages of which every example has run, by their paths in the baseline. */
  readonly files: ReadonlySet<string>;
  /** Whether the run checks the claims that need these flags. */
  checks(this: void, flags: readonly string[]): boolean;
}

/** A project's known failures, and how many of each a run has met. */
export class Baseline {
  private readonly entries = new Map<string, BaselineEntry>();
  private readonly met = new Map<string, number>();
  private readonly filesWithRepeats: ReadonlySet<string>;
  /** The checks whose failures have been excused ahead of their turn. */
  private readonly reserved = new Set<Check | undefined>();

  constructor(
    private readonly folder: string,
    entries: readonly BaselineEntry[],
  ) {
    for (const entry of entries) {
      const count = entry.count + (this.entries.get(keyOfEntry(entry))?.count ?? 0);
      this.entries.set(keyOfEntry(entry), { ...entry, count });
    }
    this.filesWithRepeats = new Set(entries.filter(({ occurrences }) => occurrences).map(({ file }) => file));
  }

  /** The baseline that would excuse the failures among some findings. */
  static of(folder: string, findings: readonly Finding[]): Baseline {
    return new Baseline(folder, [...new Baseline(folder, []).entriesFor(findings).values()]);
  }

  /** Whether there is an entry for a failure. */
  has(finding: Finding): boolean {
    return this.entries.has(keyOfEntry(this.identify(finding)));
  }

  /** Whether an entry is about a statement that its page has several times. */
  hasRepeatedStatement(file: string): boolean {
    return this.filesWithRepeats.has(portablePath(this.folder, file));
  }

  /**
   * Excuses, ahead of their turn, the failures of a page that stand where recorded ones stood. A new failure of the same
   * statement further up would otherwise take the excuse, and the report would show the old one.
   */
  reserve(findings: readonly Finding[]): void {
    for (const finding of findings.filter(({ entry }) => entry.status === "failed")) {
      const recorded = this.entries.get(keyOfEntry(this.identify(finding)))?.occurrences;
      if (recorded?.includes(occurrenceOf(finding) ?? 0) && this.excuses(finding)) this.reserved.add(finding.check);
    }
  }

  /** Whether a failure is excused. An entry excuses only as many as were recorded. */
  excuses(finding: Finding): boolean {
    if (this.reserved.delete(finding.check)) return true;
    const key = keyOfEntry(this.identify(finding));
    const met = (this.met.get(key) ?? 0) + 1;
    this.met.set(key, met);
    return met <= (this.entries.get(key)?.count ?? 0);
  }

  /** Forgets the failures that it has met. */
  startAgain(): void {
    this.met.clear();
    this.reserved.clear();
  }

  /** A note on the entries that now hold or are gone, if there are any. */
  noteOnOutdated(coverage: Coverage, findings: readonly Finding[]): string[] {
    // A skipped claim has not been seen to hold, and one that varies is meant to hold at times.
    const excepted = findings
      .filter(({ entry }) => entry.status === "pending")
      .map((each) => keyOfEntry(this.identify(each)));
    const [skipped, seen] = [
      new Set(excepted),
      new Set(this.entries.size > 0 ? findings.map((each) => keyOfEntry(this.identify(each))) : []),
    ];
    const outdated = [...this.entries].filter(
      ([key, entry]) =>
        this.isCovered(entry, coverage) &&
        (this.met.get(key) ?? 0) < entry.count &&
        !skipped.has(key) &&
        !(entry.varies && seen.has(key)),
    );
    if (outdated.length === 0) return [];
    const listed = outdated
      .slice(0, MOST_LISTED)
      .map(([, { file, statement }]) => `  ${file}: ${shorten(statement, 80)}`);
    const [count, ending] =
      outdated.length === 1 ? ["1 entry", "holds, or is gone"] : [`${outdated.length} entries`, "hold, or are gone"];
    const more = outdated.length > MOST_LISTED ? [`  and ${outdated.length - MOST_LISTED} more`] : [];
    return [
      [
        `${count} of ${BASELINE_FILE} now ${ending}. Run --write-baseline to drop what is outdated.`,
        ...listed,
        ...more,
      ].join("\n"),
    ];
  }

  /** Records the failures of two runs in place of the entries that the first covers. Returns a summary. */
  write(coverage: Coverage, runs: { first: readonly Finding[]; second: readonly Finding[] }): string {
    const [first, second] = [this.entriesFor(runs.first), this.entriesFor(runs.second)];
    const skipped = new Set(
      runs.first.filter(({ entry }) => entry.status === "pending").map((each) => keyOfEntry(this.identify(each))),
    );
    const written = new Map(
      [...this.entries].filter(([key, entry]) => !this.isCovered(entry, coverage) || skipped.has(key)),
    );
    for (const [key, entry] of [...second, ...first]) {
      const counts = [first, second, written].map((each) => each.get(key)?.count ?? 0);
      const varies = !first.has(key) && ({ varies: true } as const);
      // A reason may hold a random value, which would change the file each time.
      written.set(key, {
        ...entry,
        count: Math.max(...counts),
        reason: this.entries.get(key)?.reason ?? entry.reason,
        ...varies,
      });
    }
    writeBaseline(path.join(this.folder, BASELINE_FILE), [...written.values()]);
    const total = [...written.values()].reduce((sum, { count }) => sum + count, 0);
    const varying = [...second.keys()].filter((key) => !first.has(key)).length;
    const aside =
      varying > 0 ? ` ${varying} of them showed only in a second run, at another time and in another time zone.` : "";
    return `Wrote ${BASELINE_FILE}, with ${counted(total, "known failure")}.${aside} Commit it: later runs fail only on others.`;
  }

  private isCovered({ file, flags = [] }: BaselineEntry, { files, checks }: Coverage): boolean {
    return files.has(file) ? checks(flags) : !existsSync(path.resolve(this.folder, file));
  }

  private identify({ page, entry, check }: Finding): Pick<BaselineEntry, "file" | "statement" | "claim"> {
    const statement = dataOf(entry).statement ?? check?.statement ?? entry.title;
    return {
      file: portablePath(this.folder, page.page.file),
      statement: abridged(statement),
      claim: abridged(check?.claim ?? ""),
    };
  }

  private entriesFor(findings: readonly Finding[]): Map<string, BaselineEntry> {
    const [entries, paths] = [new Map<string, BaselineEntry>(), machinePaths(this.folder)];
    for (const finding of findings.filter(({ entry }) => entry.status === "failed")) {
      const [identity, flags] = [this.identify(finding), flagsBehind(finding)];
      const reason = shorten(
        reasonOf(finding.entry)
          .replaceAll(this.folder + path.sep, "")
          .replace(paths, "[path]"),
        200,
      );
      const [earlier, occurrence] = [entries.get(keyOfEntry(identity)), occurrenceOf(finding)];
      entries.set(keyOfEntry(identity), {
        ...identity,
        count: (earlier?.count ?? 0) + 1,
        ...(occurrence && { occurrences: [...(earlier?.occurrences ?? []), occurrence].sort((a, b) => a - b) }),
        reason,
        ...(flags.length > 0 && { flags }),
      });
    }
    return entries;
  }
}
