import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { PROJECT_LINK_FILE, type ProjectLink } from "../../common/formats/project-link";
import { linkFolder } from "../../common/link-folder";
import { writeFile } from "../../common/write-file";
import { OWN_FOLDER, packagesOf, type Project } from "./project";

/**
 * Has the spec runner resolve in the workspace as it does in the project. A `package.json` there would also change how
 * Node reads the scenario's `.js` files, and where package managers install.
 */
function writeProjectLink({ folder }: Project, base: string): void {
  const project = existsSync(folder) ? realpathSync.native(folder) : folder;
  const link: ProjectLink = { workspace: path.join(base, "run", "workspace"), project };
  writeFile(path.join(base, PROJECT_LINK_FILE), JSON.stringify(link));
}

/** Fills a `node_modules` folder with a link to each of the project's packages. Removing a link leaves its package alone. */
export function linkPackages(project: Project, nodeModules: string): void {
  writeProjectLink(project, path.dirname(nodeModules));
  // Two copies of dillspec in one process would not share their examples.
  const packages = new Map(packagesOf(project)).set("dillspec", OWN_FOLDER);
  for (const [name, folder] of packages) linkFolder(folder, path.join(nodeModules, name));
  // `npx` looks here, and not on `PATH`, before it downloads a program.
  const programs = path.join(project.packageFolder, "node_modules", ".bin");
  if (existsSync(programs)) linkFolder(programs, path.join(nodeModules, ".bin"));
}

/** The package of the project that a program says it cannot find, if `output` has such a message. */
export function missingPackageIn(output: string, project: Project): string | undefined {
  const specifiers = [...output.matchAll(/(?:cannot find|could not resolve)(?: module| package)? ['"]([^'"]+)['"]/gi)];
  if (specifiers.length === 0) return undefined;
  return [...packagesOf(project).keys()].find((name) =>
    specifiers.some(([, specifier = ""]) => specifier === name || specifier.startsWith(`${name}/`)),
  );
}
