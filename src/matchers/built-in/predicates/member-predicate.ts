import { after, eventual } from "../../core/eventual";
import { matcher, shortfallOf } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import type { Fields } from "../../values/state";

/** `ripe` as `Ripe`, to follow `is` or `has`. Throws unless it is a non-empty string. */
export function capitalised(caller: string, name: unknown): string {
  if (typeof name !== "string" || name === "")
    throw new MatcherUsageError(`${caller}() needs a name, but got ${print(name)}.`);
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A matcher that uses the first of `names` that a value has: it calls a method, or reads a property. */
export function memberPredicate(
  describe: () => string,
  names: readonly string[],
  args: readonly unknown[],
  hint = "",
): Matcher {
  return matcher({
    describe,
    test(actual, negated) {
      const line = (): string => expectation(actual, negated, describe());
      const name = names.find((each) => actual !== null && actual !== undefined && each in Object(actual));
      if (name === undefined) return doesNotApply(() => `${line()}, but it has no ${names.join(" or ")}${hint}`);

      const member = (actual as Fields)[name];
      const isMethod = typeof member === "function";
      if (!isMethod && args.length > 0)
        return doesNotApply(() => `${line()}, but ${name} is no method and takes no arguments`);
      return after(eventual(isMethod ? member.apply(actual, args) : member), (result) =>
        decide(shortfallOf(Boolean(result)), negated, () => {
          const asked = isMethod ? `${name}(${args.map((arg) => print(arg)).join(", ")}) returned` : `${name} is`;
          return `${line()}, but ${asked} ${print(result)}`;
        }),
      );
    },
  });
}
