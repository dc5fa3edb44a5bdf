/** The file, in a folder above a workspace, that tells the spec runner whose scenario it is running in. */
export const PROJECT_LINK_FILE = "dillspec-project.json";

/** What that file holds. Both paths are real and absolute. */
export interface ProjectLink {
  /** The workspace's root. */
  readonly workspace: string;
  /** The folder of the project that the scenario documents. */
  readonly project: string;
}
