import type { Envelope } from "@cucumber/messages";
import { existsSync } from "node:fs";
import path from "node:path";
import { counted } from "../common/text";
import { cucumberCommand, readSelection, type Selection } from "./command-line";
import type { PluginContext } from "./context";
import type { Guards } from "./options";

const LINES = /(?::\d+)+$/;
const isGlob = (pattern: string): boolean => /[*?[{(]/.test(pattern);

function whyEmpty(paths: readonly string[], loaded: number, selection: Selection | undefined): string {
  if (loaded === 0) return `there is no scenario in ${paths.join(", ")}`;
  const filters = [
    ...paths.filter((each) => LINES.test(each)),
    ...(selection?.tags ? [`--tags "${selection.tags}"`] : []),
    ...(selection?.names ?? []).map((name) => `--name "${name}"`),
  ];
  return `${filters.join(" with ") || "the filters"} selected none of ${counted(loaded, "scenario")}`;
}

/** Watches what a run selects. The returned function gives the reason to fail the finished run, if there is one. */
export function watchSelection(
  { on, transform, environment }: PluginContext,
  guards: Guards,
): () => Promise<string | undefined> {
  let paths: readonly string[] = [];
  let [loaded, selected, hasFinished] = [0, 0, false];
  on("paths:resolve", ({ unexpandedSourcePaths }) => (paths = unexpandedSourcePaths));
  transform("pickles:order", (scenarios) => void (selected = scenarios.length));
  on("message", ({ pickle, testRunFinished }: Envelope) => {
    if (pickle) loaded++;
    if (testRunFinished) hasFinished = true;
  });

  return async () => {
    // A parse error has stopped the run, and Cucumber has reported it.
    if (!hasFinished) return undefined;
    const absent = paths.filter(
      (each) => !isGlob(each) && !existsSync(path.resolve(environment.cwd, each.replace(LINES, ""))),
    );
    if (guards.missingPaths && absent.length > 0) {
      return `${selected === 0 ? "nothing" : "not everything"} ran: there is no such path as ${absent.join(", ")}.`;
    }
    if (selected > 0 || !guards.emptyRun) return undefined;
    // Only an empty rerun file gives no path at all: Cucumber has a default for when none is named.
    if (paths.length === 0) {
      environment.stderr.write("dillspec: the rerun file is empty, so there is nothing to run again.\n");
      return undefined;
    }
    const command = cucumberCommand();
    const selection = command === undefined ? undefined : await readSelection(command);
    if (!selection?.isEmptyShard) return `nothing ran: ${whyEmpty(paths, loaded, selection)}.`;
    const [index = 0, total = 0] = selection.shard.split("/").map(Number);
    if (index < 1 || index > total)
      return `nothing ran: there is no shard ${selection.shard}, as they count from 1 to ${total}.`;
    environment.stderr.write("dillspec: this shard is empty; the selected scenarios fall to other shards.\n");
    return undefined;
  };
}
