import { MatcherUsageError } from "../errors";
import { isObject, isUnreadable } from "../values/kind";

/** Marks a matcher of any copy of this package. */
export const MATCHER: unique symbol = Symbol.for("dillspec.matcher");

interface Candidate {
  readonly matches?: unknown;
  readonly failureMessage?: unknown;
  readonly asymmetricMatch?: unknown;
}

/** Whether an object is a matcher: ours, hand-written, or an asymmetric one of Jest or Vitest. */
export function isMatcherLike(candidate: Candidate): boolean {
  // `in` comes first, as a Proxy such as chai's assertions may throw when a member that it lacks is read.
  return (
    ("asymmetricMatch" in candidate && typeof candidate.asymmetricMatch === "function") ||
    ("failureMessage" in candidate &&
      typeof candidate.failureMessage === "function" &&
      typeof candidate.matches === "function")
  );
}

/** Whether any value, even one that cannot be read, is a matcher. */
export const isMatcher = (value: unknown): value is object =>
  isObject(value) && !isUnreadable(value) && isMatcherLike(value);

const factoryNames = new WeakMap<object, string>();

/** Records a function as one that makes matchers, so that passing it uncalled is caught at any depth. */
export function registerFactory<F extends object>(name: string, factory: F): F {
  if (!factoryNames.has(factory)) factoryNames.set(factory, name);
  return factory;
}

/** The name of a function that makes matchers; `undefined` for any other value. */
export function factoryName(value: unknown): string | undefined {
  return typeof value === "function" ? factoryNames.get(value) : undefined;
}

const accessors = new WeakSet<object>();

/** Records a function as one that stands for a value, as a runner's lazy values do. Uncalled, it would satisfy many matchers. */
export const registerAccessor = (accessor: () => unknown): void => void accessors.add(accessor);

export const isAccessor = (value: unknown): boolean => typeof value === "function" && accessors.has(value);

/** Throws for a lazy value's accessor where its value was meant. */
export function assertNotAccessor(value: unknown): void {
  if (!isAccessor(value)) return;
  throw new MatcherUsageError("A lazy value or subject was not called. Add () to get its value, as in subject().");
}

/** Throws for a function that makes matchers where one of its matchers was meant, and likewise an accessor. */
export function assertCalled(value: unknown): void {
  assertNotAccessor(value);
  const name = factoryName(value);
  if (name !== undefined) throw new MatcherUsageError(`${name} was not called. Write ${name}() to make the matcher.`);
}
