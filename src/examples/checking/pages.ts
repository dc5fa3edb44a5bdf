import path from "node:path";
import { portablePath } from "../../common/paths";
import { showPath } from "../../core";
import type { FileJob, FileRunner } from "../../runner/isolating/file-run";
import type { Entry } from "../../runner/reporting/entry";
import { DEFAULT_SETTINGS } from "../../workspace/settings";
import type { PageSetting } from "../planning/plan";
import { planPage, type PlannedPage } from "../planning/plan-page";
import { PageError, unfenced } from "../reading/block";
import { readPage, type Page } from "../reading/page";
import { broken } from "../reading/page-blocks";
import type * as CheckTypes from "../types/check-types";
import { elsewhen } from "../updating/elsewhen";
import { needsProcess, PageRun } from "./page-run";
import type { DocOptions } from "./request";
import { WorkFolders } from "./work-folders";

/** Which parts of some pages to check. */
export interface Parts {
  readonly code: boolean;
  readonly types: boolean;
}

/** Reads, plans and runs pages, as one call of the command asks. */
export class Pages {
  /** The baseline is here, and the paths in it start from here. */
  readonly projectFolder: string;
  readonly parts: Parts;
  private readonly startFolder = process.cwd();
  private readonly folders = new WorkFolders();
  /** The copies of a scenario's folder whose changes go back to it. */
  private readonly copies: string[] = [];
  private readonly secondRuns = new Set<FileRunner>();
  private readonly seed = Math.floor(Math.random() * 2 ** 32);
  private isAborted = false;

  constructor(private readonly options: DocOptions) {
    const { request, types } = options;
    this.projectFolder = request?.projectFolder ?? this.startFolder;
    this.parts = {
      code: !request?.isOnlyTypes,
      types: request?.isOnlyTypes === true || types,
    };
  }

  /** The path of a file from the project's folder. The page of a doc string goes by its feature's. */
  pathOf(file: string): string {
    const { request, settings } = this.options;
    return request?.docString && settings.targets.has(file)
      ? request.docString.feature
      : portablePath(this.projectFolder, file);
  }

  /** What messages call a file. */
  nameOf(file: string): string {
    return this.options.request ? this.pathOf(file) : showPath(file);
  }

  /** Reads a page, from its file or from `text`. One that cannot be read has one block, which fails. */
  read(file: string, text?: string): Page {
    const { request, unmarked } = this.options;
    const { docString } = request ?? {};
    const standsIn = docString && {
      folder: this.startFolder,
      packageFolder: docString.seesProject ? this.projectFolder : this.startFolder,
    };
    try {
      return readPage(file, {
        name: this.nameOf(file),
        text,
        standsIn,
        unmarked,
        types: this.parts.types,
      });
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      const blocks = [broken(unfenced(1, "the page", ""), error.message)];
      return { file, text: "", blocks, isSource: false, folder: path.dirname(file), package: undefined, warnings: [] };
    }
  }

  /** Plans some pages. The compiler checks the types of all of them at once. */
  async plan(pages: readonly Page[], { code, types }: Parts = this.parts): Promise<PlannedPage[]> {
    const { request, updates, refuse, settings } = this.options;
    const typeVerdicts = types
      ? await (require("../types/check-types") as typeof CheckTypes).checkTypes(pages, {
          createFolder: () => this.folders.create(),
          scenarioFolder: request && this.startFolder,
          nameOf: (file) => this.nameOf(file),
          refuse,
        })
      : new Map();
    return pages.map((page) =>
      planPage(page, { typeVerdicts, runsCode: code, proposesUpdates: updates && !settings.isDryRun }),
    );
  }

  /** What is around a page in its first run. */
  createSetting(): PageSetting {
    const { request, updates, settings } = this.options;
    // Pages must not see each other's files, and a second run must start from what the first one did.
    const needsCopy = request !== undefined && (settings.targets.size > 1 || updates);
    const setting = this.settingIn({ isTemporary: this.isUnmarked || needsCopy });
    if (request && setting.workFolder !== undefined && !this.isUnmarked) this.copies.push(setting.workFolder);
    return setting;
  }

  /** Runs each page again by itself, at another time and in another zone. Gives the entries of each. */
  async runElsewhen(pages: readonly PlannedPage[], isKnown: (entry: Entry) => boolean): Promise<Entry[][]> {
    const { settings, jobs = 1, request } = this.options;
    const createSetting = (): PageSetting => ({
      ...this.settingIn({ isTemporary: this.isUnmarked || request !== undefined }),
      proposesUpdates: false,
      randomPairing: { seed: this.seed, isSecondRun: true },
    });
    const env = { ...process.env, ...elsewhen(process.env) };
    const found = pages.map((): Entry[] => []);
    const queue = pages.entries();
    const work = async (): Promise<void> => {
      for (const [index, { plan }] of queue) {
        if (this.isAborted) return;
        const whole = { ...settings, texts: [], tags: [], earlier: undefined, targets: new Map([[plan.file, []]]) };
        const emit: FileJob["emit"] = (event) => event.type === "entry" && found[index]?.push(event.entry);
        const run = new PageRun(
          { file: plan.file, choice: undefined, settings: whole, env, emit },
          { plan, createSetting, isKnown },
        );
        this.secondRuns.add(run);
        await run.run();
        this.secondRuns.delete(run);
      }
    };
    // Without isolation, a page may have left this process in another folder.
    if (pages.some(({ plan }) => needsProcess(plan))) process.chdir(this.startFolder);
    await Promise.all(Array.from({ length: jobs }, work));
    // A run that was cut short has proved nothing, and the process is about to end.
    return this.isAborted ? new Promise(() => {}) : found;
  }

  /** Gives a scenario the files that its pages wrote, and removes the temporary folders. */
  close(): void {
    this.folders.copyBack(this.copies.splice(0), this.startFolder);
    this.folders.remove();
  }

  /** Ends the second runs, and removes the temporary folders. */
  async abort(): Promise<void> {
    this.isAborted = true;
    await Promise.all([...this.secondRuns].map((run) => run.kill()));
    this.folders.remove();
  }

  /** Whether each page runs in a temporary folder. A doc string was written to run in its scenario's. */
  private get isUnmarked(): boolean {
    return this.options.unmarked && !this.options.request?.docString;
  }

  private settingIn({ isTemporary }: { isTemporary: boolean }): PageSetting {
    const { request, updates, writesBaseline, settings } = this.options;
    const exitTimeout = Math.max(DEFAULT_SETTINGS.exitTimeout, settings.timeout / 1000 || Number.MAX_SAFE_INTEGER);
    return {
      projectFolder: this.projectFolder,
      workFolder: isTemporary ? this.folders.create(request && this.startFolder) : undefined,
      copiesFolder: request !== undefined,
      sharesFolder: this.isUnmarked,
      workspace: request
        ? { ...request.settings, exitTimeout: settings.timeout / 1000 || exitTimeout }
        : { exitTimeout },
      keepsLineEndings: request?.keepsLineEndings ?? false,
      proposesUpdates: updates,
      randomPairing: updates || writesBaseline ? { seed: this.seed, isSecondRun: false } : undefined,
    };
  }
}
