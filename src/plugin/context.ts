interface ResolvedPaths {
  /** As the user named them, with a rerun file's lines in its place. */
  readonly unexpandedSourcePaths: readonly string[];
  /** The features' absolute paths. */
  readonly sourcePaths: readonly string[];
}

/** The part of Cucumber's plugin context that the plugin uses, spelled out so that users need none of its types. */
export interface PluginContext {
  readonly on: {
    (event: "message", handler: (envelope: object) => void): void;
    (event: "paths:resolve", handler: (paths: ResolvedPaths) => void): void;
  };
  readonly transform: (event: "pickles:order", handler: (scenarios: readonly unknown[]) => undefined) => void;
  readonly options: { readonly passWithNoScenarios?: unknown; readonly guards?: unknown };
  readonly environment: {
    readonly cwd: string;
    readonly env: Readonly<Record<string, string | undefined>>;
    readonly stderr: { write(text: string): unknown };
  };
}
