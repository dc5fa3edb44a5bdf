import { mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { homeAt, inheritedFrom, OWN_BIN } from "./environment";
import { confineGit } from "./isolation/git";
import * as npm from "./isolation/package-managers";
import { installBins } from "./project/bins";
import { linkFolder, linkPackages } from "./project/packages";
import { oncePerProject, type Project } from "./project/project";
import { removeTree } from "./remove-tree";
import { copyOfEnvironment, type Environment } from "./variables";
import { WorkspaceError } from "./workspace-error";

const networkSettingsOf = oncePerProject(({ folder }) => npm.callersNetworkSettings(folder, process.env));

/**
 * A workspace's temporary folder. What a scenario needs but must not see lies above its root:
 *
 *     base/gitconfig, npmrc      settings in place of the machine's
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
  private readonly programs: string;
  private readonly refusals: ReadonlyMap<string, string>;

  constructor(project: Project, { linksPackages }: { linksPackages: boolean }) {
    const temporary = realpathSync.native(tmpdir());
    const base = (this.base = mkdtempSync(path.join(temporary, "dillspec-")));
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
    this.refusals = installBins(project, programs);
    if (fence) npm.fenceOff({ fence, programs, searchPath });
    if (fence && linksPackages) {
      linkPackages(project, path.join(base, "node_modules"));
      // For `npx`.
      linkFolder(programs, path.join(fence, "node_modules", ".bin"));
    }
    this.env = copyOfEnvironment({
      ...inherited,
      ...homeAt(root),
      ...confineGit({ base, root }, caller),
      ...npm.confineNpm(base, networkSettingsOf(project)),
      PATH: joinPath([OWN_BIN, programs, searchPath]),
    });
  }

  /** Throws if `program`, which `find` looks for on `PATH`, is a command of the project that is not built or not executable. */
  refuseBroken(program: string, find: () => string | undefined): void {
    const reason = this.refusals.get(program);
    if (reason && path.dirname(find() ?? "") === this.programs)
      throw new WorkspaceError(`Cannot run "${program}": ${reason}`);
  }

  /** Removes the folder or, with `keep`, only the file that may hold a secret. */
  remove({ keep }: { keep: boolean }): void {
    if (keep) rmSync(npm.npmrcIn(this.base), { force: true });
    else removeTree(this.base);
  }
}

const joinPath = (folders: readonly (string | undefined)[]): string => folders.filter(Boolean).join(path.delimiter);
