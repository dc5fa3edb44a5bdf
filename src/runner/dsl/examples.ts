import { MATCHER } from "../../matchers/core/recognise";
import { isObject, isUnreadable } from "../../matchers/values/kind";
import { SpecUsageError } from "../errors";
import type { Options } from "../tree";
import { markDeclaration, openGroup, taskOf } from "./declaring";
import { readArguments, traitsOf, withModifiers } from "./options";

/** Declares an example. With no text, its last matcher names it; with no body, it is pending. */
export interface DeclareExample {
  (body: () => unknown): void;
  (text: string, body?: () => unknown): void;
  (options: Options, body: () => unknown): void;
  (text: string, options: Options, body?: () => unknown): void;
}

/** The type of `it` and `specify`. */
export interface It extends DeclareExample {
  /** Declares an example that is listed as pending and not run. */
  readonly skip: DeclareExample;
  /** Declares an example that runs to the exclusion of the others. It fails the run when `CI` is set. */
  readonly only: DeclareExample;
}

/** An error message, if a body's return value shows that its checks did not run. */
function checkResult(result: unknown): string | undefined {
  if (typeof result === "function") {
    return "The example returned a function, which nothing calls. Remove the extra `() =>`, or put braces around a body whose result does not matter.";
  }
  if (!isObject(result) || isUnreadable(result)) return undefined;
  if (MATCHER in result) return "The example returned a matcher and never used it. Pass it to expect(…).to(…).";
  return Array.isArray(result) && result.some((item) => item instanceof Promise)
    ? "The example returned an array of promises, which nothing waits for. Wrap it in Promise.all(…)."
    : undefined;
}

const exampleDeclarer = (caller: string): It =>
  withModifiers((modifier, args) => {
    const parent = openGroup(caller);
    const { text, options, body } = readArguments(caller, args);
    if (!text && !body) throw new SpecUsageError(`${caller}() needs a description, a body or both.`);
    const mark = markDeclaration();
    parent.children.push({
      parent,
      description: text || undefined,
      body: body === undefined ? undefined : { ...taskOf(caller, body, { label: "the example", mark }), checkResult },
      traits: traitsOf(caller, parent.traits, modifier, options),
      mark,
    });
  });

/**
 * Declares an example.
 *
 * @example
 * import { it } from "dillspec";
 *
 * it("adds", () => expect(1 + 1).to(eq(2)));
 */
export const it: It = exampleDeclarer("it");

/**
 * The same as `it`, for a text that is a whole sentence.
 *
 * @example
 * import { specify } from "dillspec";
 *
 * specify("a new set is empty", () => expect(new Set()).to(beEmpty()));
 */
export const specify: It = exampleDeclarer("specify");
