import { print } from "../../matchers/printing/print";
import { isRecord } from "../../matchers/values/kind";
import { SpecUsageError } from "../errors";
import type { Options, Traits } from "../tree";

/** How a declaration was called: plainly, or through `.skip` or `.only`. */
export type Modifier = "plain" | "skip" | "only";

const RULES: Readonly<Record<string, [wanted: string, isValid: (value: unknown) => boolean]>> = {
  tags: ["an array of strings", (value) => Array.isArray(value) && value.every((tag) => typeof tag === "string")],
  timeout: ["a number of milliseconds, or 0 for no limit", (value) => typeof value === "number" && value >= 0],
  aggregateFailures: ["true or false", (value) => typeof value === "boolean"],
};

function validated(caller: string, options: Record<string, unknown>): Options {
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (!rule)
      throw new SpecUsageError(`${caller}() has no option "${name}". It has ${Object.keys(RULES).join(", ")}.`);
    if (value !== undefined && !rule[1](value)) {
      throw new SpecUsageError(`${caller}() needs ${name} to be ${rule[0]}, but got ${print(value)}.`);
    }
  }
  return options;
}

/** Splits `[text], [options], [body]`. Throws for anything else, which would be silently ignored. */
export function readArguments(
  caller: string,
  args: readonly unknown[],
): { text: string | undefined; options: Options | undefined; body: unknown } {
  let next = 0;
  const text = typeof args[next] === "string" ? (args[next++] as string) : undefined;
  const options = isRecord(args[next]) ? validated(caller, args[next++] as Record<string, unknown>) : undefined;
  const body = typeof args[next] === "function" ? args[next++] : undefined;
  if (next === args.length) return { text, options, body };
  throw new SpecUsageError(
    body
      ? `${caller}() takes nothing after its body, but got ${print(args[next])}. Options go before it: { timeout: 1000 }.`
      : `${caller}() needs a function as its body, but got ${print(args[next])}.`,
  );
}

/** The traits of a declaration inside a group with the traits `outer`. */
export function traitsOf(caller: string, outer: Traits, modifier: Modifier, options: Options | undefined): Traits {
  if (modifier === "plain" && !options) return outer;
  return {
    tags: [...outer.tags, ...(options?.tags ?? [])],
    timeout: options?.timeout ?? outer.timeout,
    aggregateFailures: options?.aggregateFailures ?? outer.aggregateFailures,
    isFocused: modifier === "only" || outer.isFocused,
    skipped: modifier === "skip" ? `Temporarily skipped with ${caller}.skip` : outer.skipped,
  };
}

/** A declaring function with its `.skip` and `.only` forms. */
export function withModifiers<F>(declare: (modifier: Modifier, args: unknown[]) => void): F {
  const called =
    (modifier: Modifier) =>
    (...args: unknown[]): void =>
      declare(modifier, args);
  return Object.assign(called("plain"), { skip: called("skip"), only: called("only") }) as F;
}
