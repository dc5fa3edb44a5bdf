import type { StaleStep } from "../../common/formats/update";

/** Works out the update that would mend a failed check, if one would. */
export type Mend = () => StaleStep | undefined;

/** A check does not hold. It has no `actual` or `expected`, or Cucumber would print a second diff. */
export class AssertionError extends Error {
  override readonly name = "AssertionError";
  readonly #mend: Mend | undefined;

  constructor(message: string, mend?: Mend) {
    super(message);
    this.#mend = mend;
  }

  /** The update that would mend the check. */
  staleStep(): StaleStep | undefined {
    return this.#mend?.();
  }
}

/** Fails the step unless `holds`. The message is made only then. */
export function check(holds: boolean, explain: () => string, mend?: Mend): asserts holds {
  if (!holds) throw new AssertionError(explain(), mend);
}

/** The update that would mend the check that threw `error`. */
export const staleStepOf = (error: unknown): StaleStep | undefined =>
  error instanceof AssertionError ? error.staleStep() : undefined;

/** `to` or `not to`. */
export const to = (not: boolean): string => (not ? "not to" : "to");
