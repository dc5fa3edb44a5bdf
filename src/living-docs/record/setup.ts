import { shellWord } from "../../common/text";

/** What a scenario sets up before it runs a spec. */
export interface Setup {
  /** Each file's text, by its path in the scenario's folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly spec: string;
  /** Whether the files import the project's package or its dependencies, and so need `project: true`. */
  readonly needsProject: boolean;
}

/** The command line that runs the spec. */
export const commandOf = ({ spec }: Setup): string => `dillspec ${shellWord(spec.replace(/^-/, "./-"))}`;
