import { changeTimeout, embeddedPath, importSource, isError, MIN_IMPORT_TIMEOUT, SkipSignal } from "../../core";
import type { OuterScope } from "../../runner/loading/module-body";
import { PROBE, type PagePlan, type RandomPairing, type Unit } from "../planning/plan";
import { startRandomNumbers } from "./paired-random";

/** The page that a unit belongs to. */
export interface UnitContext {
  readonly plan: PagePlan;
  /** How long the user's code may wait, in milliseconds. */
  readonly timeout: number;
  readonly randomPairing: RandomPairing | undefined;
  /** Finds the variables around a unit that runs as `file`, and runs the units that they come from. */
  scopeAround(run: UnitRun, file: string): Promise<OuterScope>;
}

/** One run of a unit. It is also the probe that the unit's code calls. */
export class UnitRun {
  /** The variables that it has handed over, as accessors. */
  variables: Record<string, unknown> = {};
  /** What kept it from reaching its end. */
  stoppedBy: { readonly thrown: unknown } | undefined;
  /** For each name that was found nowhere, what the error should add. */
  readonly missingNames: Map<string, string> = new Map();
  protected status: "new" | "running" | "ended" = "new";

  constructor(
    readonly unit: Unit,
    protected readonly context: UnitContext,
  ) {}

  /** Why it was skipped, if it called `skip`. */
  get skipped(): SkipSignal | undefined {
    return this.stoppedBy?.thrown instanceof SkipSignal ? this.stoppedBy.thrown : undefined;
  }

  /** Runs its code, unless that has begun already. */
  async run(): Promise<void> {
    if (this.status !== "new") return;
    this.status = "running";
    const [{ unit }, { plan, timeout, randomPairing }] = [this, this.context];
    try {
      const file = embeddedPath(
        { file: plan.file, lines: unit.lines },
        { folder: plan.importFolder, extension: unit.extension },
      );
      const { values, accessors } = await this.context.scopeAround(this, file);
      // Loading a large package takes long on a busy machine, and is no fault of the block's.
      changeTimeout(Math.max(timeout, MIN_IMPORT_TIMEOUT));
      const outer = { values: new Map([...values, [PROBE, this]]), accessors };
      if (randomPairing) startRandomNumbers(randomPairing, { file: plan.file, index: plan.units.indexOf(unit) });
      await importSource(file, unit.source, { outer, transformed: unit.transformed });
    } catch (thrown) {
      this.stop(thrown);
    }
    this.status = "ended";
  }

  /** Called by its code, once the imports have loaded. */
  started(): void {
    changeTimeout(this.context.timeout);
  }

  /** Called by its code, with accessors for the variables that other units use. */
  expose(variables: Record<string, unknown>): void {
    this.variables = variables;
  }

  /** If an error is about a name that was found nowhere, a paragraph that says where it was looked for. */
  adviceOn(thrown: unknown): string | undefined {
    const name =
      isError(thrown) && thrown.name === "ReferenceError"
        ? /^(\S+) is not defined$/.exec(thrown.message)?.[1]
        : undefined;
    return name === undefined ? undefined : this.missingNames.get(name);
  }

  protected stop(thrown: unknown): void {
    this.stoppedBy ??= { thrown };
  }
}
