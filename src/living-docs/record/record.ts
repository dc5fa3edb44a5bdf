import { featureText } from "./feature-text";
import { RecordError } from "./record-error";
import { rowsOf } from "./rows";
import { stage, type Sources } from "./staging";
import { departure, takeInProject, takeInScene } from "./take";

export interface Recording {
  readonly feature: string;
  /** Whether parts of the messages were left out, as they may differ from run to run. */
  readonly hasGaps: boolean;
}

/** Runs a spec, and writes a feature that passes as long as the spec does the same. Throws a `RecordError` if none would. */
export async function record(sources: Sources): Promise<Recording> {
  const { take: inProject, modules } = await takeInProject(sources.spec);
  const { examples, messages } = inProject.report;
  if (examples.length === 0) throw new RecordError(`no example ran. It printed:\n\n${inProject.output}`);
  if (messages.some((message) => /^ *\.only (?:left out|is not allowed)/m.test(message))) {
    throw new RecordError("it has .only, so the scenario would fail wherever CI is set. Remove it.");
  }
  const { scene, root, take } = await stage(sources, modules, inProject);
  const again = await takeInScene(scene);
  const difference = departure(again, take);
  if (difference) throw new RecordError(`its results differ from run to run.\nThe last time, ${difference}`);
  const { rows, hasGaps } = rowsOf([take, again], { ...inProject, folder: root }, [...scene.files.values()].join("\n"));
  return { feature: featureText(scene, take, rows), hasGaps };
}
