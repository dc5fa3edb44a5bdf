import { placeOf, type SourceLine } from "../places/frames";
import type { Result } from "../running/run-example";
import { ancestry, examplesIn, fullDescription, identityOf, type Example, type Identity } from "../tree";
import { problemOf, type Problem } from "./problem";

/** A group, as an outline shows it. */
export interface Heading {
  /** The same for all the examples of one group, and for no others. */
  readonly id: string;
  readonly description: string;
}

/** An example's result, as plain data that can pass between processes. */
export interface Entry extends Pick<
  Result,
  "description" | "status" | "pendingReason" | "milliseconds" | "isUnplanned"
> {
  /** Its description, after those of its groups. */
  readonly title: string;
  /** Outermost first. */
  readonly groups: readonly Heading[];
  readonly place: SourceLine | undefined;
  readonly identity: Identity | undefined;
  readonly problems: readonly Problem[];
  /** What its example carries for the host of a run of pages. */
  readonly data?: object | undefined;
  /** Set on a failure that is pending because a baseline has it. Reports count it, and do not list it. */
  readonly isKnown?: boolean;
}

/** An entry with every field computed, so that it can be copied. */
export function plainEntry(entry: Entry): Entry {
  const { description, status, pendingReason, milliseconds, problems, title, groups, place, identity } = entry;
  const { data, isUnplanned } = entry;
  return {
    description,
    status,
    pendingReason,
    milliseconds,
    problems,
    title,
    groups,
    place,
    identity,
    data,
    isUnplanned,
  };
}

/** Errors that belong to no example. */
export interface Incident {
  /** A whole sentence: "An error occurred while loading ./jar.spec.ts." */
  readonly heading: string;
  readonly problems: readonly Problem[];
  readonly phase: "loading" | "choosing" | "running" | "ending";
}

export interface BacktraceSettings {
  readonly hasFullBacktrace: boolean;
}

/** Computes each field when it is read: finding a place takes longer than running an example, and few formats ask. */
class LazyEntry implements Entry {
  readonly description: string;
  readonly status: Entry["status"];
  readonly pendingReason: string | undefined;
  readonly milliseconds: number;
  readonly isUnplanned: boolean | undefined;
  readonly data: object | undefined;
  private readonly example: Example;

  constructor(
    result: Result,
    readonly problems: readonly Problem[],
  ) {
    this.description = result.description;
    this.status = result.status;
    this.pendingReason = result.pendingReason;
    this.milliseconds = result.milliseconds;
    this.isUnplanned = result.isUnplanned;
    this.data = result.example.data;
    this.example = result.example;
  }

  get title(): string {
    return fullDescription(this.example.parent, this.description);
  }

  get groups(): Heading[] {
    const groups = ancestry(this.example.parent).reverse();
    const file = groups.find((group) => group.file !== undefined)?.file;
    return groups.flatMap(({ id, description }) =>
      description === undefined ? [] : { id: `${file}:${id}`, description },
    );
  }

  get place(): SourceLine | undefined {
    return placeOf(this.example.mark);
  }

  get identity(): Identity | undefined {
    // An unplanned failure comes again when any example of its group runs.
    const { example, isUnplanned, status } = this;
    const [standIn] = !isUnplanned ? [example] : status === "failed" ? examplesIn(example.parent) : [];
    return standIn && identityOf(standIn);
  }

  toJSON(): Entry {
    return plainEntry(this);
  }
}

/** Formats errors immediately, so that nothing can change them later. */
export const problemsOf = (errors: readonly Error[], { hasFullBacktrace }: BacktraceSettings): Problem[] =>
  errors.map((error) => problemOf(error, hasFullBacktrace));

/** The entry for a result. */
export const entryOf = (result: Result, settings: BacktraceSettings): Entry =>
  new LazyEntry(result, problemsOf(result.errors ?? [], settings));

/** An incident. `where` follows "An error occurred". */
export const incidentOf = (phase: Incident["phase"], where: string, problems: readonly Problem[]): Incident => ({
  heading: `An error occurred ${where}.`,
  problems,
  phase,
});

/** Makes a listener's `failedOutside`, which hands an incident to `take` whenever there are errors. */
export function incidentsTo(
  take: (incident: Incident) => void,
  phase: Incident["phase"],
  settings: BacktraceSettings,
): (where: string, errors: readonly Error[]) => void {
  return (where, errors) => {
    if (errors.length > 0) take(incidentOf(phase, where, problemsOf(errors, settings)));
  };
}
