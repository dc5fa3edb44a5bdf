// Gives a unit the names that it uses and does not declare, from the sources that its plan lists.
import path from "node:path";
import { changeTimeout, importSpecifier, isObject, MIN_IMPORT_TIMEOUT } from "../../core";
import type { OuterScope } from "../../runner/loading/module-body";
import { describeThrown } from "../judging/thrown";
import type { NameSource, OuterName, PagePlan, PlannedCode, RandomPairing, Unit } from "../planning/plan";
import { BlockRun } from "./block-run";
import { UnitRun, type UnitContext } from "./unit-run";

/** How to read and change a name. `global` leaves it to JavaScript. */
type Binding = { get(this: void): unknown; set?(this: void, value: unknown): void } | "global";

/** One name that is being looked for. */
interface Lookup extends OuterName {
  /** The file that imports are resolved from. */
  readonly importer: string;
  /** What could not be loaded on the way. */
  readonly problems: string[];
}

const firstLine = (thrown: unknown): string =>
  describeThrown(thrown).replace(/ Require stack:.*| imported from .*/, "");

/** A variable that keeps what is assigned to it, where its source cannot. */
function assignable(name: string, binding: Exclude<Binding, "global"> | undefined): PropertyDescriptor {
  let own: { value: unknown } | undefined;
  return {
    get() {
      if (own ?? binding) return own ? own.value : binding?.get();
      throw new ReferenceError(`${name} is not defined`);
    },
    set(value: unknown) {
      try {
        if (binding?.set && !own) return binding.set(value);
      } catch {
        // It is a constant of an earlier block. In a REPL that would not stop a reader.
      }
      own = { value };
    },
  };
}

function functionIn(binding: Exclude<Binding, "global">): unknown {
  try {
    const value = binding.get();
    return typeof value === "function" ? value : undefined;
  } catch {
    return undefined; // The code gets that error when it reads the name.
  }
}

/** The units of one page, each of which runs at most once. */
export class PageScope implements UnitContext {
  private readonly runs = new Map<number, UnitRun>();
  private readonly setups: BlockRun[] = [];

  constructor(
    readonly plan: PagePlan,
    readonly timeout: number,
    readonly randomPairing: RandomPairing | undefined,
  ) {
    for (const block of plan.blocks.filter((each) => each.kind === "code")) {
      const run = new BlockRun(block, plan.units[block.unit] as Unit, this);
      this.runs.set(block.unit, run);
      if (block.role === "setup") this.setups.push(run);
    }
  }

  /** The run of a block of code. */
  runOf({ unit }: PlannedCode): BlockRun {
    return this.runs.get(unit) as BlockRun;
  }

  async scopeAround(run: UnitRun, file: string): Promise<OuterScope> {
    const importer = path.join(this.plan.packageFolder, path.basename(file));
    // A clock can be changed only for a task that has begun to wait.
    await Promise.resolve();
    for (const setup of run instanceof BlockRun ? this.setups.filter(({ block }) => block.line < run.block.line) : []) {
      await setup.run();
      const error = setup.skipped ?? setup.firstError;
      if (error) throw error;
    }
    const [values, accessors] = [new Map<string, unknown>(), Object.create(null) as object];
    for (const outer of run.unit.names) {
      const { name, isAssigned } = outer;
      const lookup: Lookup = { ...outer, importer, problems: [] };
      const binding = await this.find(lookup);
      if (binding === "global") continue;
      if (!binding)
        run.missingNames.set(
          name,
          [`"${name}" was looked for in ${this.plan.placesOfNames}.`, ...lookup.problems].join("\n"),
        );
      const called = binding && !binding.set && !isAssigned ? functionIn(binding) : undefined;
      if (called) values.set(name, called);
      else if (binding ?? isAssigned) Object.defineProperty(accessors, name, assignable(name, binding));
    }
    return { values, accessors };
  }

  private async find(lookup: Lookup): Promise<Binding | undefined> {
    for (const source of lookup.sources) {
      const binding = await this.findIn(source, lookup);
      if (binding) return binding;
    }
    return undefined;
  }

  private async findIn(source: NameSource, lookup: Lookup): Promise<Binding | undefined> {
    const { name, isInResult } = lookup;
    if (source.kind === "import" || source.kind === "variable") return this.findInUnit(source, lookup);
    const isGlobal = name in globalThis;
    if (source.kind === "global")
      return isGlobal ? "global" : name === "assert" ? { get: () => require("node:assert") as unknown } : undefined;

    // Loading a module runs it, which `console` or a word in a result must not cause.
    const isListed = source.kind === "export" && source.isListed;
    if (!isListed && (isInResult || (isGlobal && source.kind === "export"))) return undefined;
    const namespace = await this.load(source.specifier, lookup, { isRequired: isListed });
    if (!namespace) return undefined;
    const main = "default" in namespace ? namespace.default : namespace;
    if (source.kind === "package") {
      // The package `date.js` takes the place of `Date` only if that is what its export is called.
      return !isGlobal || (main as { name?: unknown } | undefined)?.name === name ? { get: () => main } : undefined;
    }
    // Node finds only some of the names that CommonJS exports.
    const isProperty = isObject(main) && Object.prototype.propertyIsEnumerable.call(main, name);
    const owner = source.exported in namespace ? namespace : isProperty ? (main as Record<string, unknown>) : undefined;
    return owner && { get: () => owner[source.exported] };
  }

  private async load(
    specifier: string,
    lookup: Lookup,
    { isRequired }: { isRequired: boolean },
  ): Promise<Record<string, unknown> | undefined> {
    try {
      changeTimeout(Math.max(this.timeout, MIN_IMPORT_TIMEOUT));
      return await importSpecifier(specifier, lookup.importer);
    } catch (thrown) {
      if (isRequired) throw thrown;
      const problem = `Loading "${specifier}" failed with ${firstLine(thrown)}`;
      if (!lookup.problems.includes(problem)) lookup.problems.push(problem);
      return undefined;
    }
  }

  private async findInUnit(
    source: NameSource & { unit: number },
    { name, problems }: Lookup,
  ): Promise<Binding | undefined> {
    const run = this.runs.get(source.unit) ?? new UnitRun(this.plan.units[source.unit] as Unit, this);
    this.runs.set(source.unit, run);
    await run.run();
    if (run.skipped) throw run.skipped;
    const { line } = run.unit;
    if (source.kind === "import") {
      if (!run.stoppedBy) return { get: () => run.variables[name] };
      problems.push(`Its import in the block at line ${line} failed with ${firstLine(run.stoppedBy.thrown)}`);
      return undefined;
    }
    function get(): unknown {
      let cause = run.stoppedBy?.thrown;
      try {
        if (name in run.variables && (run instanceof BlockRun || !run.stoppedBy)) return run.variables[name];
      } catch (thrown) {
        cause ??= (thrown as Error).cause ?? thrown;
      }
      // As a ReferenceError, it cannot pass for the error that a result expects.
      throw new ReferenceError(
        `${name} has no value, since its declaration in the block at line ${line} failed with ${firstLine(cause)}`,
      );
    }
    return { get, set: (value) => (run.variables[name] = value) };
  }
}
