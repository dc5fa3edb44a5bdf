import type { RunBlock } from "../common/formats/examples";
import { stepResultsOf, type FeatureRun } from "../report/model";
import { statusOfBlock, type BlockStatus } from "./block-status";
import { kindOfFence, RunBlocks } from "./blocks";
import { textsOfPage, type Page } from "./contents";
import { fencesIn, type Fence } from "./markup/markdown";

/** A block of a page's Markdown that could be run, and what became of it. */
export interface ProseBlock {
  readonly fence: Fence;
  readonly status: BlockStatus;
  /** What a step reported of it. */
  readonly run?: RunBlock;
  /** Set if no step did. */
  readonly whyNotRun?: string;
}

/** Pairs the blocks of each page with what the run reported. */
export class ProseBlocks {
  private readonly reported: RunBlocks;
  private readonly checkedFiles: ReadonlySet<string | undefined>;
  private readonly byPage = new Map<Page, readonly ProseBlock[]>();

  constructor(features: readonly FeatureRun[]) {
    this.reported = new RunBlocks(features);
    this.checkedFiles = new Set(
      features.flatMap(stepResultsOf).flatMap(({ blocks }) => blocks.map(({ file }) => file)),
    );
  }

  /** A page's blocks, in the order written. */
  of(page: Page): readonly ProseBlock[] {
    const blocks = this.byPage.get(page) ?? this.pair(page);
    this.byPage.set(page, blocks);
    return blocks;
  }

  /** Whether a block of a page failed, and no baseline excuses it. */
  hasFailure(page: Page): boolean {
    return this.checkedFiles.has(page.uri) && this.of(page).some(({ status }) => status === "failed");
  }

  private pair(page: Page): ProseBlock[] {
    const fences = textsOfPage(page).flatMap(fencesIn);
    return fences.flatMap((fence) => {
      const run = this.reported.find(page.uri, fence, fences);
      if (run) return { fence, status: statusOfBlock(run), run };
      return kindOfFence(fence) ? { fence, status: "not run" as const, whyNotRun: this.whyNotRun(page, fence) } : [];
    });
  }

  private whyNotRun(page: Page, { flags }: Fence): string {
    if (flags.includes("skip")) return "It is marked skip.";
    return this.checkedFiles.has(page.uri)
      ? "It has nothing to check, or it has changed since the run."
      : "No scenario checks this page.";
  }
}
