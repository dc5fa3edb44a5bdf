/** The result of a step or a hook, as far as it tells of a failed build. */
interface StepResult {
  readonly exception?: { readonly type: string; readonly message?: string };
}

/** What a `Before` hook throws in every scenario after the `build` setting's command has failed. */
export class BuildError extends Error {
  // Our frames would say nothing about the build.
  override readonly stack: string = "";
}

/** Why the build failed, if that is what failed this hook. Cucumber reports an error's class as its type. */
export const buildFailureIn = (result: StepResult | undefined): string | undefined =>
  result?.exception?.type === "BuildError" ? result.exception.message : undefined;
