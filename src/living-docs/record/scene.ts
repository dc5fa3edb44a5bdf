/** What a scenario sets up before it runs a spec. */
export interface Scene {
  /** Each file's text, by its path in the scenario's folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly spec: string;
  readonly linksPackages: boolean;
}

/** Gives a scenario's folder the project's packages, by no path that holds on one machine only. */
export const LINK_PACKAGES = `# The spec imports the project's packages.
cucumber=$(command -v cucumber-js) && ln -s "\${cucumber%/.bin/*}" node_modules`;

/** One word of a command line. */
export const quoteWord = (text: string): string =>
  /^[\p{L}\p{M}\p{N}_./@+,=-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The command line that runs the scene's spec. */
export const commandOf = ({ spec }: Scene): string => `dillspec ${quoteWord(spec.replace(/^-/, "./-"))}`;
