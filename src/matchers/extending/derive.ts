import type { Definition } from "../core/definition";
import { matcher, withLazyChains, type LazilyChained } from "../core/matcher";
import { factoryName, MATCHER, registerFactory } from "../core/recognise";
import { definitionOf } from "../core/to-definition";
import { MatcherUsageError } from "../errors";
import { withArguments, words } from "../printing/phrases";
import { print } from "../printing/print";
import { isObject } from "../values/kind";

/** A function that makes matchers. */
export type MatcherFactory = (...args: never) => object;

/** Turns the description of a matcher into that of its alias. */
export type Reword = (description: string) => string;

/** Throws unless a matcher's name is a non-empty string. */
export function requireName(caller: string, name: unknown): void {
  if (typeof name !== "string" || name === "")
    throw new MatcherUsageError(`${caller}() needs a name first, but got ${print(name)}.`);
}

type ChainMethods = Record<string, (...args: unknown[]) => object>;

const makers = new Map<unknown, LazilyChained>();

/** Makes matchers with the chainable methods of `original`: its own, or the lazy ones of its class. */
function makerLike(original: object): LazilyChained {
  const own = Object.keys(original);
  const key: unknown = own.length > 1 ? own.join() : Object.getPrototypeOf(original);
  let maker = makers.get(key);
  if (!maker) {
    const names = own.length > 1 ? own.filter((name) => name !== "definition") : Object.keys(key as object);
    makers.set(key, (maker = withLazyChains(names)));
  }
  return maker;
}

/** A copy of a matcher with another definition, in which every chained method returns such a copy too. */
function derived(source: object, caller: string, change: (definition: Definition) => Definition): object {
  if (!isObject(source) || !(MATCHER in source)) return matcher(change(definitionOf(source, caller)));
  const original = source as unknown as { definition: Definition } & ChainMethods;
  const methodOf =
    (name: string) =>
    (...args: unknown[]) =>
      derived(original[name]?.(...args) as object, caller, change);
  return makerLike(original)(change(original.definition), methodOf);
}

/** A factory like `factory` whose matchers go by `name`, and are changed by `change`. */
export function deriveFactory<F extends MatcherFactory>(
  caller: string,
  name: string,
  factory: F,
  reword: Reword | undefined,
  change: (inner: Definition, describe: () => string) => Definition,
): F {
  requireName(caller, name);
  if (typeof factory !== "function") {
    throw new MatcherUsageError(
      `${caller}() needs a function that makes matchers, such as include, but got ${print(factory)}.`,
    );
  }
  function describe(inner: Definition, args: readonly unknown[]): string {
    const description = inner.describe();
    if (reword) return reword(description);
    const old = words(factoryName(factory) ?? factory.name);
    const startsWithOld = old !== "" && `${description} `.startsWith(`${old} `);
    return startsWithOld ? words(name) + description.slice(old.length) : withArguments(words(name), args);
  }
  const make = (...args: unknown[]): object =>
    derived(factory(...(args as never)), name, (inner) => change(inner, () => describe(inner, args)));
  return registerFactory(name, Object.defineProperty(make, "name", { value: name })) as MatcherFactory as F;
}
