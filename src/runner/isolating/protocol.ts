import type { Entry, Incident } from "../reporting/entry";
import type { Scope } from "../running/run-group";
import type { Choice, Inventory } from "../selecting/choose";
import type { RunSettings } from "../settings";

/** A pipe from a worker, with one `Envelope` on each line. It is written at once, as the next call may never return. */
export const MESSAGES = 3;
/** A file that holds a worker's `Assignment`. The parent adds a byte to it to say "start no further example". */
export const ASSIGNMENT = 4;

/** What one process is to do. */
export interface Assignment {
  readonly file: string;
  readonly lines: readonly number[];
  readonly settings: Omit<RunSettings, "targets">;
  /** Without one, all the matching examples run, unless some are under `.only`: then none does. */
  readonly choice: Choice | undefined;
  /** How many of the chosen examples an earlier process dealt with before it died. */
  readonly done: number;
  /** Every process loads the set-up files, and only one runs the examples that they declare. */
  readonly hasSetUpExamples: boolean;
  /** With `--doc`, what the page loader needs to declare the file's examples. */
  readonly page: object | undefined;
}

/** What the report is made of. */
export type Finding =
  | { readonly type: "inventory"; readonly inventory: Inventory; readonly loadMilliseconds: number }
  | { readonly type: "entry"; readonly entry: Entry }
  | { readonly type: "incident"; readonly incident: Incident }
  | { readonly type: "note"; readonly note: string };

/** What a worker is about to do, and how many milliseconds that may take, or 0 for no limit. */
export interface Activity {
  readonly scope: Scope;
  /** How messages name it: "the example", "a beforeEach hook". */
  readonly label: string;
  readonly timeout: number;
}

export type Message =
  | Finding
  /** The examples to come, in order, each as it is reported if the process crashes in it. */
  | { readonly type: "plan"; readonly entries: readonly Entry[] }
  | { readonly type: "activity"; readonly activity: Activity }
  | { readonly type: "done" };

export interface Envelope {
  readonly message: Message;
  /** How many bytes standard output and standard error had taken, which puts what specs print in its place. */
  readonly printed: readonly [stdout: number, stderr: number];
}
