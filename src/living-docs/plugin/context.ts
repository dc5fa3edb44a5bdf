/** The part of Cucumber's plugin context that the plugin uses, spelled out so that users need none of its types. */
export interface PluginContext {
  readonly on: {
    (event: "message", handler: (envelope: object) => void): void;
    (event: "paths:resolve", handler: (paths: { readonly unexpandedSourcePaths: readonly string[] }) => void): void;
  };
  readonly transform: (event: "pickles:order", handler: (scenarios: readonly unknown[]) => undefined) => void;
  readonly options: { readonly passWithNoScenarios?: unknown };
  readonly environment: {
    readonly cwd: string;
    readonly env: Readonly<Record<string, string | undefined>>;
    readonly stderr: { write(text: string): unknown };
  };
}
