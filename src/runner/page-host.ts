// What `--doc` changes about a run. The runner knows nothing else about pages.
import type { FileJob, FileRunner } from "./isolating/file-run";
import type { DeclarePage } from "./load-suite";
import type { Entry } from "./reporting/entry";
import type { Report } from "./reporting/report";
import type { Group } from "./tree";

/** The side of a run of pages that reads them and reports on them. */
export interface PageHost {
  /** Declares a page's examples in this process. */
  readonly declarePage: DeclarePage;
  /** Makes what runs a page in a process of its own. */
  createRunner(job: FileJob): FileRunner;
  /** Sees each entry before it is reported, and returns the one to report. */
  review(entry: Entry): Entry;
  /** Forgets the entries so far, as every page will run again. */
  startAgain(): void;
  /** Completes the report, before it is written. */
  finish(report: Report): Promise<void>;
  /** Ends its own processes and removes its folders, as the run is cut short. */
  abort(): Promise<void>;
}

/** The side that runs a page. */
export interface PageLoader {
  /** Fills the group around a page with its examples. `page` is what the host put in the page's job. */
  declarePage(page: object, group: Group, settings: { readonly timeout: number }): Promise<void>;
}
