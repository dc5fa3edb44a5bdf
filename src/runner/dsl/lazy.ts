import { registerAccessor } from "../../matchers/core/recognise";
import { SpecUsageError } from "../errors";
import { state, type Running } from "../state";
import { ancestry, type Example } from "../tree";
import { groupToSetUp, requireFunction } from "./declaring";
import { addHook } from "./hooks";

/** A value that is made once per example. Call it to get the value. */
export interface Lazy<T> {
  (): T;
  /** Redefines the value for the enclosing group. Inside `make`, the accessor gives the outer definition's value. */
  is(make: () => T): void;
}

/** The values being made, innermost last, each with the number of overrides that it has skipped. */
const making: { readonly accessor: object; readonly depth: number }[] = [];

function runningExample(): Running & { example: Example } {
  if (state.running?.example) return state.running as Running & { example: Example };
  throw new SpecUsageError(
    "A lazy value or subject lasts for one example, so it can be read only in an example or in a beforeEach, " +
      "afterEach or around hook; not in a describe() body, beforeAll or afterAll.",
  );
}

function valueOf(accessor: object, base: (example: Example) => unknown): unknown {
  const running = runningExample();
  const innermost = making.at(-1);
  const depth = innermost?.accessor === accessor ? innermost.depth + 1 : 0;
  const values = ((running.values ??= [])[depth] ??= new Map());
  if (values.has(accessor)) return values.get(accessor);

  const overrides = ancestry(running.example.parent).flatMap((group) => group.overrides?.get(accessor) ?? []);
  if (depth > overrides.length || (depth === 0 && making.some((each) => each.accessor === accessor))) {
    throw new SpecUsageError("A lazy value is defined in terms of itself.");
  }
  making.push({ accessor, depth });
  try {
    const override = overrides[depth];
    const value = override ? override() : base(running.example);
    values.set(accessor, value);
    return value;
  } finally {
    making.pop();
  }
}

/** A lazy value whose outermost definition may look at the example. */
export function lazyFrom<T>(base: (example: Example) => T): Lazy<T> {
  const accessor = (): T => valueOf(accessor, base) as T;
  accessor.is = (definition: () => T): void => {
    (groupToSetUp("is").overrides ??= new Map()).set(accessor, requireFunction("is", definition));
  };
  registerAccessor(accessor);
  return accessor;
}

/**
 * Defines a value that is made on first use and kept for the rest of the example: RSpec's `let`.
 *
 * @example
 * import { lazy } from "dillspec";
 *
 * const jar = lazy(() => ["dill"]);
 * it("is made once", () => expect(jar()).to(equal(jar())));
 */
export function lazy<T>(make: () => T): Lazy<T> {
  requireFunction("lazy", make);
  return lazyFrom(() => make());
}

/**
 * Defines a value that is made before each example of the group, and awaited if it is a promise: RSpec's `let!`.
 *
 * @example
 * import { eager } from "dillspec";
 *
 * const user = eager(async () => ({ name: "dill" }));
 * it("is ready", async () => expect(await user()).to(eq({ name: "dill" })));
 */
export function eager<T>(make: () => T): Lazy<T> {
  requireFunction("eager", make);
  const accessor = lazy(make);
  addHook("beforeEach", [() => accessor()], "eager");
  return accessor;
}
