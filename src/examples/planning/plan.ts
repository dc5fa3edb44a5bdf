// A page as plain data, compiled and ready to run. The process that runs it needs no parser.
import type { Transformed } from "../../runner/loading/compile";
import type { WorkspaceSettings } from "../../workspace";
import type { Claim } from "../reading/claim";
import type { LeadIn } from "../reading/lead-ins";
import type { SessionCommand } from "../reading/session";
import type { Style } from "../updating/literal";
import type { GeneratedCode } from "./generated-code";

/** The variable through which a block's code reaches its `Probe`. */
export const PROBE = "__example__";

/** One example of a page. Its lines are those of the file. */
export interface PlannedCheck {
  /** Stays the same when the page is read again after an update. */
  readonly id: string;
  readonly name: string;
  readonly line: number;
  /** Another line by which `file:line` selects it. */
  readonly statementLine?: number;
}

/** One place where a name may be found. The first that has it wins. */
export type NameSource =
  /** An earlier block's import. It is passed over if it cannot load. */
  | { readonly kind: "import"; readonly unit: number }
  /** A variable of a `setup` block or of an earlier block. */
  | { readonly kind: "variable"; readonly unit: number }
  | {
      readonly kind: "export";
      readonly specifier: string;
      readonly exported: string;
      /** Whether the module's source shows that it may have this export. */
      readonly isListed: boolean;
    }
  /** The package's default export, or its namespace if it has none. */
  | { readonly kind: "package"; readonly specifier: string }
  | { readonly kind: "global" };

/** A name that some code uses and does not declare. */
export interface OuterName {
  readonly name: string;
  readonly sources: readonly NameSource[];
  /** Set if the code assigns to it, which declares it if nothing else does. */
  readonly isAssigned: boolean;
  /** Set if only a result has it, where it may be a plain word. */
  readonly isInResult: boolean;
}

/** Code that runs at most once, as a module of its own: a block, or one declaration or import of a block. */
export interface Unit extends GeneratedCode {
  readonly line: number;
  readonly extension: string;
  readonly names: readonly OuterName[];
  /** Absent if it does not compile. Running it then gives the error, at the author's line. */
  readonly transformed: Transformed | undefined;
}

/** A claim about a value. */
export interface PlannedResult extends PlannedCheck, Pick<LeadIn, "isOutput"> {
  readonly text: string;
  readonly claim: Claim;
  /** The index of its site. Absent if it follows nothing that has a value. */
  readonly site: number | undefined;
  /** The index of the top-level statement that it is in, or follows. */
  readonly statement: number;
}

/** A statement that has results. */
export interface Site {
  /** The indexes of its results. */
  readonly results: readonly number[];
  readonly isTopLevel: boolean;
  /** Whether the statement has no value, so that its results can only be what it prints. */
  readonly onlyPrints: boolean;
}

/** A statement at the top level of a block. */
export interface PlannedStatement {
  readonly name: string;
  readonly line: number;
  /** The indexes of the statements that declare what it uses. It does not run if one of them has failed. */
  readonly needs: readonly number[];
  readonly site: number | undefined;
}

/** An assertion in a `catch`, which checks nothing unless an error is thrown. */
export interface GuardedAssertion {
  readonly index: number;
  readonly name: string;
  readonly line: number;
  /** Whether its `try` counts as entered from the start. */
  readonly isTried: boolean;
}

/** The example of a block that has no other. */
export interface PlannedWhole extends PlannedCheck {
  readonly needsAssertion: boolean;
}

/** What the page says that a block prints. */
export interface PlannedOutput extends PlannedCheck {
  readonly pattern: readonly string[];
}

interface PlannedPlace {
  /** The line on which the block's code starts. */
  readonly line: number;
  /** The line of the doc comment that the block is in. */
  readonly comment: number | undefined;
}

/** A block of code that runs. */
export interface PlannedCode extends PlannedPlace {
  readonly kind: "code";
  readonly name: string;
  readonly unit: number;
  readonly role: "setup" | "teardown" | undefined;
  readonly isSpec: boolean;
  readonly results: readonly PlannedResult[];
  readonly sites: readonly Site[];
  readonly statements: readonly PlannedStatement[];
  readonly guardedAssertions: readonly GuardedAssertion[];
  readonly whole: PlannedWhole | undefined;
  readonly output: PlannedOutput | undefined;
  /** How an update writes values here. Absent if no update is wanted. */
  readonly style: Style | undefined;
}

/** A command of a session. */
export type PlannedCommand = SessionCommand & PlannedCheck;

/** A session that runs. */
export interface PlannedSession extends PlannedPlace {
  readonly kind: "session";
  readonly commands: readonly PlannedCommand[];
  readonly isTeardown: boolean;
  /** The programs without which it is skipped. */
  readonly requires: readonly string[];
}

/** An example whose verdict needs no run: the compiler has given it, or its block does not parse. */
export interface SettledCheck extends PlannedCheck {
  readonly failure: string | undefined;
}

/** The settled examples of one block. */
export interface SettledBlock extends PlannedPlace {
  readonly kind: "settled";
  readonly checks: readonly SettledCheck[];
}

export type PlannedBlock = PlannedCode | PlannedSession | SettledBlock;

/** A block that is written into the page's folder. */
export interface PlannedFile {
  readonly line: number;
  readonly name: string;
  readonly text: string;
}

/** What is around a page when it runs. */
export interface PageSetting {
  /** The folder whose package's commands are on a session's `PATH`. */
  readonly projectFolder: string;
  /** The working directory of its code, if that is not the runner's. */
  readonly workFolder?: string | undefined;
  /** Whether its sessions start with a copy of the working directory. */
  readonly copiesFolder: boolean;
  /** Whether its code runs in the folder of its sessions and files, if it has any. */
  readonly sharesFolder: boolean;
  readonly workspace: Partial<WorkspaceSettings>;
  readonly keepsLineEndings: boolean;
  readonly proposesUpdates: boolean;
  /** Set if the page may run a second time. */
  readonly randomPairing?: RandomPairing | undefined;
}

/** What ties the random numbers of a page's second run to those of its first. */
export interface RandomPairing {
  readonly seed: number;
  readonly isSecondRun: boolean;
}

/** All that it takes to run a page. */
export interface PagePlan {
  readonly file: string;
  /** The folder that its imports are resolved from. */
  readonly importFolder: string;
  /** The folder from which the package's own name is resolved. */
  readonly packageFolder: string;
  /** Where a name is looked for, in words. */
  readonly placesOfNames: string;
  readonly blocks: readonly PlannedBlock[];
  readonly units: readonly Unit[];
  readonly files: readonly PlannedFile[];
}

/** A page to run, and how. */
export interface PageJob {
  readonly plan: PagePlan;
  readonly setting: PageSetting;
  /** If this is set, only the blocks of the doc comment on this line are examples. */
  readonly onlyComment?: number;
}

/** What to write in place of a stale text, or why nothing should be written. */
export type Proposal = { readonly text: string } | { readonly reason: string };

/** What an example of a page adds to its entry in the report. */
export interface ExampleData {
  /** The `id` of its check. Absent for an error that no check expects, and for an example that `it` declares. */
  check?: string;
  /** The line of its block. */
  readonly block: number;
  /** The statement that failed, where the example's name does not tell. */
  statement?: string;
  proposal?: Proposal | undefined;
}
