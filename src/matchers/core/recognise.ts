import { print } from "../printing/print";

/** Marks a matcher of any copy of this package. */
export const MATCHER: unique symbol = Symbol.for("dillspec.matcher");

interface Candidate {
  readonly matches?: unknown;
  readonly failureMessage?: unknown;
  readonly asymmetricMatch?: unknown;
  readonly toAsymmetricMatcher?: () => string;
  readonly description?: unknown;
  readonly sample?: unknown;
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

/** The words in which any kind of matcher describes itself. */
export function descriptionOf(matcher: Candidate): string {
  const { description } = matcher;
  if (typeof description === "function") return String(description.call(matcher));
  if (typeof description === "string") return description;
  if (typeof matcher.asymmetricMatch !== "function") return "satisfy a custom matcher";
  if (matcher.toAsymmetricMatcher) return `match ${matcher.toAsymmetricMatcher()}`;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Jest's matchers define it
  const name = matcher.toString();
  if (name === "[object Object]") return "match an asymmetric matcher";
  // `objectContaining` and its like name only their kind, and keep what they look for in `sample`.
  return "sample" in matcher ? `match ${name} ${print(matcher.sample)}` : `match ${name}`;
}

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

/** Records a function as one that stands for a value, as a runner's lazy values do. Uncalled, it would pass much. */
export const registerAccessor = (accessor: () => unknown): void => void accessors.add(accessor);

export const isAccessor = (value: unknown): boolean => typeof value === "function" && accessors.has(value);
