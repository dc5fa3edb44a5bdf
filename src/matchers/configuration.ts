import { inspect } from "node:util";
import { MatcherUsageError } from "./errors";

/** How failure messages are written. */
export interface Configuration {
  /** Whether diffs inside messages carry ANSI colours. Default `false`. */
  readonly color: boolean;
  /** The length at which a printed value is shortened. Default 200; `Infinity` never shortens. */
  readonly maxValueLength: number;
  /** How many failures a message lists before it counts the rest. Default 10. */
  readonly maxListedFailures: number;
}

let current: Configuration = Object.freeze({ color: false, maxValueLength: 200, maxListedFailures: 10 });

/** The settings in force. */
export function configuration(): Configuration {
  return current;
}

/**
 * Changes the given settings and keeps the others.
 *
 * @example
 * configure({ maxListedFailures: 10 });
 * configuration().maxListedFailures; //=> 10
 */
export function configure(changes: Partial<Configuration>): void {
  if (typeof changes !== "object" || changes === null) {
    throw new MatcherUsageError("configure() needs an object, as in configure({ color: true }).");
  }
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(current, name)) {
      throw new MatcherUsageError(`configure() has no setting "${name}". It has ${Object.keys(current).join(", ")}.`);
    }
    const isFlag = name === "color";
    const isLimit = value === Infinity || (Number.isInteger(value) && Number(value) > 0);
    if (isFlag ? typeof value !== "boolean" : !isLimit) {
      const wanted = isFlag ? "true or false" : "a whole number above 0, or Infinity";
      throw new MatcherUsageError(`configure() needs ${name} to be ${wanted}, but got ${inspect(value)}.`);
    }
  }
  current = Object.freeze({ ...current, ...changes });
}
