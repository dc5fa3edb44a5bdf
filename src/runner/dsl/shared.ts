import { print } from "../../matchers/printing/print";
import { SpecUsageError } from "../errors";
import { declareIn, openGroup, requireFunction } from "./declaring";
import { addGroup } from "./groups";

/** Examples, hooks and values that several groups use. */
export interface SharedExamples<Args extends unknown[] = []> {
  readonly name: string;
  readonly declare: (...args: Args) => void;
}

/**
 * Defines examples for `itBehavesLike` and `includeExamples`. By itself it declares nothing.
 *
 * @example
 * ```ts run
 * import { itBehavesLike, sharedExamples } from "dillspec";
 *
 * const aContainer = sharedExamples("a container", (size: number) => it(() => isExpected.to(haveSize(size))));
 * describe([1, 2], () => itBehavesLike(aContainer, 2));
 * ```
 */
export function sharedExamples<Args extends unknown[]>(
  name: string,
  declare: (...args: Args) => void,
): SharedExamples<Args> {
  if (typeof name !== "string")
    throw new SpecUsageError(`sharedExamples() needs a name first, but got ${print(name)}.`);
  requireFunction("sharedExamples", declare);
  return Object.freeze({ name, declare });
}

function requireShared(caller: string, shared: unknown): void {
  if (typeof (shared as Partial<SharedExamples> | undefined)?.declare === "function") return;
  throw new SpecUsageError(`${caller}() needs the value that sharedExamples() returned, but got ${print(shared)}.`);
}

/** Declares shared examples in a nested group of their own, named "behaves like …". */
export function itBehavesLike<Args extends unknown[]>(shared: SharedExamples<Args>, ...args: NoInfer<Args>): void {
  requireShared("itBehavesLike", shared);
  const group = addGroup(openGroup("itBehavesLike"), { description: `behaves like ${shared.name}` });
  declareIn(group, "sharedExamples", shared.declare, args);
}

/** Declares shared examples in the enclosing group, so that their hooks and values reach its other examples too. */
export function includeExamples<Args extends unknown[]>(shared: SharedExamples<Args>, ...args: NoInfer<Args>): void {
  requireShared("includeExamples", shared);
  declareIn(openGroup("includeExamples"), "sharedExamples", shared.declare, args);
}
