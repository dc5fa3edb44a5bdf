import type { BlockResult, RunBlock } from "../common/formats/examples";
import type { Fence } from "./markup/markdown";
import { stepResultsOf, type FeatureRun, type GherkinStep } from "../report/model";
import { statusOfPart, type BlockStatus } from "./block-status";

const CODE_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)$/;
const SESSION_LANGUAGE = /^(?:console|shell-?session|sh-session)$/;

/** What a fenced block would be run as; `undefined` for a language that cannot be run. */
export function kindOfFence({ language }: Fence): RunBlock["kind"] | undefined {
  return CODE_LANGUAGE.test(language) ? "code" : SESSION_LANGUAGE.test(language) ? "session" : undefined;
}

/** What a step runs its doc string as; `undefined` for any other step. */
export function kindOfStep({ argument }: GherkinStep): RunBlock["kind"] | undefined {
  return argument?.kind === "code" || argument?.kind === "session" ? argument.kind : undefined;
}

/** Each failure of a block: that of the block itself, and those of its results. */
export function failuresOf(block: RunBlock): string[] {
  return [block, ...block.results].flatMap(({ failure }) => failure ?? []);
}

/** No pass hides a failure, and what one step skipped another may have checked. */
const PRECEDENCE: readonly BlockStatus[] = ["failed", "known", "passed", "not run"];

function decisive<Each extends BlockResult | RunBlock>(a: Each, b: Each): Each {
  return PRECEDENCE.indexOf(statusOfPart(a)) <= PRECEDENCE.indexOf(statusOfPart(b)) ? a : b;
}

/** One block as two steps found it, such as the one that checks its values and the one that checks its types. */
function mergeBlocks(earlier: RunBlock, later: RunBlock): RunBlock {
  const results = new Map(earlier.results.map((result) => [result.firstLine, result]));
  for (const result of later.results) {
    results.set(result.firstLine, decisive(results.get(result.firstLine) ?? result, result));
  }
  const checks = [earlier, later].filter(({ skipped }) => skipped === undefined);
  return {
    ...decisive(earlier, later),
    isOnlyCompiled: checks.length > 0 && checks.every(({ isOnlyCompiled }) => isOnlyCompiled),
    imports: earlier.imports ?? later.imports,
    results: [...results.values()].sort((a, b) => a.firstLine - b.firstLine),
  };
}

/** The blocks of Markdown pages and descriptions that some scenario ran. */
export class RunBlocks {
  /** By file and code, then by line. */
  private readonly blocks = new Map<string, Map<number, RunBlock>>();

  constructor(features: readonly FeatureRun[]) {
    for (const block of features.flatMap(stepResultsOf).flatMap(({ blocks }) => blocks)) {
      if (block.file === undefined) continue;
      const key = `${block.file}\n${block.code}`;
      const byLine = this.blocks.get(key) ?? new Map<number, RunBlock>();
      const earlier = byLine.get(block.line);
      this.blocks.set(key, byLine.set(block.line, earlier ? mergeBlocks(earlier, block) : block));
    }
  }

  /** How one of a file's fences ran. The file may have been edited since, so the code must be the same. */
  find(file: string, fence: Fence, allFences: readonly Fence[]): RunBlock | undefined {
    const byLine = this.blocks.get(`${file}\n${fence.code}`);
    const atLine = byLine?.get(fence.line);
    if (atLine?.skipped !== undefined) return atLine;
    if (!byLine || (fence.language === "" && !fence.showsOutput) || fence.flags.includes("skip")) return undefined;
    if (atLine) return atLine;
    // An edit above it moves a block. It keeps its marks if it would run again, and no other block could be meant.
    const [moved, ...others] = byLine.values();
    if (!moved || others.length > 0 || allFences.filter(({ code }) => code === fence.code).length > 1) return undefined;
    const wouldRun = moved.kind === "code" ? moved.results.length > 0 : fence.flags.includes("run");
    return wouldRun && kindOfFence(fence) === moved.kind ? moved : undefined;
  }
}
