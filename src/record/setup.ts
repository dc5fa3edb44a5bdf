import { shellWord } from "../common/text";

/** A flag of the runner, such as `{ name: "loader", value: "node" }`. */
export interface RunnerFlag {
  readonly name: string;
  readonly value: string;
}

/** What a scenario sets up before it runs a spec. */
export interface Setup {
  /** Each file's text, by its path in the scenario's folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly spec: string;
  readonly flags: readonly RunnerFlag[];
  /** Whether the files import the project's package or its dependencies, and so need `project: true`. */
  readonly needsProject: boolean;
}

/** The command line that runs the spec. */
export function commandOf({ spec, flags }: Setup): string {
  const flagWords = flags.flatMap(({ name, value }) =>
    name === "fail-fast" ? [`--${name}=${value}`] : [`--${name}`, value],
  );
  return ["dillspec", ...flagWords, spec.replace(/^-/, "./-")].map(shellWord).join(" ");
}
