import { featureText } from "./feature-text";
import { findSetup, type Sources } from "./find-setup";
import { packageOf } from "./package-files";
import { RecordError } from "./record-error";
import { differenceBetween, runAsScenario, runInPlace } from "./spec-run";
import { outputTable, resultsTable, type Evidence, type TableCheck, type TableOptions } from "./tables";

/** Which table a scenario checks: that of each example's result, or the count and the messages in the output. */
export type TableKind = "results" | "output";

/** How a spec is recorded. */
export interface RecordOptions extends Partial<TableOptions> {
  readonly table?: TableKind | undefined;
}

/** A recorded feature, and what its reader must know. */
export interface Recording {
  readonly feature: string;
  /** Whether parts of the messages were left out, as they may differ from run to run. */
  readonly hasGaps: boolean;
  /** Whether a message was too long for the table. */
  readonly isShortened: boolean;
  /** Whether it passes only with `project: true`. */
  readonly needsProject: boolean;
}

function tableOf(evidence: Evidence, spec: string, { table: wanted, isExact = false }: RecordOptions): TableCheck {
  // What `record` prints for loose files is released, to the byte.
  const kind = wanted ?? (packageOf(spec) ? "results" : "output");
  const table = kind === "results" ? resultsTable(evidence, { isExact }) : undefined;
  if (table || wanted !== "results") return table ?? outputTable(evidence);
  throw new RecordError(
    "a table of results cannot hold an error outside of examples, or a description whose last word changes. Use --table output.",
  );
}

/** Runs a spec, and writes a feature that passes as long as the spec does the same. Throws a `RecordError` if none would. */
export async function record(sources: Sources, options: RecordOptions = {}): Promise<Recording> {
  const { run: inPlace, modules } = await runInPlace(sources.spec);
  const { examples, messages } = inPlace.report;
  if (examples.length === 0) throw new RecordError(`no example ran. It printed:\n\n${inPlace.output}`);
  if (messages.some((message) => /^ *\.only (?:left out|is not allowed)/m.test(message))) {
    throw new RecordError("it has .only, so the scenario would fail wherever CI is set. Remove it.");
  }
  const { setup, root, run } = await findSetup(sources, modules, inPlace);
  const again = await runAsScenario(setup);
  const difference = differenceBetween(again, run);
  if (difference) throw new RecordError(`its results differ from run to run.\nThe last time, ${difference}`);
  const code = [...setup.files.values()].join("\n");
  const table = tableOf(
    { asScenario: [run, again], inPlace: { ...inPlace, folder: root }, code },
    sources.spec,
    options,
  );
  return {
    feature: featureText(setup, run, table),
    hasGaps: table.hasGaps,
    isShortened: table.isShortened,
    needsProject: setup.needsProject,
  };
}
