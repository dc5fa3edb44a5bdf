import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ownerId, removeLeftovers, type LeftoverKind } from "../common/leftovers";
import { linkFolder } from "../common/link-folder";
import type { Words } from "./command-line";
import { homeAt, inheritedFrom, OWN_BIN } from "./environment";
import { confineGit, gitconfigIn, writeGitconfig } from "./isolation/git";
import * as npm from "./isolation/package-managers";
import { installBins, type Launcher } from "./project/bins";
import { linkPackages } from "./project/packages";
import { oncePerProject, type Project } from "./project/project";
import { removeTree } from "./remove-tree";
import { copyOfEnvironment, type Environment } from "./variables";
import { WorkspaceError } from "./workspace-error";

/** The owner is a comment in git's settings, which git preserves. That spares each scenario one more file. */
function ownerOf(base: string): string | undefined {
  const file = gitconfigIn(base);
  return existsSync(file) ? /^# owner: (.+)/m.exec(readFileSync(file, "utf8"))?.[1] : undefined;
}

const WORKSPACES: LeftoverKind = { name: /^dillspec-\w{6}$/, ownerOf, remove: removeTree };

function createOwnedFolder(temporary: string): string {
  const base = mkdtempSync(path.join(temporary, "dillspec-"));
  try {
    writeGitconfig(base, { comment: `owner: ${ownerId()}` });
    return base;
  } catch (error) {
    // With no owner, no later run would remove it.
    removeTree(base);
    throw error;
  }
}

const networkSettingsOf = oncePerProject(({ folder }) => npm.callersNetworkSettings(folder, process.env));

/**
 * A workspace's temporary folder. What a scenario needs but must not see lies above its root:
 *
 *     base/gitconfig, .npmrc     settings in place of the machine's. gitconfig also names the folder's owner: if that
 *                                process exits without removing the folder, the next run does
 *     base/dillspec-project.json tells the spec runner to resolve as in the project, with `linksPackages`
 *     base/bin/                  the project's commands
 *     base/node_modules/         links to the project's packages, with `linksPackages`
 *     base/run/node_modules/     a fence for package managers, where there is something above it to reach
 *     base/run/workspace/        the root; with no fence, base/workspace/
 */
export class WorkspaceFolder {
  readonly base: string;
  readonly root: string;
  /** The environment that commands start from. */
  readonly env: Environment;
  /** Why the project's packages are not linked, though they were to be. */
  linkProblem: string | undefined;
  private readonly programs: string;
  private readonly launchers: ReadonlyMap<string, Launcher>;

  constructor(project: Project, { linksPackages }: { linksPackages: boolean }) {
    const temporary = realpathSync.native(tmpdir());
    removeLeftovers(temporary, WORKSPACES);
    const base = (this.base = createOwnedFolder(temporary));
    const fence = linksPackages || npm.liesInPackage(temporary) ? path.join(base, "run") : undefined;
    const root = (this.root = path.join(fence ?? base, "workspace"));
    const programs = (this.programs = path.join(base, "bin"));
    mkdirSync(root, { recursive: true, mode: 0o700 });

    const caller = copyOfEnvironment(process.env);
    const inherited = inheritedFrom(caller);
    const searchPath = joinPath([
      ...project.programFolders,
      ...project.packageProgramFolders,
      npm.globalProgramsIn(base),
      inherited.PATH,
    ]);
    this.launchers = installBins(project, programs);
    if (fence) npm.fenceOff({ fence, programs, searchPath });
    if (fence && linksPackages) this.link(project, fence);
    this.env = copyOfEnvironment({
      ...inherited,
      ...homeAt(root),
      ...confineGit({ base, root }, caller),
      ...npm.confineNpm(base, networkSettingsOf(project)),
      PATH: joinPath([OWN_BIN, programs, searchPath]),
    });
  }

  /** Where the links to the project's packages go. */
  get packages(): string {
    return path.join(this.base, "node_modules");
  }

  /**
   * What to start for `words`, whose program `find` looks for on `PATH`. Throws if that is a command of the project that
   * is not built or not executable.
   */
  wordsToStart(words: Words, find: () => string | undefined): Words {
    const [program, ...args] = words;
    const launcher = this.launchers.get(program);
    if (!launcher || path.dirname(find() ?? "") !== this.programs) return words;
    if ("refusal" in launcher) throw new WorkspaceError(`Cannot run "${program}": ${launcher.refusal}`);
    // A batch file cannot pass on a newline, and reads its own text in the console's code page.
    return process.platform === "win32" ? [...launcher.words, ...args] : words;
  }

  /** Removes the folder or, with `keep`, only two files: gitconfig, which names its owner, and .npmrc, for its secrets. */
  remove({ keep }: { keep: boolean }): void {
    if (!keep) return removeTree(this.base);
    for (const file of [gitconfigIn(this.base), npm.npmrcIn(this.base)]) rmSync(file, { force: true });
  }

  private link(project: Project, fence: string): void {
    try {
      linkPackages(project, this.packages);
      // For `npx`.
      linkFolder(this.programs, path.join(fence, "node_modules", ".bin"));
    } catch (error) {
      // A junction needs NTFS and a local target, and Wine has none. Scenarios that import no package can still run.
      if (process.platform !== "win32") throw error;
      this.linkProblem = (error as Error).message;
    }
  }
}

const joinPath = (folders: readonly (string | undefined)[]): string => folders.filter(Boolean).join(path.delimiter);
